package org.curvedesk.numerics;

/** A stretch of an axis. */
public record Span(double from, double to) {
    public boolean contains(double x) {
        return x >= from && x <= to;
    }

    /** Wider by this share at each end; a single value gets room around it. */
    public Span padded(double share) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        double pad = to - from > 1e-9 * size ? share * (to - from) : Math.max(0.5, 1e-4 * size);
        return new Span(from - pad, to + pad);
    }
}
