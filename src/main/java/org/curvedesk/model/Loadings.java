package org.curvedesk.model;

import java.util.Arrays;

/** How much each yield moves with each factor. Under a bound that depends on the state. */
public final class Loadings {
    private static final double BUMP = 1e-5;

    private Loadings() {}

    /** ∂y/∂X by factor and maturity, by central differences. */
    public static double[][] at(CurvePricer pricer, int maturities, double[] state, int factors) {
        double[][] loadings = new double[factors][maturities];
        double[] down = new double[maturities];
        for (int factor = 0; factor < factors; factor++) {
            double[] moved = state.clone();
            double[] up = loadings[factor];
            moved[factor] = state[factor] + BUMP;
            pricer.price(moved, up);
            moved[factor] = state[factor] - BUMP;
            pricer.price(moved, down);
            Arrays.setAll(up, k -> (up[k] - down[k]) / (2 * BUMP));
        }
        return loadings;
    }
}
