package org.curvedesk.numerics;

import org.jspecify.annotations.Nullable;

/** Where a search ended. */
public final class Optimum {
    private final double[] point;
    private final double value;
    private final boolean converged;

    /** Of a {@link QuasiNewton} search that came to an end. */
    final @Nullable Curvature curvature;

    Optimum(double[] point, double value, boolean converged) {
        this(point, value, converged, null);
    }

    Optimum(double[] point, double value, boolean converged, @Nullable Curvature curvature) {
        this.curvature = curvature;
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
