package org.curvedesk.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.numerics.LeastSquares;

/**
 * The augmented Dickey-Fuller test with a constant: Δxₜ = c + γxₜ₋₁ + Σδᵢ·Δxₜ₋ᵢ, with the lags chosen by AIC.
 *
 * @param statistic the t-value of γ; NaN for a short or constant series
 * @param critical its 5 % critical value, from MacKinnon's (2010) response surface
 */
public record DickeyFuller(double statistic, int lags, double critical) {
    private static final int SHORTEST = 16;

    public static DickeyFuller of(double[] series) {
        if (series.length < SHORTEST) {
            return new DickeyFuller(Double.NaN, 0, Double.NaN);
        }
        int most = Math.min(series.length / 2 - 4, (int) Math.ceil(12 * Math.pow(series.length / 100.0, 0.25)));
        int compared = series.length - 1 - most;
        int lags = IntStream.rangeClosed(0, most)
                .boxed()
                .min(Comparator.comparingDouble(
                        each -> compared * Math.log(regress(series, each, most).squares()) + 2 * each))
                .orElseThrow();
        LeastSquares fit = regress(series, lags, lags);
        double n = series.length - 1.0 - lags;
        return new DickeyFuller(
                fit.coefficients()[1] / fit.standardError(1),
                lags,
                -2.86154 - 2.8903 / n - 4.234 / (n * n) - 40.04 / (n * n * n));
    }

    /** Whether a unit root is rejected at 5 %. */
    public boolean stationary() {
        return statistic < critical;
    }

    private static LeastSquares regress(double[] x, int lags, int skipped) {
        Function<IntToDoubleFunction, double[]> column = value ->
                IntStream.range(1 + skipped, x.length).mapToDouble(value).toArray();
        double[][] columns = new double[2 + lags][];
        Arrays.setAll(columns, j -> column.apply(t -> j == 0 ? 1 : j == 1 ? x[t - 1] : x[t - j + 1] - x[t - j]));
        return new LeastSquares(columns, column.apply(t -> x[t] - x[t - 1]));
    }
}
