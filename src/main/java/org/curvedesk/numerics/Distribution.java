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
