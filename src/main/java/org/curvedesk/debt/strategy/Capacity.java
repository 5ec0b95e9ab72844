package org.curvedesk.debt.strategy;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;

/** The least and the most cash that an instrument raises in a year, in the portfolio's unit. */
public record Capacity(double least, double most) {
    public static final Capacity ANY = new Capacity(0, Double.POSITIVE_INFINITY);

    public Capacity {
        if (!(least >= 0 && least <= most) || Double.isInfinite(least)) {
            throw new InputException("a capacity's least must lie between zero and its most");
        }
    }

    /** Both at once; where they conflict, the lower most holds. */
    public Capacity and(Capacity other) {
        double top = Math.min(most, other.most);
        return new Capacity(Math.min(top, Math.max(least, other.least)), top);
    }

    public boolean hasMost() {
        return Double.isFinite(most);
    }

    /** "20:120", or "20:" without a most. */
    public String spelled() {
        return Typed.text(least) + ":" + (hasMost() ? Typed.text(most) : "");
    }
}
