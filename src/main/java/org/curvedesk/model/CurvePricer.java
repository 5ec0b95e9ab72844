package org.curvedesk.model;

/** Prices a fixed set of maturities. It may be shared between threads, and allocates nothing for a single state. */
@FunctionalInterface
public interface CurvePricer {

    /** Writes the zero rate of each maturity into {@code yields}. */
    void price(double[] state, double[] yields);

    /** Prices many states, each with {@code shift} added to its first elements, to {@code yields[maturity][first + path]}. */
    default void price(double[][] states, double[] shift, double[][] yields, int first) {
        double[] moved = new double[states[0].length];
        double[] curve = new double[yields.length];
        for (int path = 0; path < states.length; path++) {
            if (shift.length > 0) {
                System.arraycopy(states[path], 0, moved, 0, moved.length);
                for (int i = 0; i < shift.length; i++) {
                    moved[i] += shift[i];
                }
            }
            price(shift.length > 0 ? moved : states[path], curve);
            for (int k = 0; k < curve.length; k++) {
                yields[k][first + path] = curve[k];
            }
        }
    }
}
