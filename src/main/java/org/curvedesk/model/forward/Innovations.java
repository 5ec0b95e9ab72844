package org.curvedesk.model.forward;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The time-series part of the likelihood: Pₜ₊₁ = K₀ + K₁Pₜ + a normal shock with the covariance of date t. */
final class Innovations {
    /** A date without a predecessor has independent normal factors of mean zero and this variance. */
    static final double FIRST_VARIANCE = 0.05 * 0.05;

    private final Forwards forwards;
    private final double[][] factors;
    private final Volatility volatility;
    private final int n;
    /** By date, the inverse covariance of the shock that leads to it, and its determinant. */
    private final double[][] precisions;

    private final double[] determinants;

    Innovations(Forwards forwards, double[][] factors, Volatility volatility) {
        this.forwards = forwards;
        this.factors = factors;
        this.volatility = volatility;
        n = volatility.factors;
        precisions = new double[factors.length][];
        determinants = new double[factors.length];
        double[] state = volatility.newState();
        double[] covariance = new double[n * n];
        for (int date = 1; date < factors.length; date++) {
            arrive(state, date - 1);
            boolean same = date > 1 && volatility.isConstant();
            precisions[date] = same ? precisions[1] : new double[n * n];
            if (!same) {
                volatility.covariance(state, forwards.step, covariance);
            }
            determinants[date] = same ? determinants[1] : Symmetric.invert(covariance, n, precisions[date]);
        }
    }

    /** Brings a state from the date before to this one. A change across a gap is not remembered. */
    void arrive(double[] state, int date) {
        if (forwards.follows(date)) {
            volatility.move(state, MathArrays.ebeSubtract(factors[date], factors[date - 1]), 1, forwards.step);
        }
        System.arraycopy(factors[date], 0, state, 0, n);
    }

    /** [K₀ K₁] by generalised least squares (B.25), and the standard errors beside it. */
    record Regression(RealMatrix coefficients, Supplier<RealMatrix> errors) {}

    /** Throws {@link SingularMatrixException} if the factors do not move independently. */
    Regression regress() {
        int m = n + 1;
        List<RealMatrix> restrictions = volatility.restrictions();
        int size = n * m + restrictions.size();
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        double[] before = new double[m];
        before[0] = 1;
        for (int date = 1; date < factors.length; date++) {
            if (forwards.follows(date)) {
                System.arraycopy(factors[date - 1], 0, before, 1, n);
                accumulate(date, before, normal, right);
            }
        }
        for (int r = 0; r < restrictions.size(); r++) {
            for (int i = 0; i < n; i++) {
                System.arraycopy(restrictions.get(r).getRow(i), 0, normal[n * m + r], i * m + 1, n);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                normal[j][i] = normal[i][j];
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(normal, false), 1e-100).getSolver();
        return new Regression(shaped(solver.solve(new ArrayRealVector(right, false))::getEntry), () -> {
            RealMatrix covariance = solver.getInverse();
            return shaped(i -> Math.sqrt(covariance.getEntry(i, i)));
        });
    }

    private void accumulate(int date, double[] before, double[][] normal, double[] right) {
        int m = n + 1;
        for (int i = 0; i < n; i++) {
            double weighted = 0;
            for (int j = 0; j < n; j++) {
                weighted += precisions[date][i * n + j] * factors[date][j];
            }
            for (int p = 0; p < m; p++) {
                right[i * m + p] += weighted * before[p];
                double[] row = normal[i * m + p];
                for (int j = 0; j <= i; j++) {
                    double weight = precisions[date][i * n + j] * before[p];
                    for (int q = 0; q < m; q++) {
                        row[j * m + q] += weight * before[q];
                    }
                }
            }
        }
    }

    private RealMatrix shaped(IntToDoubleFunction entry) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(n, n + 1);
        for (int i = 0; i < n * (n + 1); i++) {
            matrix.setEntry(i / (n + 1), i % (n + 1), entry.applyAsDouble(i));
        }
        return matrix;
    }

    /** Adds each date's log density under these coefficients. */
    void addTo(double[] terms, RealMatrix coefficients) {
        double[][] k = coefficients.getData();
        double[] shock = new double[n];
        for (int date = 0; date < factors.length; date++) {
            double twice = n * Math.log(2 * Math.PI);
            if (forwards.follows(date)) {
                for (int i = 0; i < n; i++) {
                    shock[i] = factors[date][i] - k[i][0];
                    for (int j = 0; j < n; j++) {
                        shock[i] -= k[i][j + 1] * factors[date - 1][j];
                    }
                }
                twice += Math.log(determinants[date]) + Symmetric.form(precisions[date], shock);
            } else {
                twice += n * Math.log(FIRST_VARIANCE) + StatUtils.sumSq(factors[date]) / FIRST_VARIANCE;
            }
            terms[date] -= twice / 2;
        }
    }
}
