package org.curvedesk.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.ModelKind;
import org.curvedesk.study.SimulatedPanels;
import org.curvedesk.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealTimeTest {
    private static final String TRUTH =
            "kappa1=0.1,kappa2=0.3,kappa3=0.8,theta1=3,theta2=-1,theta3=0,sigma1=0.6,sigma2=0.9,sigma3=1.5,lambda=0.5,noise=0.03";
    private static final YieldPanel PANEL =
            SimulatedPanels.simulate("afns3", TRUTH, new double[] {0.03, -0.01, 0}, 56, 1);
    private static final int CUT = 52;

    static Stream<String> models() {
        return Studies.everyModel().map(ModelKind::id);
    }

    private static BacktestSettings from(int firstTarget, int window, int refit) {
        return new BacktestSettings(
                List.of(Tenor.ofMonths(2)),
                Optional.of(PANEL.dates().get(firstTarget)),
                window,
                refit,
                1,
                true,
                ScenarioSettings.DEFAULT.withPaths(256));
    }

    private static Backtest run(String model, YieldPanel panel, BacktestSettings settings) {
        return Backtest.run(
                ModelCatalogue.find(model).model(),
                ModelSettings.DEFAULT.withStarts(1, false),
                panel,
                settings,
                Progress.NONE);
    }

    private static YieldPanel altered(IntPredicate dates) {
        return YieldPanel.of(
                PANEL.dates(),
                PANEL.tenors(),
                IntStream.range(0, PANEL.size())
                        .mapToObj(date -> Arrays.stream(PANEL.row(date))
                                .map(rate -> dates.test(date) ? 0.5 * rate - 0.02 : rate)
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static List<List<Double>> forecasts(Backtest backtest, boolean upToCut) {
        return backtest.records().stream()
                .flatMap(record -> record.outcomes().stream())
                .filter(outcome -> outcome.origin().isAfter(PANEL.dates().get(CUT)) != upToCut)
                .map(outcome -> List.of(outcome.forecast(), outcome.p5(), outcome.p95()))
                .toList();
    }

    /** The altered yields are negative, so a bound that saw them would move. */
    @ParameterizedTest
    @MethodSource("models")
    void noForecastDependsOnLaterData(String model) {
        Backtest plain = run(model, PANEL, from(CUT, 0, 2));
        Backtest changed = run(model, altered(date -> date > CUT), from(CUT, 0, 2));
        assertThat(forecasts(changed, true)).hasSize(3 * 9).isEqualTo(forecasts(plain, true));
        assertThat(forecasts(changed, false)).isNotEqualTo(forecasts(plain, false));
    }

    @Test
    void aRollingWindowForgetsAndAnExpandingOneDoesNot() {
        YieldPanel other = altered(date -> date < 21);
        assertThat(run("ar", other, from(CUT, 30, 1))).isEqualTo(run("ar", PANEL, from(CUT, 30, 1)));
        assertThat(run("ar", other, from(CUT, 31, 1))).isNotEqualTo(run("ar", PANEL, from(CUT, 31, 1)));
        assertThat(run("ar", other, from(CUT, 0, 1))).isNotEqualTo(run("ar", PANEL, from(CUT, 0, 1)));
    }

    @Test
    void failedFitsAreCountedAndExplained() {
        Backtest backtest = run("random-walk", PANEL, from(10, 0, 1));
        assertThat(backtest.failures().keySet())
                .containsExactlyElementsOf(PANEL.dates().subList(8, 11));
        assertThat(backtest.records().get(0).failed()).isEqualTo(3);
        assertThat(backtest.records().get(0).outcomes()).hasSize(56 - 13);
        assertThat(backtest.warnings()).singleElement().asString().contains("3 of 46 origins", "at least 12 dates");
    }

    @Test
    void theNumberOfCoresChangesNothing() throws Exception {
        ForkJoinPool one = new ForkJoinPool(1);
        assertThat(one.submit(() -> run("afns2", PANEL, from(30, 0, 1))).get())
                .isEqualTo(run("afns2", PANEL, from(30, 0, 1)));
        one.shutdown();
    }

    @Test
    void aWeekAheadOnDailyDataIsTheSameWeekday() {
        List<LocalDate> days = LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2020, 7, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList();
        YieldPanel daily = SimulatedPanels.simulate("afns3", TRUTH, new double[] {0.03, -0.01, 0}, days, 1);
        BacktestSettings week = BacktestSettings.usual(daily, List.of(Tenor.ofDays(7)));
        assertThat(run("random-walk", daily, week).records().get(0).outcomes())
                .isNotEmpty()
                .allMatch(outcome -> outcome.target().equals(outcome.origin().plusWeeks(1))
                        && Math.abs(outcome.forecast() - outcome.start()) < 1e-14);
        assertThatThrownBy(() -> run("random-walk", PANEL, week))
                .hasMessageContaining("no two dates of the monthly sample are 1W apart");
    }

    @Test
    void thePoolsPathsAreAMixtureOfItsMembers() {
        PoolFit pool = (PoolFit) ModelCatalogue.find("pool")
                .model()
                .fit(PANEL.between(LocalDate.MIN, PANEL.dates().get(35)), ModelSettings.DEFAULT, Progress.NONE);
        Function<ModelFit, Draws> draws = fit -> new Prediction(
                        fit,
                        List.of(Tenor.ofYears(2)),
                        List.of(Tenor.ofYears(5)),
                        ScenarioSettings.DEFAULT.withPaths(40_000),
                        Progress.NONE)
                .draws(0, 0);
        Draws mixed = draws.apply(pool);
        for (double p : new double[] {0.05, 0.5, 0.95}) {
            assertThat(pool.fits.stream()
                            .map(draws)
                            .mapToDouble(member -> member.rank(mixed.quantile(p)))
                            .average()
                            .orElseThrow())
                    .isCloseTo(p, within(0.01));
        }
    }
}
