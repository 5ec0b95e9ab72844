package org.curvedesk.model.afns;

import java.util.stream.IntStream;
import org.curvedesk.numerics.Gaussian;

/**
 * Priebsch's approximation: y(τ) = (E[I] − Var[I]/2)/τ for I = ∫max(b, s)dt under the pricing measure.
 *
 * <p>Mehler's expansion gives the covariance of two censored normals without a bivariate distribution function: it is
 * ω(u)ω(v)·Σₙ ρⁿ·aₙ(z(u))·aₙ(z(v)), with aₙ = g⁽ⁿ⁾/√n!. So Var[I] is a few quadratic forms whose matrices depend only on
 * the parameters.
 */
final class PriebschPricer implements Measurement {
    /** Further terms add less than 0.5 % of a variance, and much less of a covariance. */
    private static final int TERMS = 8;

    private static final double[] ROOTS =
            IntStream.rangeClosed(0, TERMS + 2).mapToDouble(Math::sqrt).toArray();

    private final ForwardGrid grid;
    private final KrippnerPricer mean;
    /** By term, node j and node i ≤ j; the diagonal is halved, so that summing this triangle gives Var/2. */
    private final double[][][] forms;

    PriebschPricer(AfnsParameters parameters, ForwardGrid grid) {
        this.grid = grid;
        mean = new KrippnerPricer(parameters, grid, false);
        int count = grid.nodes.length;
        forms = new double[TERMS][count][];
        double diffusion = Math.pow(parameters.level().sigma(), 2)
                + Math.pow(parameters.slope().sigma(), 2);
        for (int j = 0; j < count; j++) {
            for (double[][] form : forms) {
                form[j] = new double[j + 1];
            }
            for (int i = 0; i <= j; i++) {
                double scale = mean.inverseOmega(i) * mean.inverseOmega(j);
                double correlation = Math.min(1, parameters.covariance(grid.nodes[i], grid.nodes[j]) * scale);
                double term = grid.weights[i] * grid.weights[j] / scale;
                for (int n = 0; n < TERMS; n++) {
                    term *= correlation;
                    // The covariance has a kink along u = v, which the rule alone would smooth over.
                    forms[n][j][i] =
                            i < j ? term : (term - (n + 1) * diffusion / 2 * grid.weights[j] * grid.kinks[j]) / 2;
                }
            }
        }
    }

    /**
     * The first term that is left out is the third cumulant of I over 6τ. Censoring a normal gives it a third cumulant
     * of at most 0.421 times its uncensored variance to the power 1.5, and that variance is 2τ times the convexity.
     */
    static double worstError(AfnsParameters parameters, double years) {
        return 0.421 * Math.pow(2 * years * parameters.yieldConvexity(years), 1.5) / (6 * years);
    }

    @Override
    public void price(double level, double slope, double curvature, double[] yields) {
        mean.price(level, slope, curvature, yields);
        double[][] a = coefficients(level, slope, curvature);
        double half = 0;
        int k = 0;
        for (int j = 0; j < grid.nodes.length; j++) {
            for (int n = 0; n < TERMS; n++) {
                double[] row = forms[n][j];
                double[] own = a[n];
                double sum = 0;
                for (int i = 0; i < row.length; i++) {
                    sum += row[i] * own[i];
                }
                half += own[j] * sum;
            }
            if (j + 1 == grid.ends[k]) {
                yields[k] -= half * grid.inverseYears[k];
                k++;
            }
        }
    }

    @Override
    public void linearise(double level, double slope, double curvature, double[] out) {
        mean.linearise(level, slope, curvature, out);
        double[][] a = coefficients(level, slope, curvature);
        // The derivative of Var/2, over the nodes so far, by each aₙ(z(i)).
        double[][] pull = new double[TERMS][grid.nodes.length];
        int k = 0;
        for (int j = 0; j < grid.nodes.length; j++) {
            for (int n = 0; n < TERMS; n++) {
                double[] row = forms[n][j];
                double[] own = a[n];
                double[] pulled = pull[n];
                double last = own[j];
                double sum = 0;
                for (int i = 0; i < row.length; i++) {
                    sum += row[i] * own[i];
                    pulled[i] += row[i] * last;
                }
                pulled[j] += sum;
            }
            if (j + 1 == grid.ends[k]) {
                subtract(a, pull, k++, out);
            }
        }
    }

    private void subtract(double[][] a, double[][] pull, int k, double[] out) {
        for (int i = 0; i < grid.ends[k]; i++) {
            double twice = 0;
            double byZ = 0;
            for (int n = 0; n < TERMS; n++) {
                twice += pull[n][i] * a[n][i];
                byZ += pull[n][i] * ROOTS[n + 2] * a[n + 1][i]; // aₙ′ = √(n + 1)·aₙ₊₁
            }
            double byLevel = byZ * mean.inverseOmega(i) * grid.inverseYears[k];
            out[STRIDE * k] -= twice / 2 * grid.inverseYears[k];
            out[STRIDE * k + 1] -= byLevel;
            out[STRIDE * k + 2] -= byLevel * mean.slopeLoading(i);
            out[STRIDE * k + 3] -= byLevel * mean.curvatureLoading(i);
        }
    }

    /** a₁, a₂, … by node: Φ, φ/√2, and then Hermite's recurrence. */
    private double[][] coefficients(double level, double slope, double curvature) {
        double[][] a = new double[TERMS + 1][grid.nodes.length];
        for (int j = 0; j < grid.nodes.length; j++) {
            double z = Math.max(-40, Math.min(40, mean.z(j, level, slope, curvature)));
            a[0][j] = Gaussian.fastCdf(z);
            a[1][j] = Gaussian.pdf(z) / ROOTS[2];
            for (int n = 3; n <= TERMS + 1; n++) {
                a[n - 1][j] = -(z * a[n - 2][j] + (n - 3) * a[n - 3][j] / ROOTS[n - 1]) / ROOTS[n];
            }
        }
        return a;
    }
}
