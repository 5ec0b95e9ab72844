package org.curvedesk.model.forward;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Tiny positive definite matrices, flat by rows, for hot loops. One that is not positive definite gives NaN. */
final class Symmetric {
    private Symmetric() {}

    /** Replaces the lower triangle by the Cholesky root. */
    static void factor(double[] a, int n) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = a[i * n + j];
                for (int k = 0; k < j; k++) {
                    sum -= a[i * n + k] * a[j * n + k];
                }
                a[i * n + j] = j < i ? sum / a[j * n + j] : Math.sqrt(sum);
            }
        }
    }

    static double diagonalProduct(double[] a, int n) {
        double product = 1;
        for (int i = 0; i < n; i++) {
            product *= a[i * n + i];
        }
        return product;
    }

    /** Writes the inverse, spoils {@code a}, and returns its determinant. */
    static double invert(double[] a, int n, double[] inverse) {
        factor(a, n);
        double root = diagonalProduct(a, n);
        for (int i = 0; i < n; i++) {
            a[i * n + i] = 1 / a[i * n + i];
            for (int j = 0; j < i; j++) {
                double sum = 0;
                for (int k = j; k < i; k++) {
                    sum -= a[i * n + k] * a[k * n + j];
                }
                a[i * n + j] = sum * a[i * n + i];
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = i; k < n; k++) {
                    sum += a[k * n + i] * a[k * n + j];
                }
                inverse[i * n + j] = sum;
                inverse[j * n + i] = sum;
            }
        }
        return root * root;
    }

    /** x′Ax. */
    static double form(double[] a, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                sum += x[i] * a[i * x.length + j] * x[j];
            }
        }
        return sum;
    }

    static double[] flat(RealMatrix matrix) {
        int n = matrix.getRowDimension();
        double[] flat = new double[n * n];
        Arrays.setAll(flat, i -> matrix.getEntry(i / n, i % n));
        return flat;
    }

    static RealMatrix matrix(double[] flat, int n) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < flat.length; i++) {
            matrix.setEntry(i / n, i % n, flat[i]);
        }
        return matrix;
    }
}
