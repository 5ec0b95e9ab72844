package org.curvedesk.numerics;

import static org.curvedesk.numerics.LeastSquares.dot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maximises a log-likelihood inside a box by projected BFGS; Commons Math has no quasi-Newton method with limits.
 * The curvature starts, and restarts, from the outer product of the observations' scores (BHHH), which are finite
 * differences. They also give the gradient, unless the likelihood has its own. Coordinates should be scaled so that 1 is a large step.
 */
public final class QuasiNewton {
    private static final double DIFFERENCE = 1e-6;
    private static final double LONGEST_STEP = 1;
    private static final double LEAST_RIDGE = 1e-6;
    /** Log-likelihood still to be had, by the quadratic model, at which the search has converged. */
    private static final double TOLERANCE = 1e-5;
    /** The same, once rounding keeps the line search from making progress. */
    private static final double STALLED_TOLERANCE = 1e-2;

    private static final int MOST_ITERATIONS = 600;
    private static final int RESTART_EVERY = 40;

    private final LogLikelihood likelihood;
    private final Box box;
    private final Progress progress;
    private final int size;
    private LogLikelihood.@Nullable Differentiable exact;

    /** At {@link #point}, and at the last point of a line search. */
    private final double[] terms;

    private final double[] trialTerms;
    private final double[][] scores;
    private double[][] curvature;
    private Curvature known;
    private double[] point;
    private double[] gradient;
    private double value;

    private QuasiNewton(LogLikelihood likelihood, Box box, double[] start, Progress progress) {
        this.likelihood = likelihood;
        this.box = box;
        this.progress = progress;
        size = start.length;
        exact = likelihood.differentiable().orElse(null);
        terms = new double[likelihood.observations()];
        trialTerms = new double[terms.length];
        scores = new double[size][terms.length];
        curvature = new double[size][size];
        known = new Curvature(new double[0][], 0, new double[0][], new double[0]);
        gradient = new double[size];
        point = box.move(start, gradient, 0);
    }

    /** Searches from {@code start}; {@code progress} is only asked whether to stop. */
    public static Optimum maximise(LogLikelihood likelihood, Box box, double[] start, Progress progress) {
        return new QuasiNewton(likelihood, box, start, progress).search(0);
    }

    /** The same with the curvature that an earlier search ended on, whose likelihood differed only by a few observations. */
    public static Optimum resume(
            LogLikelihood likelihood, Box box, double[] start, @Nullable Optimum earlier, Progress progress) {
        QuasiNewton search = new QuasiNewton(likelihood, box, start, progress);
        Curvature known = earlier == null ? null : earlier.curvature;
        if (known == null || search.exact == null || known.learnt.length != start.length) {
            return search.search(0);
        }
        search.known = known;
        search.curvature = Curvature.copy(known.learnt);
        return search.search(1);
    }

