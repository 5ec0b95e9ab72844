package org.curvedesk.model;

/** A model parameter's name and unit. */
public record Parameter(String name, Unit unit) {
    /** What a parameter measures. */
    public enum Unit {
        /** A rate or a rate's volatility: a decimal in the code, percent to the user. */
        RATE,
        PER_YEAR
    }
}
