package org.curvedesk.debt.frontier;

import java.util.EnumSet;
import java.util.Set;
import org.curvedesk.debt.measure.PathMeasure;

/**
 * What counts as cost and as risk.
 *
 * @param cost whose mean is to be low
 * @param sd whether risk is the standard deviation, and not a CaR measure
 */
public record Goal(PathMeasure cost, PathMeasure riskOf, boolean sd) {
    public static final Goal USUAL = new Goal(PathMeasure.COST, PathMeasure.COST, false);

    Set<PathMeasure> measures() {
        return EnumSet.of(cost, riskOf);
    }
}
