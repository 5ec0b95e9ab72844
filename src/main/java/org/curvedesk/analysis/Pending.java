package org.curvedesk.analysis;

/** Says which background work a result is waiting for. */
public final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Analysis<?> analysis;

    Pending(Analysis<?> analysis) {
        super(analysis.activity(), null, false, false);
        this.analysis = analysis;
    }

    public Analysis<?> analysis() {
        return analysis;
    }
}
