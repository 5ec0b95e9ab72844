package org.curvedesk.model.afns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.model.Loadings;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Quadrature;
import org.junit.jupiter.api.Test;

class PricerTest {
    private static final Quadrature FINE = new Quadrature(400);
    private static final Quadrature INNER = new Quadrature(40);

    private static AfnsParameters draw(Random random, double bound) {
        Supplier<Factor> factor = () -> new Factor(1, 0, 0.001 * Math.pow(30, random.nextDouble()));
        return new AfnsParameters(
                factor.get(), factor.get(), factor.get(), 0.02 * Math.pow(100, random.nextDouble()), 1, bound);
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
            Measurement.of(p, years).price(x, yields);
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

    @Test
    void aDistantBoundGivesTheAfnsYields() {
        double[] years = {0.25, 2, 10, 30};
        double[] bounded = new double[4];
        double[] free = new double[4];
        double[] x = {0.03, -0.02, 0.01};
        Measurement.of(draw(new Random(3), -9), years).price(x, bounded);
        Measurement.of(draw(new Random(3), Double.NEGATIVE_INFINITY), years).price(x, free);
        assertThat(bounded).containsExactly(free, within(1e-8));
    }

    @Test
    void theFiltersDerivativesAreThoseOfThePrices() {
        Random random = new Random(4);
        double[] years = {0.25, 1, 5, 15};
        for (int trial = 0; trial < 50; trial++) {
            Measurement pricer = Measurement.of(draw(random, trial % 5 == 0 ? Double.NEGATIVE_INFINITY : 0), years);
            double[] x = state(random);
            double[] linear = new double[Measurement.STRIDE * years.length];
            pricer.linearise(x[0], x[1], x[2], linear);
            double[][] bumped = Loadings.at(pricer, years.length, x);
            for (int k = 0; k < years.length; k++) {
                assertThat(Arrays.copyOfRange(linear, 4 * k + 1, 4 * k + 4))
                        .containsExactly(new double[] {bumped[0][k], bumped[1][k], bumped[2][k]}, within(1e-5));
            }
        }
    }
}
