package org.curvedesk.curve;

/** The Nelson-Siegel loadings of a yield of τ years, for a decay λ per year. The level's is 1. */
public final class NelsonSiegel {
    /** The λτ at which the curvature loading peaks. */
    public static final double HUMP = 1.7932821329;
    /** Puts the hump at 30 months: 0.0598 a month. */
    public static final double USUAL_DECAY = 0.7173;

    private NelsonSiegel() {}

    /** (1 − e^(−λτ))/(λτ). */
    public static double slope(double lambda, double years) {
        return -Math.expm1(-lambda * years) / (lambda * years);
    }

    /** (1 − e^(−λτ))/(λτ) − e^(−λτ). */
    public static double curvature(double lambda, double years) {
        return slope(lambda, years) - Math.exp(-lambda * years);
    }
}
