package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import javafx.scene.Node;
import javafx.scene.control.Slider;
import org.curvedesk.study.ModelCatalogue;
import org.junit.jupiter.api.Test;

class ViewsTest extends Window {

    @Test
    void aParameterIsFixedFromTheWindow() {
        clickOn("#model-sr2 .menu-button").clickOn(".context-menu .menu-item");
        until(() -> lookup("#form-lambda").tryQuery().isPresent());
        type(lookup("#form-lambda").query(), "0.5");
        until(() -> window.workspace.fits().size() == 3
                && !window.workspace.fits().get(0).choice().settings().fixed().isEmpty());
        assertThat(onFx(window.workspace::fits).get(0).fit().estimates())
                .filteredOn(each -> each.parameter().name().equals("lambda"))
                .singleElement()
                .satisfies(each -> assertThat(each.value()).isCloseTo(0.5, within(1e-12)));
    }

    @Test
    void theSimulationStudyRunsFromTheWindow() {
        interact(() -> {
            window.workspace.tickOnly(ModelCatalogue.find("dns"));
            window.workspace.add(ModelCatalogue.find("afns2"), true);
        });
        clickOn("#tab-sharpe").clickOn("#view-study");
        pick("study-models", 1);
        pick("study-samples", 0);
        clickOn("#run-study");
        assertThat(numbers("study-ranking", "relative")).hasSize(3).startsWith(1);
    }

    @Test
    void aLongerHorizonFromTheWindowRaisesTheVar() {
        clickOn("#tab-market-risk");
        double tenDays = numbers("risk", "sd")[0];
        clickOn((Node) control("risk-measure"));
        until(() -> lookup("#form-horizon").tryQuery().isPresent());
        type(lookup("#form-horizon").query(), "20");

        assertThat(numbers("risk", "sd")[0]).isCloseTo(Math.sqrt(2) * tenDays, withinPercentage(1));
    }

    @Test
    void theLoadingsFollowTheSlider() {
        clickOn("#tab-fit").clickOn((Node) control("view-factors"));
        interact(() -> lookup("#lambda").<Slider>query().setValue(1));
        assertThat(title("by-lambda")).contains("1.00");
    }
}
