package org.curvedesk.backtest;

import org.apache.commons.math3.distribution.TDistribution;
import org.curvedesk.series.Statistics;

/**
 * The test that two forecasts are equally good, with the small-sample factor of Harvey, Leybourne and Newbold (1997).
 *
 * @param probability two-sided, from Student's t
 */
public record DieboldMariano(double statistic, double probability) {
    static final DieboldMariano NONE = new DieboldMariano(Double.NaN, Double.NaN);

    /** From the differences in loss, of which those less than {@code reach} apart are correlated by overlap. */
    static DieboldMariano of(double[] losses, int reach) {
        int n = losses.length;
        Statistics statistics = new Statistics(losses);
        double plain = 1;
        double tapered = 1;
        for (int lag = 1; lag < reach; lag++) {
            plain += 2 * statistics.autocorrelation(lag);
            tapered += 2 * statistics.autocorrelation(lag) * (1 - lag / (double) reach);
        }
        // The plain sum can be negative; Bartlett's weights never are.
        double variance = (plain > 0 ? plain : tapered) * Math.pow(statistics.sd(), 2) * (n - 1) / n / n;
        double statistic = statistics.mean()
                / Math.sqrt(variance)
                * Math.sqrt((n + 1 - 2.0 * reach + reach * (reach - 1.0) / n) / n);
        return Double.isFinite(statistic)
                ? new DieboldMariano(
                        statistic, 2 * new TDistribution(null, n - 1).cumulativeProbability(-Math.abs(statistic)))
                : NONE;
    }
}
