package org.curvedesk.numerics;

import java.util.Arrays;

/** A simulated distribution: equally likely, independent draws, with the Monte Carlo error of each statistic. */
public final class Draws {
    private final double[] sorted;
    private final double mean;
    private final double sd;

    private Draws(double[] sorted) {
        this.sorted = sorted;
        // Summing deviations from the median keeps a constant sample exactly constant.
        double median = sorted[sorted.length / 2];
        double sum = 0;
        for (double draw : sorted) {
            sum += draw - median;
        }
        mean = median + sum / sorted.length;
        double squares = 0;
        for (double draw : sorted) {
            squares += (draw - mean) * (draw - mean);
        }
        sd = Math.sqrt(squares / Math.max(1, sorted.length - 1));
    }

    public static Draws of(double[] draws) {
        return new Draws(BucketSort.sorted(draws));
    }

    /** The draws a − b, pair by pair. */
    public static Draws ofDifference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return of(difference);
    }

    public int size() {
        return sorted.length;
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    /** The p-quantile, linear between order statistics (as Excel's PERCENTILE.INC). */
    public double quantile(double p) {
        double position = p * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** Where x falls among the draws, as if it were one of them: ties count half, and it is never 0 or 1. */
    public double rank(double x) {
        double below = 0.5;
        for (double draw : sorted) {
            below += draw < x ? 1 : draw == x ? 0.5 : 0;
        }
        return below / (sorted.length + 1);
    }

    /** The continuous ranked probability score of an outcome: E|X − x| − E|X − X′|/2, over different draws X and X′. */
    public double crps(double x) {
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.abs(sorted[i] - x) - (sorted[i] - mean) * (2.0 * i + 1 - n) / Math.max(1, n - 1);
        }
        return sum / n;
    }

    /** The mean of the highest 1 − p of the draws; the draw on the boundary counts in part. */
    public double tailMean(double p) {
        double mass = (1 - p) * sorted.length;
        int boundary = Math.max(0, sorted.length - 1 - (int) mass);
        double excess = 0;
        for (int i = boundary + 1; i < sorted.length; i++) {
            excess += sorted[i] - sorted[boundary];
        }
        return sorted[boundary] + excess / mass;
    }

    public double meanError() {
        return sd / Math.sqrt(sorted.length);
    }

    /** √(p(1 − p)/n) over the density at the quantile. */
    public double quantileError(double p) {
        return Math.sqrt(p * (1 - p) / sorted.length) * sparsity(p);
    }

    /** The error of the quantile less the mean, which allows for their covariance (1 − p)(tail mean − mean)/(n·f). */
    public double quantileLessMeanError(double p) {
        double covariance = (1 - p) * (tailMean(p) - mean) * sparsity(p) / sorted.length;
        double variance = Math.pow(quantileError(p), 2) + Math.pow(meanError(), 2) - 2 * covariance;
        return Math.sqrt(Math.max(0, variance));
    }

    /** sd(max(0, X − quantile))/((1 − p)√n). */
    public double tailMeanError(double p) {
        double quantile = quantile(p);
        double sum = 0;
        double squares = 0;
        for (int i = sorted.length - 1; i >= 0 && sorted[i] > quantile; i--) {
            sum += sorted[i] - quantile;
            squares += (sorted[i] - quantile) * (sorted[i] - quantile);
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / sorted.length)) / ((1 - p) * sorted.length);
    }

    /** One over the density at the p-quantile, from the quantiles three standard errors to either side. */
    private double sparsity(double p) {
        double half = 3 * Math.sqrt(p * (1 - p) / sorted.length);
        double low = Math.max(0, p - half);
        double high = Math.min(1, p + half);
        return (quantile(high) - quantile(low)) / (high - low);
    }
}
