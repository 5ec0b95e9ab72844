package org.curvedesk.model.afns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.Loadings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Pricer;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Quadrature;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricerTest {
    private static final Quadrature FINE = new Quadrature(400);
    private static final Quadrature INNER = new Quadrature(40);

    private static AfnsParameters draw(Random random, double bound) {
        Supplier<Factor> factor = () -> new Factor(1, 0, 0.001 * Math.pow(30, random.nextDouble()));
        return new AfnsParameters(
                factor.get(),
                factor.get(),
                factor.get(),
                0.02 * Math.pow(100, random.nextDouble()),
                List.of(1.0),
                bound);
    }

    private static Measurement measurement(AfnsParameters p, double[] years, Pricer pricer) {
        return new Specification(
                        3, p.bounded() ? AfnsModel.Form.SHADOW_RATE : AfnsModel.Form.ARBITRAGE_FREE, pricer, List.of())
                .measurement(p, years, () -> new ForwardGrid(years, ForwardGrid.widthFor(p)));
    }

    private static double[] state(Random random) {
        return new double[] {random.nextDouble(-0.02, 0.08), random.nextDouble(-0.1, 0.04), random.nextDouble(-0.1, 0.1)
        };
    }

    /** Σσᵢ²·loadingᵢ(s)², the variance that the forward rate at s gains a year. */
    private static double forwardVariance(AfnsParameters p, double s) {
        double decay = Math.exp(-p.lambda() * s);
        return Math.pow(p.level().sigma(), 2)
                + Math.pow(p.slope().sigma() * decay, 2)
                + Math.pow(p.curvature().sigma() * p.lambda() * s * decay, 2);
    }

    @Test
    void closedFormsEqualTheirIntegrals() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            AfnsParameters p = draw(random, 0);
            double years = 0.02 * Math.pow(1500, random.nextDouble());
            assertThat(p.yieldConvexity(years))
                    .isCloseTo(FINE.mean(s -> p.forwardConvexity(s, Math.exp(-p.lambda() * s)), years), within(1e-12));
            assertThat(p.omega(years, Math.exp(-p.lambda() * years)))
                    .isCloseTo(Math.sqrt(years * INNER.mean(s -> forwardVariance(p, s), years)), within(1e-10));
        }
    }

    @Test
    void krippnerYieldsAreWithinAOneTwentiethOfABasisPointForAnyTenors() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            AfnsParameters p = draw(random, -0.01);
            double[] x = state(random);
            double[] years = trial % 10 == 0
                    ? IntStream.rangeClosed(1, 30).asDoubleStream().toArray()
                    : random.doubles(1 + random.nextInt(4))
                            .map(u -> 0.02 * Math.pow(2500, u))
                            .sorted()
                            .toArray();
            double[] yields = new double[years.length];
            measurement(p, years, Pricer.KRIPPNER).price(x[0], x[1], x[2], yields);
            DoubleUnaryOperator forward = s -> {
                double decay = Math.exp(-p.lambda() * s);
                double shadow = x[0] + x[1] * decay + x[2] * p.lambda() * s * decay - p.forwardConvexity(s, decay);
                return p.bound() + p.omega(s, decay) * Gaussian.g((shadow - p.bound()) / p.omega(s, decay));
            };
            assertThat(yields)
                    .containsExactly(
                            Arrays.stream(years).map(t -> FINE.mean(forward, t)).toArray(), within(0.05e-4));
            assertThat(StatUtils.min(yields)).isGreaterThanOrEqualTo(p.bound() - 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"KRIPPNER, 1e-8", "PRIEBSCH, 1e-6"})
    void aDistantBoundGivesTheAfnsYields(Pricer pricer, double tolerance) {
        double[] years = {0.25, 2, 10, 30};
        double[] bounded = new double[4];
        double[] free = new double[4];
        measurement(draw(new Random(3), -9), years, pricer).price(0.03, -0.02, 0.01, bounded);
        measurement(draw(new Random(3), Double.NEGATIVE_INFINITY), years, pricer)
                .price(0.03, -0.02, 0.01, free);
        assertThat(bounded).containsExactly(free, within(tolerance));
    }

    /** The variance of 40,000 integrals has a standard error of about 1 %. */
    @Test
    void priebschsConvexityIsHalfTheVarianceOfSimulatedIntegrals() {
        Random random = new Random(6);
        double[] years = {15};
        for (int trial = 0; trial < 4; trial++) {
            AfnsParameters p = new AfnsParameters(
                    new Factor(1, 0, random.nextDouble(0.004, 0.008)),
                    new Factor(1, 0, random.nextDouble(0.006, 0.013)),
                    new Factor(1, 0, random.nextDouble(0.01, 0.025)),
                    random.nextDouble(0.3, 0.6),
                    List.of(1.0),
                    -0.01);
            double[] start = {random.nextDouble(0, 0.04), random.nextDouble(-0.05, 0), random.nextDouble(-0.04, 0)};
            RandomStream shocks = new RandomStream(trial, 0);
            double[] integrals = IntStream.range(0, 40_000)
                    .mapToDouble(path -> integral(p, start.clone(), shocks))
                    .toArray();
            double[] priebsch = new double[1];
            double[] mean = new double[1];
            measurement(p, years, Pricer.PRIEBSCH).price(start[0], start[1], start[2], priebsch);
            new KrippnerPricer(p, new ForwardGrid(years, ForwardGrid.widthFor(p)), false)
                    .price(start[0], start[1], start[2], mean);
            assertThat(30 * (mean[0] - priebsch[0]) / StatUtils.variance(integrals))
                    .isCloseTo(1, within(0.035));
        }
    }

    /** Fifteen years of the short rate under the pricing measure, by Euler's steps. */
    private static double integral(AfnsParameters p, double[] x, RandomStream shocks) {
        double step = 0.05;
        double sum = 0;
        for (int i = 0; i < 300; i++) {
            sum += step * Math.max(p.bound(), x[0] + x[1]);
            x[1] += p.lambda() * (x[2] - x[1]) * step;
            x[2] -= p.lambda() * x[2] * step;
            for (int k = 0; k < 3; k++) {
                x[k] += p.factors().get(k).sigma() * Math.sqrt(step) * shocks.normal();
            }
        }
        return sum;
    }

    @Test
    void monteCarloFindsTheGaussianClosedFormWithinItsStatedError() {
        AfnsParameters p = new AfnsParameters(
                new Factor(1, 0, 0.006), new Factor(1, 0, 0.009), new Factor(1, 0, 0.02), 0.37, List.of(1.0), -9);
        double[] exact = new double[1];
        new AfnsPricer(p, new double[] {10}, true).price(0.02, -0.01, 0.01, exact);
        double[] scores = IntStream.range(0, 60)
                .mapToObj(seed -> new MonteCarloPricer(p, 3, new double[] {10})
                        .price(List.of(new double[] {0.02, -0.01, 0.01, -9}), 2_000, seed, Progress.NONE)
                        .get(0))
                .mapToDouble(curve ->
                        (curve.yields().get(0) - exact[0]) / curve.errors().get(0))
                .toArray();
        assertThat(StatUtils.mean(scores)).isCloseTo(0, within(0.45));
        assertThat(Math.sqrt(StatUtils.variance(scores))).isBetween(0.7, 1.3);
    }

    @Test
    void theFiltersDerivativesAreThoseOfThePrices() {
        Random random = new Random(4);
        double[] years = {0.25, 1, 5, 15};
        for (int trial = 0; trial < 50; trial++) {
            Measurement pricer = measurement(
                    draw(random, trial % 5 == 0 ? Double.NEGATIVE_INFINITY : 0),
                    years,
                    trial % 2 == 0 ? Pricer.KRIPPNER : Pricer.PRIEBSCH);
            double[] x = state(random);
            double[] linear = new double[Measurement.STRIDE * years.length];
            pricer.linearise(x[0], x[1], x[2], linear);
            double[][] bumped = Loadings.at(
                    (state, yields) -> pricer.price(state[0], state[1], state[2], yields), years.length, x, 3);
            for (int k = 0; k < years.length; k++) {
                assertThat(Arrays.copyOfRange(linear, 4 * k + 1, 4 * k + 4))
                        .containsExactly(new double[] {bumped[0][k], bumped[1][k], bumped[2][k]}, within(1e-5));
            }
        }
    }

    @Test
    void manyStatesAtOnceArePricedAsEachAlone() {
        for (String model : List.of("sr2", "sr3", "afns3")) {
            ModelFit fit = SimulatedPanels.filtered(
                    model,
                    "kappa1=0.1,kappa2=0.2,kappa3=0.5,theta1=2,theta2=-2,theta3=0,sigma1=0.5,sigma2=0.8,sigma3=1.5,lambda=0.4,noise=0.05,bound=-0.5",
                    SimulatedPanels.constant(1, years -> 0.01));
            CurvePricer pricer = fit.pricer(new double[] {1 / 12.0, 2, 30});
            RandomStream random = new RandomStream(1, 0);
            double[][] states = new double[50][fit.state(0).length];
            Arrays.stream(states).forEach(state -> Arrays.setAll(state, i -> 0.03 * random.normal()));
            double[][] together = new double[3][2 + states.length];
            pricer.price(states, new double[] {0.01, -0.02}, together, 2);
            for (int path = 0; path < states.length; path++) {
                double[] alone = new double[3];
                states[path][0] += 0.01;
                states[path][1] -= 0.02;
                pricer.price(states[path], alone);
                for (int k = 0; k < alone.length; k++) {
                    assertThat(together[k][2 + path]).isCloseTo(alone[k], within(1e-15));
                }
            }
        }
    }
}
