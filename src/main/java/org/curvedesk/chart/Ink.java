package org.curvedesk.chart;

import org.curvedesk.base.Named;

/** What a series is drawn in; a {@link ChartTheme} turns it into a colour. */
public record Ink(Role role, double position) {
    public static final Ink OBSERVED = new Ink(Role.OBSERVED, 0);
    public static final Ink MUTED = new Ink(Role.MUTED, 0);

    /** The families of colour. */
    public enum Role {
        OBSERVED,
        MUTED,
        /** One of the palette's distinct colours. */
        PALETTE,
        /** Distinct colours that no model has, for strategies and other things that are compared. */
        SECOND_PALETTE,
        /** A place from 0 to 1 on an ordered scale. */
        SCALE
    }

    public static Ink of(Named model) {
        return new Ink(Role.PALETTE, model.colour());
    }

    /** The colour of the strategy, or other thing, at this place in its list. */
    public static Ink second(int index) {
        return new Ink(Role.SECOND_PALETTE, index);
    }

    /** Item {@code index} of {@code count} in order. */
    public static Ink onScale(int index, int count) {
        return new Ink(Role.SCALE, count == 1 ? 0 : index / (count - 1.0));
    }
}
