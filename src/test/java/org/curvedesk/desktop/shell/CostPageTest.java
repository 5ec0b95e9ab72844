package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.widget.ChartView;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.instrument.Position;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CostPageTest extends Window {
    @BeforeEach
    void openThePage() {
        interact(() -> window.workspace.simulation.set(ScenarioSettings.DEFAULT.withPaths(600)));
        clickOn("#tab-cost-at-risk");
    }

    private double[] relativeCar() {
        return numbers("cost-measures", "Shadow (3), relative");
    }

    private void fill(String field, String text) {
        interact(() -> lookup("#form-" + field).<TextField>query().setText(text));
    }

    @Test
    void aShorterStrategyRaisesTheCostAtRisk() {
        double[] before = relativeCar();
        drag("#share-3M .thumb").dropBy(70, 0);
        assertThat(relativeCar()[4]).isGreaterThan(1.2 * before[4]);
        assertThat(onFx(() -> window.workspace.debt.current().share(Tenor.ofMonths(3))))
                .isGreaterThan(0.6);
    }

    @Test
    void assumptionsCentreAndStressesReachTheCharts() {
        // A simulated deficit is a share of GDP, so giving GDP would move the cost itself.
        interact(() -> window.workspace.settings.change(
                all -> all.changed(Settings.COST, now -> now.with(MacroModel.CERTAIN))));
        double cost = numbers("cost-fan", "Shadow (3), mean")[0];
        clickOn("#assumptions");
        fill("gdp-in-year-1", "lots");
        clickOn("OK");
        assertThat(lookup(".form-problem").<Label>query().getText()).startsWith("GDP in year 1: 'lots'");
        fill("gdp-in-year-1", "2000");
        clickOn("OK");
        assertThat(numbers("cost-fan", "Shadow (3), mean")[0]).isCloseTo(cost / 20, within(1e-9));

        clickOn((Node) control("centre"));
        pick("form-centre", 2);
        fill("long-run-10y-rate", "6");
        fill("half-life", "0,25");
        clickOn("OK");
        assertThat(numbers("cost-centre", "Shadow (2), 10Y")[120]).isCloseTo(6, within(0.001));

        clickOn("#stresses");
        fill("parallel", "200");
        clickOn("OK");
        assertThat(numbers("cost-fan", "parallel +200 bp")[9])
                .isGreaterThan(numbers("cost-fan", "Shadow (3), mean")[9]);
    }

    @Test
    void theBacktestsVerdictStandsBesideTheCostOnTheOfficesOwnPathsToo() throws IOException {
        chosen = Files.writeString(folder.resolve("office.csv"), "path,month,3M,30Y\n1,120,2,3\n2,120,5,6\n");
        interact(() -> {
            window.workspace.models.stream().limit(2).forEach(slot -> slot.ticked.set(false));
            window.files.open().chooseScenarios();
        });
        until(() -> window.workspace.fits().size() == 2);
        clickOn((Node) control("view-backtest")).clickOn("#origins");
        fill("first-origin", "2016-09");
        fill("every", "1Y");
        clickOn("OK");
        assertThat(numbers("car-track-record", "count")).containsExactly(6, 5, 4);
        assertThat(numbers("car-backtest-3", "Realised")).hasSize(4);

        clickOn("#view-cost");
        assertThat(((Figure) shown("cost-fan")).series())
                .extracting(Series::label)
                .contains("Own scenarios, mean")
                .anyMatch(label -> label.startsWith("worst of history ("));
        assertThat(this.<Label>control("car-verdict").getText()).startsWith("Backtest of Current: under Root walk");
    }

    @Test
    void aSwapProgrammeShowsInTheStructureAndTheComparison() {
        clickOn("#edit-strategy");
        fill("name", "Swapped");
        pick("form-swaps", 2);
        fill("duration-target", "3");
        clickOn("OK").clickOn("#view-structure");
        assertThat(numbers("duration", "Swapped, duration")[5]).isCloseTo(3, within(1e-9));
        assertThat(numbers("exposure", "Swapped, 95 %")[5]).isPositive();
        clickOn("#view-compare");
        assertThat(title("cost-difference")).isEqualTo("Swapped less Short, 2031/32");
        assertThat(shown("side-by-side").table().rows()).isEqualTo(6);
    }

    @Test
    void aYearsFinancingIsFollowedToOnePathsLedgerAndItsWorkbook() {
        clickOn("#view-financing");
        double need = numbers("financing-table", "gross_financing")[0];
        assertThat(numbers("financing", "Interest")[0] + numbers("financing", "Redemptions")[0])
                .isCloseTo(need, within(1e-9));
        clickOn("#view-ledger");
        assertThat(title("ledger")).contains("at year 10's CaR");
        pick("path", 2);
        assertThat(Arrays.stream(numbers("ledger", "gross_financing"), 1, 13).sum())
                .as("on the centre path, year 1 is nearly the mean")
                .isCloseTo(need, within(0.001 * need));
        chosen = folder.resolve("ledger.xlsx");
        clickOn("#save-ledger");
        until(() -> Files.exists(chosen));
    }

    @Test
    void aClickOnTheFrontierMakesAStrategy() {
        clickOn("#tab-advice").clickOn("#search");
        fill("strategies", "40");
        clickOn("OK").clickOn("#view-frontier");
        Figure scatter = (Figure) shown("frontier");
        assertThat(scatter.series()).extracting(Series::label).contains("Current", "Short");
        Figure.Point safest = scatter.points()
                .filter(point -> point.series().label().equals("Efficient"))
                .findFirst()
                .orElseThrow();
        ChartView chart = (ChartView) pane("frontier").lookup(".chart-view");
        until(() -> chart.area().isPresent());
        clickOn(onFx(() -> chart.localToScreen(
                chart.area().orElseThrow().toScreen(safest.x()),
                chart.area().orElseThrow().toScreenY(safest.y()))));
        assertThat(onFx(() -> Strategy.spell(window.workspace.debt.current().shares())))
                .isEqualTo(safest.name());
        assertThat(((Figure) shown("frontier")).series())
                .extracting(Series::label)
                .contains("Frontier 1");
    }

    @Test
    void aPortfolioIsMappedEditedAndSaved() throws IOException {
        chosen = Files.writeString(folder.resolve("debt.csv"), "id;Menge;coupon;maturity\nA;100;2;15.11.2040\n");
        clickOn("#portfolio-name");
        until(() -> lookup("#mapping-outcome").tryQuery().isPresent());
        assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
        pick("column-notional", 2);
        clickOn("OK");
        assertThat(numbers("cost-fan", "Shadow (3), mean")[0])
                .as("the coupon, and about 3.6 % on it from 15 November")
                .isCloseTo(2 + 2 * 0.036 * 10.5 / 12, within(0.01));

        clickOn("#view-portfolio");
        for (String typed : List.of("-4", "250")) {
            TableView<Position> table = lookup("#positions .table-view").query();
            interact(() -> table.edit(0, table.getColumns().get(2)));
            type(lookup("#positions .table-cell .text-field").<TextField>query(), typed);
            until(() -> typed.equals("250")
                    || lookup("Not changed: the notional must be above zero, not -4")
                            .tryQuery()
                            .isPresent());
        }
        assertThat(numbers("redemptions", "fixed")).containsExactly(250);
        chosen = folder.resolve("saved.csv");
        clickOn("#save-portfolio");
        pick("form-file-type", 1);
        pick("form-decimal-mark", 1);
        clickOn("OK");
        until(() -> Files.exists(chosen));
        assertThat(PortfolioImporter.read(SourceFile.read(chosen), Progress.NONE)
                        .debt())
                .isEqualTo(250);
    }
}
