package org.curvedesk.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.RealData;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolatilityTest {
    private static double[] simulate(Garch truth, int count) {
        RandomStream random = new RandomStream(3, 0);
        double[] changes = new double[count];
        double h = 1;
        for (int t = 0; t < count; t++) {
            double shock = Math.sqrt(h) * random.normal();
            changes[t] = truth.mu() + shock;
            h = truth.next(h, shock);
        }
        return changes;
    }

    private static VarianceFit fit(double[] changes, VarianceRule.Form form) {
        return VarianceFit.of(changes, VarianceRule.DEFAULT.with(form), Progress.NONE);
    }

    static Stream<Garch> truths() {
        return Stream.of(
                new Garch(VarianceRule.Form.GARCH, 0.1, 0.05, 0.1, 0.85, 0),
                new Garch(VarianceRule.Form.IGARCH, 0, 0.02, 0.1, 0.9, 0),
                new Garch(VarianceRule.Form.AGARCH, 0, 0.05, 0.1, 0.8, -0.6),
                new Garch(VarianceRule.Form.GJR, 0, 0.05, 0.04, 0.85, 0.12),
                new Garch(VarianceRule.Form.NGARCH, 0, 0.05, 0.08, 0.82, 0.7),
                new Garch(VarianceRule.Form.VGARCH, 0, 0.05, 0.08, 0.8, -0.5));
    }

    /** Fiorentini, Calzolari and Panattoni (1996). */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.01})
    void thePublishedBenchmarkIsMatchedToFourDigitsInAnyUnit(double unit) throws IOException {
        double[] returns = Files.readAllLines(RealData.file("published/dem2gbp.csv")).stream()
                .skip(1)
                .mapToDouble(line -> unit * Double.parseDouble(line))
                .toArray();
        VarianceFit fit = fit(returns, VarianceRule.Form.GARCH);
        Garch model = fit.model();
        double[] found = {
            model.mu() / unit,
            model.omega() / unit / unit,
            model.alpha(),
            model.beta(),
            fit.errors().get(0) / unit,
            fit.errors().get(1) / unit / unit,
            fit.errors().get(2),
            fit.errors().get(3)
        };
        double[] published = {-0.00619041, 0.0107613, 0.153134, 0.805974, 0.00846212, 0.00285271, 0.0265228, 0.0335527};

        assertThat(MathArrays.ebeDivide(found, published))
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1, 1, 1}, within(1e-4));
        assertThat(fit.quality(returns).logLikelihood() + returns.length * Math.log(unit))
                .isCloseTo(-1106.60788, within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("truths")
    void eachFormRecoversItsParameters(Garch truth) {
        VarianceFit fit = fit(simulate(truth, 20_000), truth.form());

        assertThat(fit.converged()).isTrue();
        assertThat(fit.model().omega())
                .isCloseTo(truth.omega(), within(4 * fit.errors().get(1)));
        assertThat(fit.model().alpha()).isCloseTo(truth.alpha(), within(0.015));
        assertThat(fit.model().beta()).isCloseTo(truth.beta(), within(0.03));
        assertThat(fit.model().gamma()).isCloseTo(truth.gamma(), within(0.2 * Math.abs(truth.gamma())));
    }

    @ParameterizedTest
    @MethodSource("truths")
    void theVarianceOverAHorizonIsThatOfSimulatedSums(Garch truth) {
        RandomStream random = new RandomStream(4, 0);
        Draws squares = Draws.of(DoubleStream.generate(() -> {
                    double sum = 0;
                    double h = 3;
                    for (int step = 0; step < 10; step++) {
                        double shock = Math.sqrt(h) * random.normal();
                        sum += shock;
                        h = truth.next(h, shock);
                    }
                    return sum * sum;
                })
                .limit(200_000)
                .toArray());

        assertThat(truth.over(3, 10)).isCloseTo(squares.mean(), within(4 * squares.meanError()));
    }

    @Test
    void aVarianceThatKeepsGrowingEndsOnTheLimitWithFiniteForecasts() {
        RandomStream random = new RandomStream(5, 0);
        VarianceFit fit = fit(
                IntStream.range(0, 1000)
                        .mapToDouble(t -> Math.exp(t / 200.0) * random.normal())
                        .toArray(),
                VarianceRule.Form.GARCH);

        assertThat(fit.model().isIntegrated()).isTrue();
        assertThat(fit.model().over(2, 10)).isCloseTo(20 + 45 * fit.model().omega(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(VarianceRule.Form.class)
    void aConstantSeriesHasNoVariance(VarianceRule.Form form) {
        assertThat(fit(new double[100], form).variances(new double[100])).containsOnly(0);
    }

    @Test
    void ewmaAndWindowsAreWeightedMeansOfSquares() {
        double[] x = simulate(truths().findFirst().orElseThrow(), 900);

        assertThat(fit(x, VarianceRule.Form.EWMA).variances(x)[899])
                .isCloseTo(
                        IntStream.range(0, 900)
                                .mapToDouble(age -> 0.06 * Math.pow(0.94, age) * x[899 - age] * x[899 - age])
                                .sum(),
                        within(1e-12));
        assertThat(fit(x, VarianceRule.Form.ROLLING).variances(x)[899])
                .isCloseTo(StatUtils.sumSq(x, 840, 60) / 60, within(1e-12));
    }

    /** The values are statsmodels'. */
    @Test
    void ljungBoxAgreesWithAnotherLibrary() {
        LjungBox test = LjungBox.of(
                IntStream.range(0, 80).mapToDouble(t -> Math.sin(t * t / 7.0)).toArray(), 10);

        assertThat(test.statistic()).isCloseTo(16.996564618996, within(1e-9));
        assertThat(test.probability()).isCloseTo(0.074440030608, within(1e-9));
    }
}
