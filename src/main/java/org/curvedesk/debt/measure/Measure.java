package org.curvedesk.debt.measure;

import org.curvedesk.numerics.Draws;

/** A simulated figure and its Monte Carlo standard error. */
public record Measure(double value, double error) {
    public static final Measure NONE = new Measure(Double.NaN, Double.NaN);

    public static Measure meanOf(Draws draws) {
        return new Measure(draws.mean(), draws.meanError());
    }

    static Measure quantileOf(Draws draws, double level) {
        return new Measure(draws.quantile(level), draws.quantileError(level));
    }
}
