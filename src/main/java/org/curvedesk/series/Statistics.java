package org.curvedesk.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Draws;

/** Descriptive statistics of a time series. NaN is a missing value, and the result where there are too few. */
public final class Statistics {
    private final double[] values;
    private final DoubleSummaryStatistics summary;

    public Statistics(double[] values) {
        this.values = values.clone();
        summary = seen().summaryStatistics();
    }

    private DoubleStream seen() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    public long count() {
        return summary.getCount();
    }

    public double mean() {
        return count() == 0 ? Double.NaN : summary.getAverage();
    }

    public double lowest() {
        return count() == 0 ? Double.NaN : summary.getMin();
    }

    public double highest() {
        return count() == 0 ? Double.NaN : summary.getMax();
    }

    public double sd() {
        return count() < 2 ? Double.NaN : Math.sqrt(squares() / (count() - 1));
    }

    public double meanAbsolute() {
        return seen().map(Math::abs).average().orElse(Double.NaN);
    }

    public double rootMeanSquare() {
        return Math.sqrt(seen().map(value -> value * value).average().orElse(Double.NaN));
    }

    public double rootMedianSquare() {
        return Math.sqrt(new Statistics(seen().map(value -> value * value).toArray()).quantile(0.5));
    }

    public double quantile(double p) {
        return count() == 0 ? Double.NaN : Draws.of(seen().toArray()).quantile(p);
    }

    /** Σ(xₜ − mean)(xₜ₋ₖ − mean)/Σ(xₜ − mean)², over the pairs that are there; NaN for a constant series. */
    public double autocorrelation(int lag) {
        double mean = mean();
        double[] products = IntStream.range(Math.min(lag, values.length), values.length)
                .mapToDouble(t -> (values[t] - mean) * (values[t - lag] - mean))
                .filter(Double::isFinite)
                .toArray();
        return products.length == 0 || highest() == lowest()
                ? Double.NaN
                : Arrays.stream(products).sum() / squares();
    }

    /** The correlation with another series, where both have values. */
    public double correlation(double[] other) {
        Statistics own = new Statistics(IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] + 0 * other[t])
                .toArray());
        Statistics its = new Statistics(IntStream.range(0, values.length)
                .mapToDouble(t -> other[t] + 0 * values[t])
                .toArray());
        double products = IntStream.range(0, values.length)
                .mapToDouble(t -> (values[t] - own.mean()) * (other[t] - its.mean()))
                .filter(Double::isFinite)
                .sum();
        return products / Math.sqrt(own.squares() * its.squares());
    }

    private double squares() {
        double mean = mean();
        return seen().map(value -> (value - mean) * (value - mean)).sum();
    }
}
