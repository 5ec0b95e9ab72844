package org.curvedesk.debt.ledger;

import org.curvedesk.curve.Tenor;

/** The par rate of a tenor on one curve of a path. */
record Fixing(int curve, Tenor tenor) {
    /** What the fixings come to on one path. */
    @FunctionalInterface
    interface Rates {
        /** Leaves only the amounts that are the same on every path. */
        Rates NONE = fixing -> 0;

        double at(Fixing fixing);
    }
}
