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
}
