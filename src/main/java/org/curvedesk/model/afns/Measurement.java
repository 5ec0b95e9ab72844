package org.curvedesk.model.afns;

/** The measurement equation: yields from factors, and for the filter their derivatives. Thread-safe. */
interface Measurement {
    /** Doubles a tenor in {@link #linearise}'s output. */
    int STRIDE = 4;

    void price(double level, double slope, double curvature, double[] yields);

    /** Prices many states at once, which are by factor and path, to {@code yields[tenor][first + path]}. */
    default void price(double[][] states, double[][] yields, int first) {
        double[] curve = new double[yields.length];
        for (int path = 0; path < states[0].length; path++) {
            price(states[0][path], states[1][path], states[2][path], curve);
            for (int k = 0; k < curve.length; k++) {
                yields[k][first + path] = curve[k];
            }
        }
    }

    /** Whether the derivatives are the same in every state. */
    default boolean isLinear() {
        return false;
    }

    /** Writes, for each tenor in turn, its yield and that yield's derivatives by level, slope and curvature. */
    void linearise(double level, double slope, double curvature, double[] out);

    /** A measurement that can be differentiated backwards. Its parameters act only through its coefficients. */
    interface Reversible extends Measurement {

        /** In rows, which callers must not change. */
        double[][] coefficients();

        /** The length of an output in which {@link #linearise} also leaves what {@link #reverse} needs. */
        int keptLength();

        /**
         * Goes back through a linearisation at a state, given the likelihood's derivatives by its output. Adds those by
         * the three factors to {@code byState}, and those by the coefficients to {@code byCoefficient}.
         */
        void reverse(double[] state, double[] kept, double[] byLinear, double[] byState, double[][] byCoefficient);
    }
}
