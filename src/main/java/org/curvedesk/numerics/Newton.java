package org.curvedesk.numerics;

import java.util.function.ToDoubleFunction;

/** Newton steps from near a maximum, for estimates to more digits than a search gives, and their covariance. */
public final class Newton {
    private static final double DIFFERENCE = 1e-5;
    private static final int STEPS = 3;

    private final double[][] information;
    private final boolean[] free;
    private double[] point;

    public Newton(LogLikelihood likelihood, Box box, double[] start, Progress progress) {
        information = StandardErrors.information(likelihood, start, progress);
        free = new boolean[start.length];
        for (int i = 0; i < free.length; i++) {
            free[i] = !box.onLimit(start, i);
        }
        point = start.clone();
        double[] terms = new double[likelihood.observations()];
        ToDoubleFunction<double[]> value = at -> likelihood.evaluate(at, terms);
        for (int step = 0; step < STEPS; step++) {
            double[] direction = Cholesky.solve(information, 0, gradient(value), free);
            double[] next = direction == null ? point : box.move(point, direction, 1);
            if (!(value.applyAsDouble(next) > value.applyAsDouble(point))) {
                break;
            }
            point = next;
        }
    }

    public double[] point() {
        return point.clone();
    }

    /** The standard error of a function of the point, by the delta method; NaN if it rests on limits alone, or there is no strict maximum. */
    public double standardError(ToDoubleFunction<double[]> function) {
        double[] slopes = gradient(function);
        double[] solved = Cholesky.solve(information, 0, slopes, free);
        double variance = solved == null ? 0 : LeastSquares.dot(slopes, solved);
        return variance > 0 ? Math.sqrt(variance) : Double.NaN;
    }

    private double[] gradient(ToDoubleFunction<double[]> function) {
        double[] gradient = new double[point.length];
        for (int i = 0; i < gradient.length; i++) {
            double[] moved = point.clone();
            moved[i] = point[i] + DIFFERENCE;
            double up = function.applyAsDouble(moved);
            moved[i] = point[i] - DIFFERENCE;
            gradient[i] = free[i] ? (up - function.applyAsDouble(moved)) / (2 * DIFFERENCE) : 0;
        }
        return gradient;
    }
}
