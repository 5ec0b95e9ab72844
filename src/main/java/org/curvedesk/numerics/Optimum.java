package org.curvedesk.numerics;

/** Where a search ended. */
public final class Optimum {
    private final double[] point;
    private final double value;
    private final boolean converged;

    Optimum(double[] point, double value, boolean converged) {
        this.point = point.clone();
        this.value = value;
        this.converged = converged;
    }

    public double[] point() {
        return point.clone();
    }

    /** The log-likelihood; −∞ if the start was impossible. */
    public double value() {
        return value;
    }

    /** Whether the gradient vanished, apart from coordinates on a limit. */
    public boolean converged() {
        return converged;
    }
}
