package org.curvedesk.numerics;

/** Array arithmetic in place, in loops that the JIT vectorises. */
public final class Vectors {
    private Vectors() {}

    /** sum += weight·values. */
    public static void addTo(double[] sum, double weight, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }

    /** sum += weight·x·y, element by element. */
    public static void addProductTo(double[] sum, double weight, double[] x, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * x[i] * y[i];
        }
    }

    /** result = constant + x. */
    public static void shift(double constant, double[] x, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = constant + x[i];
        }
    }
}
