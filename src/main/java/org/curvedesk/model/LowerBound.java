package org.curvedesk.model;

import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;

/** How a shadow-rate model's bound is chosen; {@code typed} counts only under {@link Rule#TYPED}. */
public record LowerBound(Rule rule, double typed) {
    public static final LowerBound LOWEST = new LowerBound(Rule.LOWEST, 0);
    public static final LowerBound ESTIMATE = new LowerBound(Rule.ESTIMATE, 0);

    private static final double STEPS_PER_UNIT = 2000; // 5 bp

    /** The ways to choose. */
    public enum Rule {
        LOWEST,
        TYPED,
        ESTIMATE
    }

    public static LowerBound at(double rate) {
        if (!(Math.abs(rate) <= 0.5)) {
            throw new InputException("the lower bound must lie between -50 % and 50 %");
        }
        return new LowerBound(Rule.TYPED, rate);
    }

    /** The typed bound; otherwise the lowest yield, or zero if that is lower, rounded down to 5 bp. */
    public double on(YieldPanel panel) {
        if (rule == Rule.TYPED) {
            return typed;
        }
        double lowest = Math.min(0, panel.values().min().orElseThrow());
        return Math.floor(lowest * STEPS_PER_UNIT + 1e-9) / STEPS_PER_UNIT;
    }
}
