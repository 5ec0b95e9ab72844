package org.curvedesk.numerics;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** What a search has learnt of a likelihood's shape. It shortens a search of nearly the same likelihood. */
final class Curvature {

    /** No coordinate moves further than this before the scores count as stale. */
    private static final double NEAR = 0.1;

    /** Minus the Hessian, by BFGS, and the steps that have shaped it. */
    final double[][] learnt;

    final int steps;

    /** The outer product of the scores, and where they were taken. */
    final double[][] outer;

    private final double[] scoredAt;

    /** Takes the arrays without copying. */
    Curvature(double[][] learnt, int steps, double[][] outer, double[] scoredAt) {
        this.learnt = learnt;
        this.steps = steps;
        this.outer = outer;
        this.scoredAt = scoredAt;
    }

    Curvature scored(double[][] next, double[] point) {
        return new Curvature(learnt, steps, next, point);
    }

    /** With this matrix if more steps have shaped it. */
    Curvature taught(double[][] next, int nextSteps) {
        return nextSteps < steps ? this : new Curvature(copy(next), nextSteps, outer, scoredAt);
    }

    boolean scoredNear(double[] point) {
        return scoredAt.length > 0 && MathArrays.distanceInf(point, scoredAt) < NEAR;
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }
}
