package org.curvedesk.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.data.Percentage;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests of the test. */
class LightsTest {
    private static final String TRUTH =
            "kappa1=0.05,kappa2=0.1,theta1=4,theta2=-1,sigma1=0.6,sigma2=0.9,lambda=0.5,noise=0.001";
    private static final Judge JUDGE = new Judge(Metric.CRAMER_VON_MISES);

    /** The share of green lights when data from the true model are forecast with these parameters. */
    private static double green(String parameters, int months, boolean overlap, int samples) {
        BacktestSettings settings = new BacktestSettings(
                List.of(Tenor.ofMonths(months)),
                Optional.of(LocalDate.of(2000, 7, 1)),
                2,
                1,
                1,
                overlap,
                ScenarioSettings.DEFAULT.withPaths(200));
        return IntStream.range(0, samples)
                        .filter(seed -> {
                            YieldPanel panel = SimulatedPanels.simulate(
                                            "afns2", TRUTH, new double[] {0.04, -0.01}, 120, seed)
                                    .select(List.of(Tenor.ofYears(1), Tenor.ofYears(10)));
                            Backtest backtest = Backtest.run(
                                    ModelCatalogue.find("afns2").model(),
                                    ModelSettings.DEFAULT.withFixed(SimulatedPanels.parameters(parameters)),
                                    panel,
                                    settings,
                                    Progress.NONE);
                            return JUDGE.judge(backtest.records().get(1), Progress.NONE)
                                            .light()
                                    == Light.GREEN;
                        })
                        .count()
                / (double) samples;
    }

    /** 300 samples give the share a standard error of 1.3 %. */
    @ParameterizedTest
    @CsvSource({"3, false", "6, true"})
    void aTrueModelIsGreenNineteenTimesInTwenty(int months, boolean overlap) {
        assertThat(green(TRUTH, months, overlap, 300)).isBetween(0.91, 0.985);
    }

    @Test
    void halfTheVolatilityOrAShiftedMeanIsNot() {
        assertThat(green(TRUTH.replace("sigma1=0.6,sigma2=0.9", "sigma1=0.3,sigma2=0.45"), 1, true, 20))
                .isLessThan(0.2);
        assertThat(green(TRUTH.replace("theta1=4", "theta1=30"), 6, true, 20)).isLessThan(0.2);
    }

    private static TrackRecord record(int count, IntToDoubleFunction rank) {
        LocalDate start = LocalDate.of(2000, 1, 1);
        return new TrackRecord(
                Tenor.ofDays(7),
                Tenor.ofYears(1),
                IntStream.range(0, count)
                        .mapToObj(i -> new Outcome(
                                start.plusWeeks(i), start.plusWeeks(i + 1), 0, 0, 0, 0, 0, rank.applyAsDouble(i), 0))
                        .toList(),
                0);
    }

    /** Stephens's (1974) 5 % points; Kolmogorov's is 1.358/(1 + 0.12/√n + 0.11/n). */
    @ParameterizedTest
    @CsvSource({"CRAMER_VON_MISES, 0.461", "ANDERSON_DARLING, 2.492", "KOLMOGOROV_SMIRNOV, 1.3404"})
    void withoutOverlapTheLimitsAreThePublishedOnes(Metric metric, double published) {
        assertThat(new Judge(metric)
                        .judge(record(100, i -> 0.5), Progress.NONE)
                        .underTruth()
                        .orElseThrow()
                        .yellowFrom())
                .isCloseTo(published, Percentage.withPercentage(1.5));
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void outcomesBeyondEveryPathAreRedAndFinite(Metric metric) {
        Draws draws = Draws.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
        Verdict verdict = new Judge(metric).judge(record(20, i -> draws.rank(99)), Progress.NONE);
        assertThat(verdict.distance()).isFinite();
        assertThat(verdict.light()).isEqualTo(Light.RED);
        assertThat(verdict.sentence()).startsWith("Forecasts too low: 100 %");
    }

    @Test
    void sevenOutcomesAreTooFewAndNarrowBandsAreNamed() {
        assertThat(JUDGE.judge(record(7, i -> 0.999), Progress.NONE).light()).isEqualTo(Light.TOO_FEW);
        assertThat(JUDGE.judge(record(100, i -> i < 40 ? 0.01 + 0.98 * (i % 2) : 0.1 + (i - 40) / 75.0), Progress.NONE)
                        .sentence())
                .isEqualTo("Bands too narrow: 60 % of outcomes fell inside the 90 % band.");
    }

    private static Exceptions exceptions(int count, IntPredicate outside) {
        return Exceptions.of(IntStream.range(0, count).mapToObj(outside::test).toList(), 0.99);
    }

    @ParameterizedTest
    @CsvSource({"0, GREEN", "4, GREEN", "5, YELLOW", "9, YELLOW", "10, RED", "250, RED"})
    void baselsZones(int count, Light zone) {
        assertThat(exceptions(250, i -> i < count).zone()).isEqualTo(zone);
    }

    /** The tail probabilities are SciPy's, of −2·250·ln 0.99 and of the G-test of the pairs. */
    @Test
    void kupiecAndChristoffersenAtTheEdges() {
        assertThat(exceptions(250, i -> false))
                .satisfies(none -> assertThat(new double[] {none.kupiec(), none.christoffersen()})
                        .containsExactly(new double[] {0.02498150305344973, 1}, within(1e-9)));
        assertThat(exceptions(250, i -> true))
                .satisfies(all -> assertThat(new double[] {all.kupiec(), all.christoffersen()})
                        .containsExactly(new double[] {0, 1}, within(1e-9)));
        assertThat(exceptions(250, i -> i % 50 == 10).christoffersen()).isCloseTo(0.6507686878924481, within(1e-9));
        assertThat(exceptions(250, i -> i >= 10 && i < 15).christoffersen()).isLessThan(1e-6);
    }

    @Test
    void crpsIsTheNormalClosedForm() {
        RandomStream random = new RandomStream(1, 0);
        Draws draws =
                Draws.of(DoubleStream.generate(random::normal).limit(200_000).toArray());
        for (double z : new double[] {0, 1.3, -7}) {
            assertThat(draws.crps(z))
                    .isCloseTo(
                            z * (2 * Gaussian.cdf(z) - 1) + 2 * Gaussian.pdf(z) - 1 / Math.sqrt(Math.PI),
                            within(0.006));
        }
    }

    /** Sums of six shocks, as the losses of overlapping forecasts are; ignoring that rejects four times in ten. */
    @Test
    void dieboldMarianoKeepsItsSizeUnderOverlap() {
        RandomStream random = new RandomStream(2, 0);
        long rejected = IntStream.range(0, 1000)
                .filter(trial -> {
                    double[] shocks =
                            DoubleStream.generate(random::normal).limit(205).toArray();
                    return DieboldMariano.of(
                                            IntStream.range(0, 200)
                                                    .mapToDouble(t -> StatUtils.sum(shocks, t, 6))
                                                    .toArray(),
                                            6)
                                    .probability()
                            < 0.05;
                })
                .count();
        assertThat(rejected).isBetween(30L, 80L);
    }
}
