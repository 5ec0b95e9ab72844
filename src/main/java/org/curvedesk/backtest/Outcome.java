package org.curvedesk.backtest;

import java.time.LocalDate;

/**
 * One past forecast of one yield, and what came.
 *
 * @param start the yield at the origin, which is the random walk's forecast
 * @param rank the share of the forecast distribution below the outcome; never quite 0 or 1
 */
public record Outcome(
        LocalDate origin,
        LocalDate target,
        double start,
        double forecast,
        double p5,
        double p95,
        double actual,
        double rank,
        double crps) {
    /** Outcome less forecast. */
    public double error() {
        return actual - forecast;
    }

    /** Whether the outcome lies outside the central band that should hold this share. */
    public boolean isException(double level) {
        return Math.abs(rank - 0.5) > level / 2;
    }
}
