package org.curvedesk.model.afns;

import org.curvedesk.numerics.Gaussian;

/**
 * Krippner's approximation: a yield is the mean of the forward rates b + ω(s)·g((f(s) − b)/ω(s)), where f is the AFNS
 * forward rate. Its derivative by a factor is the mean of Φ(·) times that factor's loading in f.
 */
final class KrippnerPricer implements Measurement.Reversible {
    /** Keeps z finite when the volatilities are fixed at zero. */
    static final double LEAST_OMEGA = 1e-14;

    private final ForwardGrid grid;
    private final double bound;
    private final double[] slopeLoading;
    private final double[] curvatureLoading;
    /** Convexity plus the bound: what is taken off the factors' sum to give f − b. */
    private final double[] offset;

    private final double[] omegas;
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
        omegas = new double[count];
        inverseOmega = new double[count];
        weightedOmega = new double[count];
        for (int j = 0; j < count; j++) {
            double s = grid.nodes[j];
            double decay = Math.exp(-parameters.lambda() * s);
            double omega = Math.max(LEAST_OMEGA, parameters.omega(s, decay));
            slopeLoading[j] = decay;
            curvatureLoading[j] = parameters.lambda() * s * decay;
            offset[j] = (convexity ? parameters.forwardConvexity(s, decay) : 0) + bound;
            omegas[j] = omega;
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
                write(k++, aboveBound, byLevel, bySlope, byCurvature, out);
            }
        }
    }

    /** Turns the integrals up to tenor k into its yield and that yield's derivatives. */
    private void write(int k, double aboveBound, double byLevel, double bySlope, double byCurvature, double[] out) {
        double inverse = grid.inverseYears[k];
        out[STRIDE * k] = bound + aboveBound * inverse;
        out[STRIDE * k + 1] = byLevel * inverse;
        out[STRIDE * k + 2] = bySlope * inverse;
        out[STRIDE * k + 3] = byCurvature * inverse;
    }

    @Override
    public double[][] coefficients() {
        return new double[][] {slopeLoading, curvatureLoading, offset, inverseOmega, {bound}};
    }

    @Override
    public Reversal reversal() {
        return new Backwards();
    }

    private final class Backwards implements Reversal {

        /** Of each node: g, Φ and φ at z. */
        private final double[] values = new double[3 * offset.length];

        private double x1;
        private double x2;
        private double x3;

        @Override
        public void linearise(double level, double slope, double curvature, double[] out) {
            x1 = level;
            x2 = slope;
            x3 = curvature;
            double aboveBound = 0;
            double byLevel = 0;
            double bySlope = 0;
            double byCurvature = 0;
            int k = 0;
            for (int j = 0; j < offset.length; j++) {
                Gaussian.fastDerivatives(z(j, level, slope, curvature), values, 3 * j);
                aboveBound += weightedOmega[j] * values[3 * j];
                double response = grid.weights[j] * values[3 * j + 1];
                byLevel += response;
                bySlope += response * slopeLoading[j];
                byCurvature += response * curvatureLoading[j];
                if (j + 1 == grid.ends[k]) {
                    write(k++, aboveBound, byLevel, bySlope, byCurvature, out);
                }
            }
        }

        /** A node counts in every tenor beyond it, so the derivatives by the four integrals add up from the long end. */
        @Override
        public void reverse(double[] byLinear, double[] byState, double[][] byCoefficient) {
            double[] bySlopeLoading = byCoefficient[0];
            double[] byCurvatureLoading = byCoefficient[1];
            double[] byOffset = byCoefficient[2];
            double[] byInverseOmega = byCoefficient[3];
            double b0 = 0;
            double b1 = 0;
            double b2 = 0;
            double b3 = 0;
            double byLevel = 0;
            double bySlope = 0;
            double byCurvature = 0;
            int k = grid.ends.length - 1;
            for (int j = offset.length - 1; j >= 0; j--) {
                if (k >= 0 && j + 1 == grid.ends[k]) {
                    double inverse = grid.inverseYears[k];
                    byCoefficient[4][0] += byLinear[STRIDE * k];
                    b0 += byLinear[STRIDE * k] * inverse;
                    b1 += byLinear[STRIDE * k + 1] * inverse;
                    b2 += byLinear[STRIDE * k + 2] * inverse;
                    b3 += byLinear[STRIDE * k + 3] * inverse;
                    k--;
                }
                double s = slopeLoading[j];
                double c = curvatureLoading[j];
                double weight = grid.weights[j];
                double cdf = values[3 * j + 1];
                double byG = b0 * weightedOmega[j];
                double byZ = byG * cdf + (b1 + b2 * s + b3 * c) * weight * values[3 * j + 2];
                double byForward = byZ * inverseOmega[j];
                byLevel += byForward;
                bySlope += byForward * s;
                byCurvature += byForward * c;
                bySlopeLoading[j] += byForward * x2 + b2 * weight * cdf;
                byCurvatureLoading[j] += byForward * x3 + b3 * weight * cdf;
                byOffset[j] -= byForward;
                byInverseOmega[j] += byZ * (x1 - offset[j] + x2 * s + x3 * c) - byG * values[3 * j] * omegas[j];
            }
            byState[0] += byLevel;
            byState[1] += bySlope;
            byState[2] += byCurvature;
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
