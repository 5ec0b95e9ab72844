package org.curvedesk.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.junit.jupiter.api.Test;

class NumericsTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @Test
    void gIsTheExpectedPositivePart() {
        for (double z : new double[] {-3, -0.4, 0, 1.7}) {
            assertThat(Gaussian.g(z))
                    .isCloseTo(
                            new SimpsonIntegrator(1e-12, 1e-13, 5, 30)
                                    .integrate(1 << 24, x -> (z + x) * NORMAL.density(x), -z, 12),
                            within(1e-10));
        }
    }

    @Test
    void theTableFollowsTheExactFunctionsEverywhere() {
        DoubleStream.concat(
                        new Random(1).doubles(5_000, -10, 10),
                        DoubleStream.of(-8, 8, Math.nextDown(8.0), Math.nextUp(-8.0)))
                .forEach(z -> {
                    assertThat(Gaussian.fastG(z))
                            .isCloseTo(z * NORMAL.cumulativeProbability(z) + NORMAL.density(z), within(1e-10));
                    assertThat(Gaussian.fastCdf(z)).isCloseTo(NORMAL.cumulativeProbability(z), within(2e-8));
                });
        assertThat(Gaussian.fastG(Double.NaN)).isNaN();
    }

    @Test
    void bucketSortAgreesWithTheLibrary() {
        Random random = new Random(5);
        List<DoubleSupplier> shapes = List.of(
                random::nextGaussian,
                () -> Math.exp(9 * random.nextGaussian()),
                () -> random.nextInt(3),
                () -> 7,
                () -> random.nextInt(50) == 0 ? Double.NaN : random.nextDouble());
        for (int trial = 0; trial < 200; trial++) {
            double[] sample = DoubleStream.generate(shapes.get(trial % shapes.size()))
                    .limit(random.nextInt(1, 900))
                    .toArray();
            assertThat(BucketSort.sorted(sample))
                    .isEqualTo(Arrays.stream(sample).sorted().toArray());
        }
    }

    @Test
    void selectedQuantilesEqualSortedOnes() {
        Random random = new Random(6);
        List<DoubleSupplier> shapes = List.of(
                random::nextGaussian,
                () -> Math.exp(9 * random.nextGaussian()),
                () -> Math.max(0, random.nextGaussian()),
                () -> random.nextInt(3),
                () -> 0.07);
        for (DoubleSupplier shape : shapes) {
            for (int size : new int[] {1, 2, 999, 1001, 2001, 2002, 2003, 4096, 20_000}) {
                double[] sample = DoubleStream.generate(shape).limit(size).toArray();
                Distribution selected = new Distribution(sample);
                Distribution sorted = new Distribution(Draws.of(sample));
                assertThat(IntStream.rangeClosed(0, 1000))
                        .allMatch(step -> selected.percentile(step / 10.0) == sorted.percentile(step / 10.0));
                assertThat(selected.mean()).isCloseTo(sorted.mean(), within(1e-12 * sorted.sd()));
                assertThat(selected.sd()).isCloseTo(sorted.sd(), within(1e-11 * sorted.sd()));
            }
        }
    }

    @Test
    void wholeArraysFollowTheExactFunctions() {
        double[] x = DoubleStream.concat(new Random(2).doubles(2_000, -10, 10), DoubleStream.of(0, -8, 8, -600, 600))
                .toArray();
        double[] found = new double[x.length];
        Gaussian.addG(found, 2, x, new double[x.length]);
        for (int i = 0; i < x.length; i++) {
            assertThat(found[i]).isCloseTo(2 * Gaussian.g(x[i]), within(2e-10));
        }
        Vectors.exp(-0.5, x, found);
        for (int i = 0; i < x.length; i++) {
            assertThat(found[i] / Math.exp(-0.5 * x[i])).isCloseTo(1, within(2e-14));
        }
    }

    @Test
    void quantilesAndTailsOfASmallSample() {
        Draws draws = Draws.of(new double[] {5, 1, 4, 2, 3});
        assertThat(draws.quantile(0.9)).isCloseTo(4.6, within(1e-12));
        assertThat(draws.tailMean(0.7)).isCloseTo((5 + 0.5 * 4) / 1.5, within(1e-12));
        assertThat(draws.sd()).isCloseTo(Math.sqrt(2.5), within(1e-12));
        assertThat(new Distribution(draws).cdf(2.5)).isCloseTo(0.375, within(1e-9));
    }

    @Test
    void standardErrorsMatchTheScatterOfRepeatedSimulations() {
        List<Draws> runs = IntStream.range(0, 600)
                .mapToObj(run -> {
                    RandomStream random = new RandomStream(7, run);
                    return Draws.of(DoubleStream.generate(() -> Math.exp(0.4 * random.normal()))
                            .limit(2_000)
                            .toArray());
                })
                .toList();
        Map<ToDoubleFunction<Draws>, ToDoubleFunction<Draws>> errors = Map.of(
                Draws::mean,
                Draws::meanError,
                each -> each.quantile(0.95),
                each -> each.quantileError(0.95),
                each -> each.quantile(0.95) - each.mean(),
                each -> each.quantileLessMeanError(0.95),
                each -> each.tailMean(0.95),
                each -> each.tailMeanError(0.95));
        errors.forEach((statistic, error) -> assertThat(
                        runs.stream().mapToDouble(error).average().orElseThrow())
                .isCloseTo(
                        Math.sqrt(StatUtils.variance(
                                runs.stream().mapToDouble(statistic).toArray())),
                        withinPercentage(10)));
    }

    /** Normal observations with mean point[0] and log standard deviation point[1]. */
    private record NormalSample(double[] values) implements LogLikelihood {
        @Override
        public int observations() {
            return values.length;
        }

        @Override
        public double evaluate(double[] point, double[] terms) {
            Arrays.setAll(terms, i -> -point[1] - Math.pow((values[i] - point[0]) / Math.exp(point[1]), 2) / 2);
            return StatUtils.sum(terms);
        }
    }

    private final double[] values = new Random(2).doubles(400, 0, 3).toArray();

    @Test
    void theSearchFindsTheClosedFormEstimateAndItsErrors() {
        Box box = new Box(new double[] {-9, -9}, new double[] {9, 9});
        Optimum found = QuasiNewton.maximise(new NormalSample(values), box, new double[] {-5, -2}, Progress.NONE);
        double sd = Math.sqrt(StatUtils.populationVariance(values));
        assertThat(found.converged()).isTrue();
        assertThat(found.point()).containsExactly(new double[] {StatUtils.mean(values), Math.log(sd)}, within(3e-4));
        assertThat(StandardErrors.at(new NormalSample(values), box, found.point(), Progress.NONE))
                .containsExactly(new double[] {sd / 20, Math.sqrt(1.0 / 800)}, within(1e-4));
    }

    @Test
    void theSearchStopsOnALimit() {
        Box box = new Box(new double[] {-9, -9}, new double[] {1, 9});
        Optimum found = QuasiNewton.maximise(new NormalSample(values), box, new double[] {0, 0}, Progress.NONE);
        assertThat(found.converged()).isTrue();
        assertThat(found.point())
                .containsExactly(
                        new double[] {
                            1,
                            Math.log(Arrays.stream(values)
                                                    .map(x -> (x - 1) * (x - 1))
                                                    .sum()
                                            / values.length)
                                    / 2
                        },
                        within(3e-4));
    }

    @Test
    void aSearchThatRunsIntoAWallHasNotConverged() {
        LogLikelihood walled = new LogLikelihood() {
            @Override
            public int observations() {
                return 1;
            }

            @Override
            public double evaluate(double[] point, double[] terms) {
                terms[0] = point[0] < 2 ? point[0] : Double.NaN;
                return terms[0];
            }
        };
        assertThat(QuasiNewton.maximise(
                                walled, new Box(new double[] {-9}, new double[] {9}), new double[] {0}, Progress.NONE)
                        .converged())
                .isFalse();
    }

    @Test
    void aParallelLoopRethrowsTheFailureItself() {
        InputException failure = new InputException("row 7");
        assertThatThrownBy(() -> Parallel.forEach(100, index -> {
                    if (index == 7) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }
}
