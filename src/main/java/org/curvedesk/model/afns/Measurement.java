package org.curvedesk.model.afns;

/** The measurement equation: yields from factors, and for the filter their derivatives. Thread-safe. */
interface Measurement {
    /** Doubles a tenor in {@link #linearise}'s output. */
    int STRIDE = 4;

    void price(double level, double slope, double curvature, double[] yields);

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

        Reversal reversal();
    }

    /** Carries derivatives of the likelihood back through one date after another. For one thread. */
    interface Reversal {

        /** As {@link Measurement#linearise}. */
        void linearise(double level, double slope, double curvature, double[] out);

        /**
         * Takes the derivatives by what was last linearised, in its layout. Adds those by the three factors to
         * {@code byState}, and those by the coefficients to {@code byCoefficient}.
         */
        void reverse(double[] byLinear, double[] byState, double[][] byCoefficient);
    }
}
