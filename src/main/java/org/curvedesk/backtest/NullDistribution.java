package org.curvedesk.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/**
 * The distances that a true model gives for forecasts between the same dates. Outcomes are changes of one Brownian
 * motion, so they overlap as the real ones do.
 */
public record NullDistribution(Distribution distances, double yellowFrom, double redFrom) {
    private static final int BLOCKS = 100;
    private static final int BLOCK = 1_000;
    private static final double EDGE = 1e-12;

    /** {@code days} has each forecast's origin and then its target, as days. */
    static NullDistribution simulate(List<Long> days, Metric metric, Progress progress) {
        long[] knots =
                days.stream().mapToLong(Long::longValue).distinct().sorted().toArray();
        int[] at =
                days.stream().mapToInt(day -> Arrays.binarySearch(knots, day)).toArray();
        double[] shocks = IntStream.range(1, knots.length)
                .mapToDouble(i -> Math.sqrt((double) (knots[i] - knots[i - 1])))
                .toArray();
        double[] scales = IntStream.range(0, at.length / 2)
                .mapToDouble(i -> 1 / Math.sqrt((double) (knots[at[2 * i + 1]] - knots[at[2 * i]])))
                .toArray();
        double[] distances = new double[BLOCKS * BLOCK];
        Parallel.forEach(BLOCKS, progress, "Simulating a true model", block -> {
            RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, block);
            double[] walk = new double[knots.length];
            double[] ranks = new double[scales.length];
            for (int draw = 0; draw < BLOCK; draw++) {
                for (int i = 1; i < walk.length; i++) {
                    walk[i] = walk[i - 1] + shocks[i - 1] * random.normal();
                }
                for (int i = 0; i < ranks.length; i++) {
                    ranks[i] = Math.max(
                            EDGE,
                            Math.min(1 - EDGE, Gaussian.fastCdf((walk[at[2 * i + 1]] - walk[at[2 * i]]) * scales[i])));
                }
                distances[block * BLOCK + draw] = metric.distance(ranks);
            }
        });
        Draws draws = Draws.of(distances);
        return new NullDistribution(
                new Distribution(draws), draws.quantile(Light.YELLOW_FROM), draws.quantile(Light.RED_FROM));
    }
}
