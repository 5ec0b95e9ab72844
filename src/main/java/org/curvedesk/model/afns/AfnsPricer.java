package org.curvedesk.model.afns;

import org.curvedesk.curve.NelsonSiegel;

/** y(τ) = X₁ + X₂·slope loading + X₃·curvature loading − A(τ)/τ (A3). Plain Nelson-Siegel has no A. */
final class AfnsPricer implements Measurement {
    private final double[] slopeLoading;
    private final double[] curvatureLoading;
    private final double[] convexity;

    AfnsPricer(AfnsParameters parameters, double[] years, boolean arbitrageFree) {
        slopeLoading = new double[years.length];
        curvatureLoading = new double[years.length];
        convexity = new double[years.length];
        for (int k = 0; k < years.length; k++) {
            slopeLoading[k] = NelsonSiegel.slope(parameters.lambda(), years[k]);
            curvatureLoading[k] = NelsonSiegel.curvature(parameters.lambda(), years[k]);
            convexity[k] = arbitrageFree ? parameters.yieldConvexity(years[k]) : 0;
        }
    }

    @Override
    public void price(double level, double slope, double curvature, double[] yields) {
        for (int k = 0; k < convexity.length; k++) {
            yields[k] = rate(k, level, slope, curvature);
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

    @Override
    public boolean isLinear() {
        return true;
    }

    private double rate(int k, double level, double slope, double curvature) {
        return level + slope * slopeLoading[k] + curvature * curvatureLoading[k] - convexity[k];
    }
}
