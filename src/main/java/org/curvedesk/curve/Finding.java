package org.curvedesk.curve;

import java.time.LocalDate;
import java.util.List;

/**
 * Something in the data that looks wrong.
 *
 * @param tenors empty if it concerns whole curves
 */
public record Finding(Kind kind, LocalDate from, LocalDate to, List<Tenor> tenors, String detail) {
    /** The kinds, the most harmful first. */
    public enum Kind {
        JUMP,
        STALE,
        GAP,
        REPEATED
    }
}
