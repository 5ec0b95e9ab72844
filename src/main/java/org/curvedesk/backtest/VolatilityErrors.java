package org.curvedesk.backtest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.series.Statistics;

/** A backtest's forecasts of volatility against the volatility that followed (Feunou et al., Figure 6). */
public record VolatilityErrors(Statistics forecast, Statistics realised, Statistics errors) {
    /** The width of a normal distribution's 90 % band. */
    private static final double DEVIATIONS = 3.2897;

    /** The realised one is the root of the sum of squared changes from origin to target, at the frequency of {@code unsampled}. */
    public static VolatilityErrors of(TrackRecord record, YieldPanel unsampled) {
        double[] yields = unsampled.column(unsampled.tenors().indexOf(record.tenor()));
        double[] forecast = record.outcomes().stream()
                .mapToDouble(outcome -> (outcome.p95() - outcome.p5()) / DEVIATIONS)
                .toArray();
        double[] realised = record.outcomes().stream()
                .mapToDouble(outcome -> {
                    double[] seen = Arrays.stream(
                                    yields,
                                    unsampled.nearest(outcome.origin()),
                                    unsampled.nearest(outcome.target()) + 1)
                            .filter(Double::isFinite)
                            .toArray();
                    return Math.sqrt(IntStream.range(1, seen.length)
                            .mapToDouble(i -> Math.pow(seen[i] - seen[i - 1], 2))
                            .sum());
                })
                .toArray();
        return new VolatilityErrors(
                new Statistics(forecast),
                new Statistics(realised),
                new Statistics(MathArrays.ebeSubtract(forecast, realised)));
    }
}
