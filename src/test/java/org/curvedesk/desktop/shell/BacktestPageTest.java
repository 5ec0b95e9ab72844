package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import org.curvedesk.backtest.Metric;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.Settings;
import org.junit.jupiter.api.Test;

class BacktestPageTest extends Window {
    @Test
    void aLightShowsWhyAndItsVerdictFollowsTheModelUntilThatChanges() {
        interact(() -> {
            window.workspace.models.forEach(slot -> slot.ticked.set(false));
            window.workspace.add(ModelCatalogue.find("random-walk"), true);
            window.workspace
                    .settings
                    .of(Settings.BACKTEST)
                    .set(new BacktestChoices(
                            List.of(Tenor.ofMonths(1), Tenor.ofMonths(3)),
                            Optional.of(YearMonth.of(2015, 1)),
                            Optional.empty(),
                            Tenor.ofYears(1),
                            true,
                            Metric.CRAMER_VON_MISES));
        });
        until(() -> window.workspace.fits().size() == 1);
        clickOn("#tab-backtest");
        shown("past-bands");
        clickOn("#light-random-walk-3M-2Y");
        assertThat(title("past-bands")).isEqualTo("Random walk: the 2Y yield, 3M ahead");
        assertThat(lookup("#verdict").<Label>query().getText()).contains("inside the 90 % band");
        clickOn("#backtest-settings");
        type(lookup("#form-horizons").query(), "10Y");
        until(() -> lookup("#light-random-walk-10Y-2Y").tryQuery().isPresent());
        assertThat(lookup("#verdict").<Label>query().getText()).startsWith("Too few");

        assertThat(onFx(this::summaries)).anyMatch(line -> line.startsWith("Random walk: Its backtest"));
        clickOn("#tab-data"); // or the page would start the next backtest at once
        interact(() -> window.workspace.data.set(window.workspace
                .data
                .get()
                .map(data -> data.with(data.sample().withTenors(List.of(Tenor.ofYears(2)))))));
        until(() -> window.workspace.fits().size() == 1);
        assertThat(onFx(this::summaries)).noneMatch(line -> line.contains("backtest"));
        assertThat(errors).isEmpty();
    }

    private List<String> summaries() {
        return BacktestAnalyses.summaries(
                window.workspace.results.known(window.workspace.study().orElseThrow()));
    }
}
