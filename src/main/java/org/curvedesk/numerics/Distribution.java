package org.curvedesk.numerics;

import java.util.stream.IntStream;

/** What is kept of a simulated distribution once its draws are let go: its moments and 1,001 quantiles. */
public final class Distribution {
    private static final int STEPS = 1000;

    private final double mean;
    private final double sd;
    private final double[] quantiles;

    public Distribution(Draws draws) {
        mean = draws.mean();
        sd = draws.sd();
        quantiles = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> draws.quantile(i / (double) STEPS))
                .toArray();
    }

    /** The same as from {@link Draws#of} them, but faster, because the quantiles are selected without sorting. */
    public Distribution(double[] draws) {
        int last = draws.length - 1;
        int[] ranks = new int[2 * (STEPS + 1)];
        for (int i = 0; i <= STEPS; i++) {
            ranks[2 * i] = (int) (i / (double) STEPS * last);
            ranks[2 * i + 1] = Math.min(ranks[2 * i] + 1, last);
        }
        // With few draws, neighbouring quantiles share their ranks, which then do not ascend.
        boolean few = draws.length < ranks.length;
        double[] found = few ? BucketSort.sorted(draws) : BucketSort.select(draws, ranks);
        quantiles = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            double below = found[few ? ranks[2 * i] : 2 * i];
            double above = found[few ? ranks[2 * i + 1] : 2 * i + 1];
            quantiles[i] = below + (i / (double) STEPS * last - ranks[2 * i]) * (above - below);
        }
        // A mean is within a standard deviation of the median, so one pass about that loses no digits.
        double median = quantiles[STEPS / 2];
        double sum = 0;
        double squares = 0;
        for (double draw : draws) {
            sum += draw - median;
            squares += (draw - median) * (draw - median);
        }
        mean = median + sum / draws.length;
        sd = Math.sqrt((squares - sum * sum / draws.length) / Math.max(1, last));
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    /** The percentile, for a percent with at most one decimal. */
    public double percentile(double percent) {
        return quantiles[(int) Math.round(percent * STEPS / 100)];
    }

    /** The share of draws at or below x, linear between the kept quantiles. */
    public double cdf(double x) {
        int above = 0;
        while (above <= STEPS && quantiles[above] <= x) {
            above++;
        }
        if (above == 0 || above > STEPS) {
            return above == 0 ? 0 : 1;
        }
        return (above - (quantiles[above] - x) / (quantiles[above] - quantiles[above - 1])) / STEPS;
    }
}
