package org.curvedesk.backtest.cost;

import java.time.LocalDate;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.numerics.Distribution;

/**
 * One year's cost as it was foreseen at an origin, and as it came.
 *
 * @param rank the share of the simulated costs below the realised one; ties count half
 */
public record CostOutcome(
        LocalDate origin, int year, double mean, double sd, double car, double realised, double rank) {
    private static final double ROUNDING = 1e-9;
    private static final double RARE = 0.01;
    private static final double FAR_DEVIATIONS = 4;

    static CostOutcome of(LocalDate origin, YearCost foreseen, double realised) {
        Distribution cost = foreseen.cost();
        double slack = ROUNDING * Math.abs(realised);
        return new CostOutcome(
                origin,
                foreseen.year(),
                cost.mean(),
                cost.sd(),
                foreseen.risk(RiskMeasure.ABSOLUTE).value(),
                realised,
                (cost.cdf(realised - slack) + cost.cdf(realised + slack)) / 2);
    }

    /** The realised cost less the absolute CaR. */
    public double excess() {
        return realised - car;
    }

    public boolean breached() {
        return excess() > ROUNDING * Math.abs(realised);
    }

    /** Standard deviations above the mean. */
    public double deviations() {
        return (realised - mean) / sd;
    }

    /**
     * Far above the mean, and with a chance under 1 % of coming once in so many independent tries. The limit is strict because
     * overlapping origins and three years give more tries than that.
     */
    boolean unforeseen(int tries) {
        return breached() && tries * (1 - rank) < RARE && deviations() > FAR_DEVIATIONS;
    }
}
