package org.curvedesk.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;

/**
 * How a shadow-rate model's bound is chosen.
 *
 * @param typed the bound under {@link Rule#TYPED}, until the first step
 * @param steps under that rule, the bound from each of some dates on
 */
public record LowerBound(Rule rule, double typed, NavigableMap<LocalDate, Double> steps) {
    public static final LowerBound LOWEST = new LowerBound(Rule.LOWEST, 0, new TreeMap<>());
    public static final LowerBound ESTIMATE = new LowerBound(Rule.ESTIMATE, 0, new TreeMap<>());

    private static final double STEPS_PER_UNIT = 2000; // 5 bp

    /** The ways to choose. */
    public enum Rule {
        LOWEST,
        TYPED,
        ESTIMATE
    }

    public LowerBound {
        steps = Collections.unmodifiableNavigableMap(new TreeMap<>(steps));
        if (!Stream.concat(Stream.of(typed), steps.values().stream()).allMatch(rate -> Math.abs(rate) <= 0.5)) {
            throw new InputException("the lower bound must lie between -50 % and 50 %");
        }
    }

    public static LowerBound at(double rate) {
        return stepping(rate, Map.of());
    }

    public static LowerBound stepping(double first, Map<LocalDate, Double> steps) {
        return new LowerBound(Rule.TYPED, first, new TreeMap<>(steps));
    }

    /** How far the bound on a date lies from the first one. */
    public double stepOn(LocalDate date) {
        Map.Entry<LocalDate, Double> last = steps.floorEntry(date);
        return last == null ? 0 : last.getValue() - typed;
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
