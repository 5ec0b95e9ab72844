package org.curvedesk.model;

import org.curvedesk.base.InputException;
import org.curvedesk.numerics.RandomStream;

/**
 * How a likelihood is maximised.
 *
 * @param random whether to draw the starts at random instead of deriving them from the data
 */
public record Search(Method method, int starts, boolean random, long seed) {
    public static final int MOST_STARTS = 1000;
    public static final Search DEFAULT = new Search(Method.QUASI_NEWTON, 6, false, RandomStream.DEFAULT_SEED);

    /** The algorithms. */
    public enum Method {
        QUASI_NEWTON,
        /** Simulated annealing, then Nelder-Mead. */
        ANNEALING
    }

    public Search {
        if (starts < 1 || starts > MOST_STARTS) {
            throw new InputException("the number of starts must be from 1 to " + MOST_STARTS + ", not " + starts);
        }
    }
}
