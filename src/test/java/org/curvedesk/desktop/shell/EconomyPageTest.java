package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.junit.jupiter.api.Test;

class EconomyPageTest extends Window {
    @Test
    void aTypedCurveRunsTheDevelopingSampleAndARenamedInstrumentKeepsItsShare() {
        interact(() -> window.workspace.load(SampleStudy.DEVELOPING
                .study(Progress.NONE)
                .with(Settings.PAGE, "Economy")
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(256))));
        settle();
        double before = numbers("interest-gdp", "Root walk, mean")[4];
        interact(() -> window.files.open().typeCurve());
        interact(() -> Stream.of("3m", "6m", "1y", "2y", "3y", "5y", "7y", "10y", "15y")
                .forEach(tenor ->
                        lookup("#form-yield-" + tenor).queryAs(TextField.class).setText("16,5")));
        interact(() -> lookup("OK").queryButton().fire());
        settle();
        assertThat(onFx(() -> window.workspace.panel().orElseThrow().get(0, 0)))
                .isCloseTo(Math.log(1.165), within(1e-12));
        assertThat(numbers("interest-gdp", "Root walk, mean")[4]).isGreaterThan(before + 0.5);

        double share = onFx(() -> lookup("#share-Credit").queryAs(Slider.class).getValue());
        assertThat(share).isPositive();
        interact(() -> lookup("#instruments").queryButton().fire());
        interact(() -> lookup("#form-name-1").queryAs(TextField.class).setText("IDA"));
        interact(() -> lookup("OK").queryButton().fire());
        assertThat(onFx(() -> lookup("#share-IDA").queryAs(Slider.class).getValue()))
                .isCloseTo(share, within(1e-9));
        assertThat(errors).isEmpty();
    }

    @Test
    void thePreviewAsksForAnExchangeRate() throws IOException {
        Path list = Files.writeString(
                folder.resolve("mixed.csv"), "id,coupon,maturity,nominal,currency\nA,3,5Y,90,DKK\nB,3,6Y,2,USD\n");
        interact(() -> window.files.open().openPortfolio(list));
        until(() -> lookup("#rate-USD").tryQuery().isPresent());
        interact(() -> {
            TextField rate = lookup("#rate-USD").queryAs(TextField.class);
            rate.setText("5");
            rate.getOnAction().handle(null);
        });
        until(() -> !lookup("OK").queryButton().isDisabled());
        interact(() -> lookup("OK").queryButton().fire());
        assertThat(onFx(() -> window.workspace.portfolio.get().orElseThrow().debt()))
                .isEqualTo(100);
        assertThat(onFx(() -> window.workspace.settings.of(Settings.COST).get().economy()))
                .isEqualTo(SampleStudy.NEW.economy());
    }
}
