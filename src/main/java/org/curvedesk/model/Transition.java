package org.curvedesk.model;

import org.curvedesk.numerics.RandomStream;

/** One step of a model's real-world dynamics. It allocates nothing and may be shared between threads. */
@FunctionalInterface
public interface Transition {
    /** Replaces {@code state} by a draw of the state one step later. */
    void advance(double[] state, RandomStream random);
}
