package org.curvedesk.model.afns;

/** The measurement equation: yields from factors, and for the filter their derivatives. Thread-safe. */
interface Measurement {
    /** Doubles a tenor in {@link #linearise}'s output. */
    int STRIDE = 4;

    void price(double level, double slope, double curvature, double[] yields);

    /** Whether the derivatives are the same in every state. */
    default boolean isLinear() {
        return false;
    }

    /** Writes, for each tenor in turn, its yield and that yield's derivatives by level, slope and curvature. */
    void linearise(double level, double slope, double curvature, double[] out);
}
