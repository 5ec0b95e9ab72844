package org.curvedesk.debt.frontier;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.strategy.Capacity;

/**
 * One thing that a strategy must keep to on the centre path.
 *
 * @param subject the tenor or instrument that it is about, if any
 * @param bounds one for each year, or one alone for a share or for the horizon
 */
public record Limit(Kind kind, String subject, List<Double> bounds) {

    /** Amounts are loosened by a tenth. */
    private static final double STEP = 0.1;

    /** Of a step. */
    private static final double ROUNDING = 1e-8;

    /** In the order of the work that a check takes. */
    public enum Kind {
        LEAST_SHARE(-1, 0.05),
        MOST_SHARE(1, 0.05),
        NEED(1, 0),
        LEAST(-1, 0),
        MOST(1, 0),
        DUE(1, 0.01),
        REFINANCING(1, 0.01),
        LEAST_DURATION(-1, 0.25),
        MOST_DURATION(1, 0.25);

        /** 1 for a ceiling, −1 for a floor. */
        private final int side;

        /** By how much it is loosened; 0 for an amount. */
        private final double step;

        Kind(int side, double step) {
            this.side = side;
            this.step = step;
        }
    }

    public Limit {
        bounds = List.copyOf(bounds);
    }

    /** For each bound, how far the plan is beyond it, in steps of loosening; below zero there is room. */
    double[] excess(Plan plan, int horizon) {
        double[] excess = new double[bounds.size()];
        Arrays.setAll(excess, i -> excess(plan, horizon, i));
        return excess;
    }

    private double excess(Plan plan, int horizon, int i) {
        double value = switch (kind) {
            case LEAST_SHARE, MOST_SHARE -> plan.strategy.mix().getOrDefault(subject, 0.0);
            case NEED -> plan.need(i + 1);
            case LEAST, MOST -> plan.sales(subject, i + 1);
            case DUE -> plan.maturingShare(i + 1);
            case REFINANCING -> plan.maturingShare(horizon);
            case LEAST_DURATION, MOST_DURATION -> plan.indicators(horizon).duration();
        };
        double step = kind.step > 0 ? kind.step : Math.max(1e-9, STEP * Math.abs(bounds.get(i)));
        return Double.isNaN(value) ? 1 : kind.side * (value - bounds.get(i)) / step;
    }

    /** Whether it is on an amount, and a plan that has been worked out up to this year breaks it there. */
    boolean breaksAmount(Plan plan, int year) {
        return kind.step == 0 && excess(plan, year, year - 1) > ROUNDING;
    }

    /** 0 if the plan keeps to it; else the sum of its excesses. */
    double breach(Plan plan, int horizon) {
        return Arrays.stream(excess(plan, horizon))
                .filter(excess -> excess > ROUNDING)
                .sum();
    }

    boolean isCapacity() {
        return kind == Kind.LEAST || kind == Kind.MOST;
    }

    /** A capacity with this end of it one step looser. */
    Capacity loosened(Capacity given) {
        return kind == Kind.MOST ? new Capacity(given.least(), loosened()) : new Capacity(loosened(), given.most());
    }

    /** Its first bound, one step looser. */
    double loosened() {
        return bounds.get(0) + kind.side * (kind.step > 0 ? kind.step : STEP * bounds.get(0));
    }

    /** "the capacity of 30Y". */
    public String name() {
        return switch (kind) {
            case LEAST_SHARE -> "the least share of " + subject;
            case MOST_SHARE -> "the most share of " + subject;
            case NEED -> "the gross financing need";
            case LEAST -> "the minimum of " + subject;
            case MOST -> "the capacity of " + subject;
            case DUE -> "the share due within a year";
            case REFINANCING -> "the share due at the horizon";
            case LEAST_DURATION -> "the least duration";
            case MOST_DURATION -> "the most duration";
        };
    }

    /** "at most £25 bn a year". */
    public String terms(DoubleFunction<String> amount) {
        DoubleFunction<String> spell = switch (kind) {
            case NEED, LEAST, MOST -> amount;
            case LEAST_SHARE, MOST_SHARE, DUE, REFINANCING -> share -> Words.percent(Math.rint(1e3 * share) / 1e3);
            case LEAST_DURATION, MOST_DURATION -> years -> Words.number(years) + " years";
        };
        String lowest = spell.apply(Collections.min(bounds));
        String highest = spell.apply(Collections.max(bounds));
        return (kind.side > 0 ? "at most " : "at least ")
                + lowest
                + (!lowest.equals(highest) ? " to " + highest + ", by year" : kind.step == 0 ? " a year" : "");
    }

    /** The step by which it is loosened: "10 % more". */
    public String step() {
        String size = kind.step == 0
                ? Words.percent(STEP)
                : kind == Kind.LEAST_DURATION || kind == Kind.MOST_DURATION
                        ? Words.number(kind.step) + " years"
                        : Words.count(Math.round(100 * kind.step), "point");
        return size + (kind.side > 0 ? " more" : " less");
    }
}
