package org.curvedesk.curve;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.base.Words;

/**
 * Something in the data that looks wrong.
 *
 * @param tenors empty if it concerns whole curves
 */
public record Finding(Kind kind, LocalDate from, LocalDate to, List<Tenor> tenors, String detail) {
    /** The kinds, the most harmful first. */
    public enum Kind {
        JUMP,
        SPIKE,
        STALE,
        GAP,
        REPEATED
    }

    /** Whether it is of values that can be left out: a spike, or a jump on one date. */
    public boolean canBeLeftOut() {
        return kind == Kind.SPIKE || (kind == Kind.JUMP && from.equals(to));
    }

    /** "5Y on 2023-07-06". */
    public String place() {
        return (tenors.size() > 4 ? Words.count(tenors.size(), "tenor") : Words.list(tenors))
                + (from.equals(to) ? " on " + from : " from " + from + " to " + to);
    }
}
