package org.curvedesk.model.afns;

/** y(τ) = X₁ + X₂·slope loading + X₃·curvature loading − A(τ)/τ (A3). */
final class AfnsPricer implements Measurement {
    private final double[] slopeLoading;
    private final double[] curvatureLoading;
    private final double[] convexity;

    AfnsPricer(AfnsParameters parameters, double[] years) {
        slopeLoading = new double[years.length];
        curvatureLoading = new double[years.length];
        convexity = new double[years.length];
        for (int k = 0; k < years.length; k++) {
            slopeLoading[k] = AfnsParameters.slopeLoading(parameters.lambda(), years[k]);
            curvatureLoading[k] = AfnsParameters.curvatureLoading(parameters.lambda(), years[k]);
            convexity[k] = parameters.yieldConvexity(years[k]);
        }
    }

    @Override
    public void price(double[] state, double[] yields) {
        double curvature = state.length > 2 ? state[2] : 0;
        for (int k = 0; k < convexity.length; k++) {
            yields[k] = rate(k, state[0], state[1], curvature);
        }
    }

    @Override
    public void linearise(double level, double slope, double curvature, double[] out) {
        for (int k = 0; k < convexity.length; k++) {
            out[STRIDE * k] = rate(k, level, slope, curvature);
            out[STRIDE * k + 1] = 1;
            out[STRIDE * k + 2] = slopeLoading[k];
            out[STRIDE * k + 3] = curvatureLoading[k];
        }
    }

    private double rate(int k, double level, double slope, double curvature) {
        return level + slope * slopeLoading[k] + curvature * curvatureLoading[k] - convexity[k];
    }
}
