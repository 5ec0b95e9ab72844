package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.curvedesk.RealData;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Settings;
import org.junit.jupiter.api.Test;

class DebtListPreviewTest extends Window {
    private void drop(Path file) {
        interact(() -> window.files.open().openDropped(List.of(file)));
        until(() -> lookup("#mapping-outcome").tryQuery().isPresent());
    }

    private Portfolio accept() {
        clickOn("OK");
        until(() -> lookup("#mapping-outcome").tryQuery().isEmpty());
        return onFx(() -> window.workspace.portfolio.get().orElseThrow());
    }

    @Test
    void anAnswerAndAUnitAreRememberedForNextMonthsFile() throws IOException {
        String headings = "id,type,nominal,coupon,maturity\n";
        drop(Files.writeString(folder.resolve("may.csv"), headings + "A,Schuldschein,100,2,2060-11-15\n"));
        assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
        pick("type-0", InstrumentType.SERIAL.ordinal());
        pick("mapping-scale", MoneyUnit.Scale.BILLION.ordinal());
        assertThat(accept().debt()).isEqualTo(100);
        assertThat(onFx(() -> window.workspace.settings.of(Settings.PAGE).get()))
                .isEqualTo("Cost-at-Risk");

        drop(Files.writeString(folder.resolve("june.csv"), headings + "A,Schuldschein,90,2,2060-11-15\n"));
        Portfolio next = accept();
        assertThat(next.debt()).isEqualTo(90);
        assertThat(next.positions().get(0).type()).isEqualTo(InstrumentType.SERIAL);
        assertThat(next.unit().scale()).isEqualTo(MoneyUnit.Scale.BILLION);
    }

    @Test
    void aDebtListNamedAtLaunchOpensOnTheSampleYields() throws IOException {
        Path file = Files.writeString(
                folder.resolve("debt.xml"), "<d><b name='3% Bond' maturity='2060-11-15' nominal='70'/></d>");
        interact(() -> {
            stop();
            launch(Optional.of(file));
        });
        until(() -> window.workspace.data.get().isPresent());
        assertThat(onFx(() -> window.workspace.portfolio.get().orElseThrow().debt()))
                .isEqualTo(70);
        assertThat(errors).isEmpty();
    }

    @Test
    void thePublishersListsRunToACostAtRiskWhenDropped() {
        interact(() -> window.workspace.simulation.set(ScenarioSettings.DEFAULT.withPaths(300)));
        for (String name : List.of("uk-dmo-gilts-in-issue.xml", "uk-dmo-gilts-in-issue.xls", "us-mspd-2022-03.xls")) {
            drop(RealData.file("portfolios/" + name));
            Portfolio portfolio = accept();
            settle();
            assertThat(1000 * numbers("cost-fan", "Shadow (3), mean")[0] / portfolio.debt())
                    .isBetween(0.015, 0.035);
            assertThat(title("cost-table")).endsWith(name.startsWith("uk") ? "£ bn" : "$ bn");
        }
        assertThat(onFx(() -> window.workspace.panel().orElseThrow().lastDate()))
                .isEqualTo("2022-03-31");
    }
}
