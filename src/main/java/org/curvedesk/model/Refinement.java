package org.curvedesk.model;

/** The options that only some models have. */
public enum Refinement {
    NOISE_BY_TENOR("A measurement error for each tenor"),
    ITERATED_FILTER("Iterate the filter on each date"),
    BIAS_CORRECTION("Correct mean reversion for the short sample"),
    BOOTSTRAP("Resample past shocks instead of normal ones"),
    KALMAN_FILTER("Let every forward rate have an error (Kalman filter)"),
    SOFTPLUS("Softplus instead of the normal hockey stick"),
    UNGUARDED("Unguarded: keep the plain estimate, even if its scenarios are implausible"),
    WITHOUT_ROOT_WALK("Leave the root walk out of the pool");

    private final String description;

    Refinement(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
