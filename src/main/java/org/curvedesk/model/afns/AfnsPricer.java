package org.curvedesk.model.afns;

import org.curvedesk.curve.NelsonSiegel;

/** y(τ) = X₁ + X₂·slope loading + X₃·curvature loading − A(τ)/τ (A3). Plain Nelson-Siegel has no A. */
final class AfnsPricer implements Measurement.Reversible {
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

    @Override
    public double[][] coefficients() {
        return new double[][] {slopeLoading, curvatureLoading, convexity};
    }

    @Override
    public int keptLength() {
        return STRIDE * convexity.length;
    }

    @Override
    public void reverse(double[] state, double[] kept, double[] byLinear, double[] byState, double[][] byCoefficient) {
        for (int k = 0; k < convexity.length; k++) {
            double byYield = byLinear[STRIDE * k];
            byState[0] += byYield;
            byState[1] += byYield * slopeLoading[k];
            byState[2] += byYield * curvatureLoading[k];
            byCoefficient[0][k] += byYield * state[1] + byLinear[STRIDE * k + 2];
            byCoefficient[1][k] += byYield * state[2] + byLinear[STRIDE * k + 3];
            byCoefficient[2][k] -= byYield;
        }
    }

    private double rate(int k, double level, double slope, double curvature) {
        return level + slope * slopeLoading[k] + curvature * curvatureLoading[k] - convexity[k];
    }
}
