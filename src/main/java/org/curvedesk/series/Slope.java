package org.curvedesk.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The slope of y on x and a constant, with Newey and West's standard error. Both are NaN from too few pairs. */
public record Slope(double value, double standardError, int count) {
    private static final int FEWEST = 24;

    /** Pairs with a NaN are left out; Bartlett's weights reach zero after {@code lags}. */
    public static Slope of(double[] x, double[] y, int lags) {
        int[] kept = IntStream.range(0, x.length)
                .filter(t -> !Double.isNaN(x[t] + y[t]))
                .toArray();
        if (kept.length < FEWEST) {
            return new Slope(Double.NaN, Double.NaN, kept.length);
        }
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(kept).forEach(t -> line.addData(x[t], y[t]));
        double mean = Arrays.stream(kept).mapToDouble(t -> x[t]).average().orElseThrow();
        double[] scores = new double[x.length];
        Arrays.stream(kept).forEach(t -> scores[t] = (x[t] - mean) * (y[t] - line.predict(x[t])));
        double variance = 0;
        for (int lag = 0; lag <= lags; lag++) {
            for (int t = lag; t < scores.length; t++) {
                variance += (lag == 0 ? 1 : 2) * (1 - lag / (lags + 1.0)) * scores[t] * scores[t - lag];
            }
        }
        return new Slope(line.getSlope(), Math.sqrt(variance) / line.getXSumSquares(), kept.length);
    }
}
