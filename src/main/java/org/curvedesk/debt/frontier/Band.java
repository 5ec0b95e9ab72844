package org.curvedesk.debt.frontier;

import org.curvedesk.base.InputException;

/** The least and the most that a figure may be. */
public record Band(double least, double most) {
    public static final Band ANY = new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Band {
        if (!(least <= most)) {
            throw new InputException("the least of a limit cannot be above its most");
        }
    }
}
