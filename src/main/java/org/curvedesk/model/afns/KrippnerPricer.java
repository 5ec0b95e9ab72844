package org.curvedesk.model.afns;

import java.util.Arrays;
import org.curvedesk.numerics.Gaussian;
import org.curvedesk.numerics.Vectors;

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
    public void price(double[][] states, double[][] yields, int first) {
        double[] z = new double[states[0].length];
        double[] work = new double[z.length];
        double[] aboveBound = new double[z.length];
        int k = 0;
        for (int j = 0; j < offset.length; j++) {
            z(j, states[0], states[1], states[2], z);
            Gaussian.addG(aboveBound, weightedOmega[j], z, work);
            if (j + 1 == grid.ends[k]) {
                Arrays.fill(work, bound);
                Vectors.addTo(work, grid.inverseYears[k], aboveBound);
                System.arraycopy(work, 0, yields[k++], first, work.length);
            }
        }
    }

    /** A long enough output also gets each node's ω·g, Φ and φ, times its weight. */
    @Override
    public void linearise(double level, double slope, double curvature, double[] out) {
        boolean keep = out.length == keptLength();
        int kept = STRIDE * grid.ends.length;
        double aboveBound = 0;
        double byLevel = 0;
        double bySlope = 0;
        double byCurvature = 0;
        int k = 0;
        int end = grid.ends[0];
        for (int j = 0; j < offset.length; j++) {
            double z = z(j, level, slope, curvature);
            int cell = Gaussian.cell(z);
            double forward = weightedOmega[j] * Gaussian.g(cell, z);
            double response = grid.weights[j] * Gaussian.cdf(cell, z);
            if (keep) {
                double bend = grid.weights[j] * Gaussian.pdf(cell, z);
                out[kept + 3 * j] = forward;
                out[kept + 3 * j + 1] = response;
                out[kept + 3 * j + 2] = bend;
            }
            aboveBound += forward;
            byLevel += response;
            bySlope += response * slopeLoading[j];
            byCurvature += response * curvatureLoading[j];
            if (j + 1 == end) {
                double inverse = grid.inverseYears[k];
                out[STRIDE * k] = bound + aboveBound * inverse;
                out[STRIDE * k + 1] = byLevel * inverse;
                out[STRIDE * k + 2] = bySlope * inverse;
                out[STRIDE * k + 3] = byCurvature * inverse;
                end = ++k < grid.ends.length ? grid.ends[k] : 0;
            }
        }
    }

    @Override
    public int keptLength() {
        return STRIDE * grid.ends.length + 3 * offset.length;
    }

    @Override
    public double[][] coefficients() {
        return new double[][] {slopeLoading, curvatureLoading, offset, omegas, {bound}};
    }

    /** A node counts in every tenor beyond it, so the derivatives by the four integrals add up from the long end. */
    @Override
    public void reverse(double[] state, double[] kept, double[] byLinear, double[] byState, double[][] byCoefficient) {
        double[] bySlopeLoading = byCoefficient[0];
        double[] byCurvatureLoading = byCoefficient[1];
        double[] byOffset = byCoefficient[2];
        double[] byOmega = byCoefficient[3];
        double level = state[0];
        double slope = state[1];
        double curvature = state[2];
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        double byLevel = 0;
        double bySlope = 0;
        double byCurvature = 0;
        int k = grid.ends.length;
        int end = offset.length;
        int at = STRIDE * k;
        for (int j = offset.length - 1; j >= 0; j--) {
            if (j + 1 == end) {
                double inverse = grid.inverseYears[--k];
                byCoefficient[4][0] += byLinear[STRIDE * k];
                b0 += byLinear[STRIDE * k] * inverse;
                b1 += byLinear[STRIDE * k + 1] * inverse;
                b2 += byLinear[STRIDE * k + 2] * inverse;
                b3 += byLinear[STRIDE * k + 3] * inverse;
                end = k > 0 ? grid.ends[k - 1] : 0;
            }
            double s = slopeLoading[j];
            double c = curvatureLoading[j];
            double z = z(j, level, slope, curvature);
            double response = kept[at + 3 * j + 1];
            double byForward = b0 * response + (b1 + b2 * s + b3 * c) * kept[at + 3 * j + 2] * inverseOmega[j];
            byOmega[j] += b0 * kept[at + 3 * j] * inverseOmega[j] - byForward * z;
            byLevel += byForward;
            bySlope += byForward * s;
            byCurvature += byForward * c;
            bySlopeLoading[j] += byForward * slope + b2 * response;
            byCurvatureLoading[j] += byForward * curvature + b3 * response;
            byOffset[j] -= byForward;
        }
        byState[0] += byLevel;
        byState[1] += bySlope;
        byState[2] += byCurvature;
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

    private void z(int j, double[] level, double[] slope, double[] curvature, double[] z) {
        double taken = offset[j];
        double s = slopeLoading[j];
        double c = curvatureLoading[j];
        double scale = inverseOmega[j];
        for (int path = 0; path < z.length; path++) {
            z[path] = (level[path] - taken + slope[path] * s + curvature[path] * c) * scale;
        }
    }
}
