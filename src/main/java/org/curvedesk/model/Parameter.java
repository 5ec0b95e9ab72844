package org.curvedesk.model;

import org.curvedesk.base.Words;

/** A model parameter's name and unit. */
public record Parameter(String name, Unit unit) {
    /** What a parameter measures. */
    public enum Unit {
        /** A rate or a rate's volatility: a decimal in the code, percent to the user. */
        RATE,
        PER_YEAR,
        NUMBER
    }

    /** A value in the user's unit. */
    public String shown(double value) {
        return unit == Unit.RATE ? Words.percent(value) : Words.number(value);
    }

    /** The warning for an estimate that ended on a limit of the search. */
    public String onLimit(double value) {
        return "The estimate of " + name + " sits on its limit of " + shown(value) + ": the data do not pin it down.";
    }
}