    private Optimum search(int firstStep) {
        value = trial(point);
        differentiate();
        if (!Double.isFinite(value)) {
            return new Optimum(point, Double.NEGATIVE_INFINITY, false);
        }
        int sinceRestart = firstStep;
        int inherited = firstStep == 0 ? 0 : known.steps;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(dot(gradient, gradient)); iteration++) {
            if (sinceRestart == 0) {
                restart();
                inherited = 0;
            }
            double[] direction = direction(curvature, LEAST_RIDGE);
            double slope = dot(gradient, direction);
            if (slope > TOLERANCE && advance(direction, slope)) {
                sinceRestart = (sinceRestart + 1) % RESTART_EVERY;
            } else if (sinceRestart == 0) {
                // Where two parameters trade places the scores vanish, and rounding alone would promise a gain.
                return new Optimum(
                        point,
                        value,
                        Math.min(slope, dot(gradient, direction(curvature, 1))) < STALLED_TOLERANCE,
                        known);
            } else {
                known = known.taught(curvature, inherited + sinceRestart);
                if (slope <= TOLERANCE && isConfirmed()) {
                    return new Optimum(point, value, true, known);
                }
                sinceRestart = 0;
            }
        }
        return new Optimum(point, value, false);
    }

    /** BFGS may overrate the curvature and stop early, so the scores must agree. Those from close by spare new ones. */
    private boolean isConfirmed() {
        return exact != null
                && known.scoredNear(point)
                && dot(gradient, direction(known.outer, LEAST_RIDGE)) <= TOLERANCE;
    }

    /** At {@link #point}, which must be the last trial. */
    private void differentiate() {
        System.arraycopy(trialTerms, 0, terms, 0, terms.length);
        gradient = exact == null ? score() : exact.gradient();
    }

    /** Fills the scores, and returns their sums. */
    private double[] score() {
        double[] sums = new double[size];
        for (int i = 0; i < size; i++) {
            double[] moved = point.clone();
            moved[i] += DIFFERENCE;
            progress.stopIfCancelled();
            likelihood.evaluate(moved, scores[i]);
            for (int t = 0; t < terms.length; t++) {
                scores[i][t] = (scores[i][t] - terms[t]) / DIFFERENCE;
                sums[i] += scores[i][t];
            }
        }
        return sums;
    }

    private void restart() {
        double[] sums = exact == null ? gradient : score();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                curvature[i][j] = dot(scores[i], scores[j]);
                curvature[j][i] = curvature[i][j];
            }
        }
        known = known.scored(Curvature.copy(curvature), point);
        if (exact != null && !agree(sums)) {
            exact = null;
            gradient = sums;
        }
    }

    /** Where rounding swamps the scores, they overrate the curvature, and an exact gradient would seem to have vanished. */
    private boolean agree(double[] sums) {
        double[] gap = difference(sums, gradient);
        boolean[] all = new boolean[size];
        Arrays.fill(all, true);
        double[] step = Cholesky.solve(curvature, 1, gap, all);
        return step != null && dot(gap, step) < STALLED_TOLERANCE;
    }

    /** The Newton step of the coordinates that are not held by a limit, damped until it is short enough. */
    private double[] direction(double[][] matrix, double leastRidge) {
        boolean[] free = new boolean[size];
        for (int i = 0; i < size; i++) {
            free[i] = !box.blocks(point, i, gradient[i]);
        }
        double ridge = leastRidge;
        while (Double.isFinite(ridge)) {
            double[] step = Cholesky.solve(matrix, ridge, gradient, free);
            if (step == null || !(longest(step) <= LONGEST_STEP)) {
                ridge *= 4;
            } else if (!holdBlocked(step, free)) {
                return step;
            }
        }
        return gradient.clone();
    }

    private boolean holdBlocked(double[] step, boolean[] free) {
        boolean held = false;
        for (int i = 0; i < size; i++) {
            if (free[i] && box.blocks(point, i, step[i])) {
                free[i] = false;
                held = true;
            }
        }
        return held;
    }

    /** Moves along the direction, backing off until the value rises or going on while it rises fast. */
    private boolean advance(double[] direction, double slope) {
        double length = 1;
        double reached = valueAt(direction, length);
        while (!(reached > value + 1e-4 * length * slope)) {
            length /= 3;
            if (length < 1e-9) {
                return false;
            }
            reached = valueAt(direction, length);
        }
        while (length >= 1 && reached - value > 0.7 * length * slope && length * longest(direction) < LONGEST_STEP) {
            double further = valueAt(direction, 2 * length);
            if (!(further > reached)) {
                valueAt(direction, length); // the last trial is the one that is differentiated
                break;
            }
            length *= 2;
            reached = further;
        }
        double[] before = point;
        double[] gradientBefore = gradient;
        point = box.move(point, direction, length);
        value = reached;
        differentiate();
        update(difference(point, before), difference(gradientBefore, gradient));
        return true;
    }

    /** The BFGS update with Powell's damping, which keeps the curvature positive definite. */
    private void update(double[] step, double[] change) {
        double[] predicted = new double[size];
        for (int i = 0; i < size; i++) {
            predicted[i] = dot(curvature[i], step);
        }
        double expected = dot(step, predicted);
        double seen = dot(step, change);
        if (!(expected > 0)) {
            return;
        }
        double weight = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
        for (int i = 0; i < size; i++) {
            change[i] = weight * change[i] + (1 - weight) * predicted[i];
        }
        double damped = dot(step, change);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                curvature[i][j] += change[i] * change[j] / damped - predicted[i] * predicted[j] / expected;
            }
        }
    }

    private double valueAt(double[] direction, double length) {
        return trial(box.move(point, direction, length));
    }

    private double trial(double[] at) {
        progress.stopIfCancelled();
        return exact == null ? likelihood.evaluate(at, trialTerms) : exact.evaluate(at, trialTerms);
    }

    private static double longest(double[] step) {
        double longest = 0;
        for (double each : step) {
            longest = Math.max(longest, Math.abs(each));
        }
        return longest;
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return difference;
    }
}
