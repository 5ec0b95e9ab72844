package org.curvedesk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.backtest.Metric;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.forecast.ForecastAnalyses;
import org.curvedesk.feature.list.Features;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model, through every pane that depends on a model, and through every command. */
class EveryModelTest {
    /** They need a shadow-rate model, many past fits or no fit at all, and other tests cover them. */
    private static final String LEFT_OUT =
            "answer-(trust|range)|factors-(fit|risk)|change.*|car-track-record|car-backtest-.*|bound-profile|pricer.*|study-.*|menu.*|item-limits|limit-list|regret|rule.*";

    static Stream<String> models() {
        return Studies.everyModel().map(ModelKind::id);
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachPaneHasNumbersOrSaysWhyNot(String id) {
        Study study = small(id);
        Inputs results = new Results().on(study, Progress.NONE);
        List<String> refused = new ArrayList<>();
        for (PaneSpec pane : Features.panes()) {
            if (!Features.of(pane).title().matches("Data|Market risk|Bonds|Markets|Economy")
                    && !pane.id().matches(LEFT_OUT)) {
                try {
                    assertSound(pane.id(), results.get(pane.exhibit()));
                } catch (InputException e) {
                    refused.add(pane.id() + ": " + e.getMessage());
                }
            }
        }
        assertThat(refused)
                .as("only some models have starts, a bound or convexity, and the debt has no swaps ")
                .allMatch(reason ->
                        reason.matches("(starts|hockey-stick|jensen|exposure): this study has nothing to show in it"));

        double today = study.data().panel().curve(results.origin()).rate(10);
        Distribution later = results.get(ForecastAnalyses.FANS).get(0).result().at(Tenor.ofYears(10), Tenor.ofYears(1));
        if (Stream.concat(study.fits().get(0).warnings().stream(), results.warnings().stream())
                .noneMatch(warning -> warning.matches(".*scenarios are implausible.*"))) {
            assertThat(later.percentile(50)).as("the 10Y rate in a year").isCloseTo(today, within(0.025));
            assertThat(later.sd()).isBetween(0.002, 0.025);
            assertThat(CostAnalyses.focus(results)
                            .runs()
                            .get(0)
                            .years()
                            .get(0)
                            .mean()
                            .value())
                    .as("a year's cost of 1,000")
                    .isBetween(17.0, 25.0);
        }
    }

    private static void assertSound(String pane, Exhibit exhibit) {
        if (exhibit instanceof Figure figure) {
            assertThat(figure.series())
                    .as(pane)
                    .allMatch(series -> series.label().equals("Exception")
                            || series.size() == 0
                            || IntStream.range(0, series.size()).anyMatch(i -> Double.isFinite(series.y(i))));
        }
        Table table = exhibit.table();
        for (Table.Column column : table.columns()) {
            assertThat(IntStream.range(0, table.rows()).mapToObj(column::cell))
                    .as(pane + ", " + column.name())
                    .noneMatch(cell -> cell instanceof Value.Quantity number
                            ? Double.isInfinite(number.value())
                            : cell.shown().matches(".*(NaN|Infinity).*"));
        }
        assertThat(exhibit.caption().toString()).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachCommandRunsOrSaysWhyNot(String id) {
        for (String command : List.of(
                "fit",
                "forecast --paths 256 --horizons 1Y",
                "sharpe --horizons 3M",
                "car --portfolio samples/portfolio.csv --strategy A=2Y:100 --years 1 --paths 256",
                "backtest --horizons 1M --first-target 2022-07 --refit 1Y --paths 256")) {
            Run run = Run.of(command + " samples/us-treasury.csv --from 2017 --starts 1 --model " + id);
            assertThat(run.code()).as(command + ": " + run.err()).isZero();
            assertThat(run.out())
                    .as(command)
                    .contains(ModelCatalogue.find(id).label())
                    .doesNotContain("NaN", "Infinity");
        }
    }

    private static Study small(String id) {
        return Studies.of(Stream.of(ModelCatalogue.find(id)), ModelSettings.DEFAULT.withStarts(1, false))
                .with(
                        Settings.PORTFOLIO,
                        Optional.of(PortfolioImporter.read(SampleFile.PORTFOLIO.read(), Progress.NONE)))
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withPaths(256))
                .with(
                        Settings.COST,
                        CarSettings.DEFAULT
                                .withYears(2)
                                .with(new Economy(
                                        Yearly.ZERO,
                                        InterestRule.BORROWED,
                                        Yearly.of(0.02),
                                        2000,
                                        Yearly.of(0.03),
                                        Map.of())))
                .with(Settings.FORECAST_YEARS, 2)
                .with(Settings.PREMIUM_REFIT, Tenor.ofYears(20))
                .with(
                        Settings.FRONTIER,
                        Optional.of(new FrontierSettings(
                                10,
                                RiskMeasure.RELATIVE,
                                0,
                                FrontierSettings.usualShares(Tenor.ofYears(10)),
                                Band.ANY,
                                1)))
                .with(
                        Settings.BACKTEST,
                        new BacktestChoices(
                                List.of(Tenor.ofMonths(1)),
                                Optional.of(YearMonth.of(2021, 1)),
                                Optional.empty(),
                                Tenor.ofYears(5),
                                true,
                                Metric.CRAMER_VON_MISES));
    }
}
