package org.curvedesk.numerics;

import org.jspecify.annotations.Nullable;

/** Solves small symmetric systems, and answers "not positive definite" without the cost of an exception. */
final class Cholesky {
    private Cholesky() {}

    /** The x with (A + ridge·I)x = b over the {@code free} indices and zero elsewhere; null if not positive definite. */
    static double @Nullable [] solve(double[][] a, double ridge, double[] b, boolean[] free) {
        int n = b.length;
        double[][] root = new double[n][n];
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            root[i][i] = 1;
            if (!free[i]) {
                continue;
            }
            double rest = b[i];
            for (int j = 0; j <= i; j++) {
                double sum = free[j] ? a[i][j] : 0;
                for (int k = 0; k < j; k++) {
                    sum -= root[i][k] * root[j][k];
                }
                if (j < i) {
                    root[i][j] = sum / root[j][j];
                    rest -= root[i][j] * x[j];
                } else if (sum + ridge > 0) {
                    root[i][i] = Math.sqrt(sum + ridge);
                } else {
                    return null;
                }
            }
            x[i] = rest / root[i][i];
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int k = i + 1; k < n; k++) {
                x[i] -= root[k][i] * x[k];
            }
            x[i] /= root[i][i];
        }
        return x;
    }
}
