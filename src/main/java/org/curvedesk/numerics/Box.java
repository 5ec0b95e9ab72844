package org.curvedesk.numerics;

/** Lower and upper limits on each coordinate of a search. */
public final class Box {
    /** A coordinate that has been turned into a value and back may miss its limit by rounding. */
    private static final double SLACK = 1e-12;

    private final double[] lower;
    private final double[] upper;

    public Box(double[] lower, double[] upper) {
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    public boolean onLimit(double[] point, int i) {
        return blocks(point, i, -1) || blocks(point, i, 1);
    }

    /** Whether coordinate i is on a limit and {@code direction} points out of the box. */
    boolean blocks(double[] point, int i, double direction) {
        return direction < 0 ? point[i] <= lower[i] + SLACK : point[i] >= upper[i] - SLACK;
    }

    /** point + length·direction, held inside the box. */
    double[] move(double[] point, double[] direction, double length) {
        double[] moved = new double[point.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Math.max(lower[i], Math.min(upper[i], point[i] + length * direction[i]));
        }
        return moved;
    }
}
