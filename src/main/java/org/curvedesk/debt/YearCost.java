package org.curvedesk.debt;

import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;

/**
 * One year's cost of the debt.
 *
 * @param absolute the quantile at the chosen level
 * @param relative that quantile less the mean
 * @param tail the mean beyond that quantile
 */
public record YearCost(int year, Distribution cost, Measure mean, Measure absolute, Measure relative, Measure tail) {
    /** A simulated figure and its Monte Carlo standard error. */
    public record Measure(double value, double error) {}

    static YearCost of(int year, double[] costs, double level) {
        Draws draws = Draws.of(costs);
        if (!Double.isFinite(draws.sd())) {
            throw new InputException("the cost in year " + year
                    + " is not finite on some paths: the model's rates explode over this horizon");
        }
        double quantile = draws.quantile(level);
        return new YearCost(
                year,
                new Distribution(draws),
                new Measure(draws.mean(), draws.meanError()),
                new Measure(quantile, draws.quantileError(level)),
                new Measure(quantile - draws.mean(), draws.quantileLessMeanError(level)),
                new Measure(draws.tailMean(level), draws.tailMeanError(level)));
    }
}
