package org.curvedesk.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.numerics.BucketSort;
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
            double[] sorted = new double[ranks.length];
            BucketSort sorter = new BucketSort(ranks.length);
            for (int draw = 0; draw < BLOCK; draw++) {
                walk(shocks, random, walk);
                rank(walk, at, scales, ranks);
                sorter.sort(ranks, sorted);
                distances[block * BLOCK + draw] = metric.ofSorted(sorted);
            }
        });
        Draws draws = Draws.of(distances);
        return new NullDistribution(
                new Distribution(draws), draws.quantile(Light.YELLOW_FROM), draws.quantile(Light.RED_FROM));
    }


    private static void walk(double[] shocks, RandomStream random, double[] walk) {
        double now = 0;
        for (int i = 0; i < shocks.length; i++) {
            now += shocks[i] * random.normal();
            walk[i + 1] = now;
        }
    }

    private static void rank(double[] walk, int[] at, double[] scales, double[] ranks) {
        for (int i = 0; i < ranks.length; i++) {
            double rank = Gaussian.fastCdf((walk[at[2 * i + 1]] - walk[at[2 * i]]) * scales[i]);
            ranks[i] = rank < EDGE ? EDGE : rank > 1 - EDGE ? 1 - EDGE : rank;
        }
    }
}
