package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.util.MathArrays;

/**
 * The recursion for log bond prices, (B.11) and (B.12), over latent factors X of sample mean zero. The shadow rate is
 * δ₀ + X₁, and Xᵢ → μᵢ + e^(−decayᵢ/12)·Xᵢ + Xᵢ₊₁/12. That chain spans the same curves as a Jordan form, and stays
 * regular where roots meet. The last factor depends on no other, so it can be the square-root factor.
 */
final class Recursion {
    private static final double MONTH = 1 / 12.0;

    private final int n;
    private final int[] observed;
    private final RealMatrix weights;
    /** By month, the sum of the loadings of all earlier forwards. */
    private final double[][] sums;
    /** P − its mean = rotation·X. */
    final RealMatrix rotation;

    final RealMatrix inverse;

    /**
     * Throws {@link SingularMatrixException} if the portfolios do not tell the factors apart.
     *
     * @param varianceSlope how the covariance a year of X rises with its last element
     */
    Recursion(double[] decays, RealMatrix varianceSlope, RealMatrix axes, int[] observed, int months) {
        n = decays.length;
        this.observed = observed;
        weights = axes.scalarMultiply(1 / Math.sqrt(observed.length));
        double[] slope = Symmetric.flat(varianceSlope);
        double[] roots =
                Arrays.stream(decays).map(decay -> Math.exp(-decay * MONTH)).toArray();
        sums = new double[months + 1][n];
        for (int month = 0; month < months; month++) {
            double[] last = sums[month];
            for (int i = 0; i < n; i++) {
                sums[month + 1][i] = roots[i] * last[i] + (i == 0 ? 1 : MONTH * last[i - 1]);
            }
            sums[month + 1][n - 1] -= convexity(slope, month);
        }
        rotation = weights.multiply(atObserved(month -> MathArrays.ebeSubtract(sums[month + 1], sums[month])));
        inverse = new LUDecomposition(rotation, 1e-14).getSolver().getInverse();
    }

    private double convexity(double[] covariance, int month) {
        return MONTH * MONTH * Symmetric.form(covariance, sums[month]) / 2;
    }

    private RealMatrix atObserved(IntFunction<double[]> row) {
        return new Array2DRowRealMatrix(Arrays.stream(observed).mapToObj(row).toArray(double[][]::new), false);
    }

    /** By month, the shadow forward's loadings on the portfolios. */
    double[][] loadings() {
        double[][] toLatent = inverse.getData();
        double[][] loadings = new double[sums.length - 1][n];
        for (int month = 0; month < loadings.length; month++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    loadings[month][j] += (sums[month + 1][i] - sums[month][i]) * toLatent[i][j];
                }
            }
        }
        return loadings;
    }

    /**
     * By month, the shadow forward at X = 0: δ₀ + sums·μ − convexity. Pricing the mean portfolios exactly leaves one
     * direction of (δ₀, μ) free; {@code offset} is how far along it the curve lies from the sample's mean, as an RMS rate.
     */
    double[] centre(RealMatrix covariance, double[] meanShadows, double offset) {
        double[] flat = Symmetric.flat(covariance);
        RealMatrix shapes = atObserved(month -> DoubleStream.concat(DoubleStream.of(1), Arrays.stream(sums[month]))
                .toArray());
        RealMatrix priced = weights.multiply(shapes);
        int[] rows = IntStream.range(0, n).toArray();
        double[] cofactors = IntStream.rangeClosed(0, n)
                .mapToDouble(skipped -> (skipped % 2 == 0 ? 1 : -1)
                        * new LUDecomposition(
                                        priced.getSubMatrix(
                                                rows,
                                                IntStream.rangeClosed(0, n)
                                                        .filter(j -> j != skipped)
                                                        .toArray()),
                                        0)
                                .getDeterminant())
                .toArray();
        double[] free = shapes.operate(cofactors);
        RealMatrix conditions = MatrixUtils.createRealMatrix(n + 1, observed.length);
        conditions.setSubMatrix(weights.getData(), 0, 0);
        conditions.setRow(n, MathArrays.scale(1 / (MathArrays.safeNorm(free) * Math.sqrt(free.length)), free));
        double[] wanted = conditions.operate(IntStream.range(0, observed.length)
                .mapToDouble(k -> meanShadows[k] + convexity(flat, observed[k]))
                .toArray());
        wanted[n] += offset;
        double[] drifts = new LUDecomposition(conditions.multiply(shapes), 1e-14)
                .getSolver()
                .solve(new ArrayRealVector(wanted))
                .toArray();
        double[] centre = new double[sums.length - 1];
        for (int month = 0; month < centre.length; month++) {
            centre[month] = drifts[0] - convexity(flat, month);
            for (int i = 0; i < n; i++) {
                centre[month] += sums[month][i] * drifts[i + 1];
            }
        }
        return centre;
    }
}
