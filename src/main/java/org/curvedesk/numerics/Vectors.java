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

    /** part = part/whole·amount, element by element. */
    public static void prorate(double[] part, double[] whole, double[] amount) {
        for (int i = 0; i < part.length; i++) {
            part[i] = part[i] / whole[i] * amount[i];
        }
    }

    /** result = x·y, element by element. */
    public static void multiply(double[] x, double[] y, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = x[i] * y[i];
        }
    }

    /**
     * result = exp(scale·x), within 2e-14 of itself and several times as fast as {@link Math#exp}: the series of
     * e^y − 1 at a 64th of the argument, doubled six times. The arrays must differ.
     */
    public static void exp(double scale, double[] x, double[] result) {
        double small = scale / 64;
        for (int i = 0; i < result.length; i++) {
            double y = small * x[i];
            result[i] = 1 / 24.0 + y * (1 / 120.0 + y * (1 / 720.0 + y * (1 / 5040.0 + y * (1 / 40320.0))));
        }
        for (int i = 0; i < result.length; i++) {
            double y = small * x[i];
            result[i] = 0.5 + y * (1 / 6.0 + y * result[i]);
        }
        for (int i = 0; i < result.length; i++) {
            double y = small * x[i];
            result[i] = y + y * y * result[i];
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = doubled(doubled(doubled(doubled(doubled(doubled(result[i])))))) + 1;
        }
        double reach = 4 / Math.abs(scale);
        for (int i = 0; i < result.length; i++) {
            if (Math.abs(x[i]) > reach) {
                result[i] = Math.exp(scale * x[i]);
            }
        }
    }

    /** e^2y − 1 from e^y − 1. */
    private static double doubled(double grown) {
        return grown * (2 + grown);
    }
}
