package org.curvedesk.debt.measure;

import org.curvedesk.numerics.Draws;

/** The ways to say how bad a year's cost can be, at a confidence level. */
public enum RiskMeasure {
    /** The quantile. */
    ABSOLUTE("Absolute CaR"),
    /** The quantile less the mean. */
    RELATIVE("Relative CaR"),
    /** The mean beyond the quantile. */
    TAIL("Tail CaR"),
    /** The quantile of the rise from the year before; year 1 has none. */
    YEAR_ON_YEAR("Year-on-year CaR");

    private final String title;

    RiskMeasure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The measure of one year, given that year's sorted costs and all costs by year index and path. */
    public Measure of(Draws draws, double[][] costs, int index, double level) {
        return switch (this) {
            case ABSOLUTE -> Measure.quantileOf(draws, level);
            case RELATIVE -> new Measure(draws.quantile(level) - draws.mean(), draws.quantileLessMeanError(level));
            case TAIL -> new Measure(draws.tailMean(level), draws.tailMeanError(level));
            case YEAR_ON_YEAR ->
                index == 0
                        ? Measure.NONE
                        : Measure.quantileOf(Draws.ofDifference(costs[index], costs[index - 1]), level);
        };
    }
}
