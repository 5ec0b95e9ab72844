package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * The factors of each date: the principal components of its shadow forwards, divided by √tenors so that they are rates.
 * Forwards at or under the bound cannot be inverted, and are raised to just above it.
 */
final class Portfolios {
    static final double ABOVE_BOUND = 1e-4;

    /** By date and factor. */
    final double[][] values;
    /** By date, ln|∂(factors, other components)/∂forwards|: the Jacobian of (B.24). */
    final double[] logJacobians;
    /** By tenor, over the dates. */
    final double[] meanShadows;

    private int raised;

    /** {@code thetas} are by month ahead, and {@code bounds} by date. */
    Portfolios(Forwards forwards, RealMatrix axes, Link link, double[] thetas, double[] bounds) {
        double[][] weights = axes.getData();
        int n = weights.length;
        int tenors = forwards.months.length;
        double unit = 1 / Math.sqrt(tenors);
        values = new double[forwards.dates()][n];
        logJacobians = new double[values.length];
        meanShadows = new double[tenors];
        double[] stretch = new double[n * n];
        for (int date = 0; date < values.length; date++) {
            Arrays.fill(stretch, 0);
            for (int k = 0; k < tenors; k++) {
                double theta = thetas[forwards.months[k]];
                double above = forwards.rates[date][k] - bounds[date];
                if (link != Link.NONE && above < ABOVE_BOUND - 1e-12) {
                    above = ABOVE_BOUND;
                    raised++;
                }
                double z = link.inverse(above / theta);
                double shadow = bounds[date] + theta * z;
                double rise = 1 / link.slope(z);
                meanShadows[k] += shadow / values.length;
                for (int i = 0; i < n; i++) {
                    values[date][i] += unit * weights[i][k] * shadow;
                    for (int j = 0; j <= i; j++) {
                        stretch[i * n + j] += weights[i][k] * rise * weights[j][k];
                    }
                }
            }
            // With orthonormal components the whole determinant is that of W·diag(∂s/∂f)·W′.
            Symmetric.factor(stretch, n);
            logJacobians[date] = Math.log(Symmetric.diagonalProduct(stretch, n) * Symmetric.diagonalProduct(stretch, n))
                    + n * Math.log(unit);
        }
    }

    /** How many forwards were raised. */
    int raised() {
        return raised;
    }

    /** The mean of ΔP·ΔP′, a year. */
    RealMatrix changes(Forwards forwards) {
        RealMatrix changes = MatrixUtils.createRealMatrix(IntStream.range(0, values.length)
                .filter(forwards::follows)
                .mapToObj(date -> MathArrays.ebeSubtract(values[date], values[date - 1]))
                .toArray(double[][]::new));
        return changes.transpose().multiply(changes).scalarMultiply(1 / (forwards.step * changes.getRowDimension()));
    }
}
