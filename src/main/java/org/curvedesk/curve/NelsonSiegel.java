package org.curvedesk.curve;

import java.util.Arrays;
import java.util.List;

/** The Nelson-Siegel loadings of a yield of τ years, for a decay λ per year. The level's is 1. */
public final class NelsonSiegel {
    /** The λτ at which the curvature loading peaks. */
    public static final double HUMP = 1.7932821329;
    /** Puts the hump at 30 months: 0.0598 a month. */
    public static final double USUAL_DECAY = 0.7173;

    public static final List<String> FACTORS = List.of("Level", "Slope", "Curvature");

    private NelsonSiegel() {}

    /** The three loadings, by factor and maturity. */
    public static double[][] loadings(double lambda, double[] years) {
        return new double[][] {
            Arrays.stream(years).map(t -> 1).toArray(),
            Arrays.stream(years).map(t -> slope(lambda, t)).toArray(),
            Arrays.stream(years).map(t -> curvature(lambda, t)).toArray()
        };
    }

    /** (1 − e^(−λτ))/(λτ). */
    public static double slope(double lambda, double years) {
        return -Math.expm1(-lambda * years) / (lambda * years);
    }

    /** (1 − e^(−λτ))/(λτ) − e^(−λτ). */
    public static double curvature(double lambda, double years) {
        return slope(lambda, years) - Math.exp(-lambda * years);
    }
}
