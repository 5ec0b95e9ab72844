package org.curvedesk.model.afns;

import org.curvedesk.numerics.Gaussian;

/**
 * Krippner's approximation: a yield is the mean of the forward rates b + ω(s)·g((f(s) − b)/ω(s)), where f is the AFNS
 * forward rate. Its derivative by a factor is the mean of Φ(·) times that factor's loading in f.
 */
final class KrippnerPricer implements Measurement {
    /** Keeps z finite when the volatilities are fixed at zero. */
    static final double LEAST_OMEGA = 1e-14;

    private final ForwardGrid grid;
    private final double bound;
    private final double[] slopeLoading;
    private final double[] curvatureLoading;
    /** Convexity plus the bound: what is taken off the factors' sum to give f − b. */
    private final double[] offset;

    private final double[] inverseOmega;
    private final double[] weightedOmega;

    KrippnerPricer(AfnsParameters parameters, ForwardGrid grid) {
        this(parameters, grid, true);
    }

    /** Without convexity, a "yield" is the mean expected short rate under the pricing measure: E[I]/τ. */
    KrippnerPricer(AfnsParameters parameters, ForwardGrid grid, boolean convexity) {
        this.grid = grid;
        bound = parameters.bound();
        int count = grid.nodes.length;
        slopeLoading = new double[count];
        curvatureLoading = new double[count];
        offset = new double[count];
        inverseOmega = new double[count];
        weightedOmega = new double[count];
        for (int j = 0; j < count; j++) {
            double s = grid.nodes[j];
            double decay = Math.exp(-parameters.lambda() * s);
            double omega = Math.max(LEAST_OMEGA, parameters.omega(s, decay));
            slopeLoading[j] = decay;
            curvatureLoading[j] = parameters.lambda() * s * decay;
            offset[j] = (convexity ? parameters.forwardConvexity(s, decay) : 0) + bound;
            inverseOmega[j] = 1 / omega;
            weightedOmega[j] = grid.weights[j] * omega;
        }
    }

    @Override
    public void price(double level, double slope, double curvature, double[] yields) {
        double aboveBound = 0;
        int k = 0;
        for (int j = 0; j < offset.length; j++) {
            aboveBound += weightedOmega[j] * Gaussian.fastG(z(j, level, slope, curvature));
            if (j + 1 == grid.ends[k]) {
                yields[k] = bound + aboveBound * grid.inverseYears[k];
                k++;
            }
        }
    }

    @Override
    public void linearise(double level, double slope, double curvature, double[] out) {
        double aboveBound = 0;
        double byLevel = 0;
        double bySlope = 0;
        double byCurvature = 0;
        int k = 0;
        for (int j = 0; j < offset.length; j++) {
            double z = z(j, level, slope, curvature);
            aboveBound += weightedOmega[j] * Gaussian.fastG(z);
            double response = grid.weights[j] * Gaussian.fastCdf(z);
            byLevel += response;
            bySlope += response * slopeLoading[j];
            byCurvature += response * curvatureLoading[j];
            if (j + 1 == grid.ends[k]) {
                double inverse = grid.inverseYears[k];
                out[STRIDE * k] = bound + aboveBound * inverse;
                out[STRIDE * k + 1] = byLevel * inverse;
                out[STRIDE * k + 2] = bySlope * inverse;
                out[STRIDE * k + 3] = byCurvature * inverse;
                k++;
            }
        }
    }

    /** The loadings of the shadow rate at node j on slope and curvature. */
    double slopeLoading(int j) {
        return slopeLoading[j];
    }

    double curvatureLoading(int j) {
        return curvatureLoading[j];
    }

    double inverseOmega(int j) {
        return inverseOmega[j];
    }

    /** (f − b)/ω at node j. */
    double z(int j, double level, double slope, double curvature) {
        return (level - offset[j] + slope * slopeLoading[j] + curvature * curvatureLoading[j]) * inverseOmega[j];
    }
}
