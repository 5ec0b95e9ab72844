package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Each forecast's origin and then its target, as days. */
    static List<Long> days(TrackRecord record) {
        return record.outcomes().stream()
                .flatMap(outcome -> Stream.of(outcome.origin(), outcome.target()))
                .map(LocalDate::toEpochDay)
                .toList();
    }

    /** The days on which the motion is drawn. */
    static List<Long> knots(List<Long> days) {
        return days.stream().distinct().sorted().toList();
    }

    /** One for each list of {@link #days}. They must have the same {@link #knots}, and share the draws of the motion. */
    static List<NullDistribution> simulate(List<List<Long>> days, Metric metric, Progress progress) {
        List<Long> knots = knots(days.get(0));
        double[] shocks = IntStream.range(1, knots.size())
                .mapToDouble(i -> Math.sqrt((double) (knots.get(i) - knots.get(i - 1))))
                .toArray();
        double[][] distances = new double[days.size()][BLOCKS * BLOCK];
        Parallel.forEach(BLOCKS, progress, "Simulating a true model", block -> {
            RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, block);
            double[] walk = new double[knots.size()];
            List<Forecasts> sets =
                    days.stream().map(own -> new Forecasts(own, knots)).toList();
            for (int draw = 0; draw < BLOCK; draw++) {
                walk(shocks, random, walk);
                for (int set = 0; set < distances.length; set++) {
                    distances[set][block * BLOCK + draw] =
                            metric.ofSorted(sets.get(set).sortedRanks(walk));
                }
            }
        });
        return Arrays.stream(distances)
                .map(Draws::of)
                .map(draws -> new NullDistribution(
                        new Distribution(draws), draws.quantile(Light.YELLOW_FROM), draws.quantile(Light.RED_FROM)))
                .toList();
    }

    private static void walk(double[] shocks, RandomStream random, double[] walk) {
        double now = 0;
        for (int i = 0; i < shocks.length; i++) {
            now += shocks[i] * random.normal();
            walk[i + 1] = now;
        }
    }

    /** The forecasts of one list of days, for one thread. */
    private static final class Forecasts {

        private final int[] at;
        private final double[] scales;
        private final double[] ranks;
        private final double[] sorted;
        private final BucketSort sorter;

        Forecasts(List<Long> days, List<Long> knots) {
            at = days.stream()
                    .mapToInt(day -> Collections.binarySearch(knots, day))
                    .toArray();
            scales = new double[at.length / 2];
            Arrays.setAll(scales, i -> 1 / Math.sqrt((double) (days.get(2 * i + 1) - days.get(2 * i))));
            ranks = new double[scales.length];
            sorted = new double[scales.length];
            sorter = new BucketSort(scales.length);
        }

        double[] sortedRanks(double[] walk) {
            // Two short loops keep more of their rounds in the processor at once than one long one.
            for (int i = 0; i < ranks.length; i++) {
                ranks[i] = (walk[at[2 * i + 1]] - walk[at[2 * i]]) * scales[i];
            }
            for (int i = 0; i < ranks.length; i++) {
                double rank = Gaussian.fastCdf(ranks[i]);
                ranks[i] = rank < EDGE ? EDGE : rank > 1 - EDGE ? 1 - EDGE : rank;
            }
            sorter.sortShares(ranks, sorted);
            return sorted;
        }
    }
}
