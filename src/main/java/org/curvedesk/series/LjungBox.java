package org.curvedesk.series;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Q = n(n + 2)·Σρₖ²/(n − k), and the chance of so large a Q without autocorrelation. NaN for a constant series. */
public record LjungBox(double statistic, double probability) {
    public static final int USUAL_LAGS = 10;

    public static LjungBox of(double[] series, int lags) {
        Statistics values = new Statistics(series);
        double n = (double) values.count();
        double q = n
                * (n + 2)
                * IntStream.rangeClosed(1, lags)
                        .mapToDouble(lag -> Math.pow(values.autocorrelation(lag), 2) / (n - lag))
                        .sum();
        return new LjungBox(q, RegularizedGamma.Q.value(lags / 2.0, q / 2));
    }
}
