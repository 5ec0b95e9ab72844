package org.curvedesk.numerics;

/** Standard errors of a maximum-likelihood estimate, from the inverse of the numerical Hessian. */
public final class StandardErrors {
    private static final double STEP = 1e-3;

    private StandardErrors() {}

    /** One error a coordinate: NaN for one on a limit, and for all if the point is no strict maximum. */
    public static double[] at(LogLikelihood likelihood, Box box, double[] point, Progress progress) {
        int size = point.length;
        double[][] information = information(likelihood, point, progress);
        boolean[] free = new boolean[size];
        for (int i = 0; i < size; i++) {
            free[i] = !box.onLimit(point, i);
        }
        double[] errors = new double[size];
        for (int i = 0; i < size; i++) {
            double[] unit = new double[size];
            unit[i] = 1;
            double[] column = Cholesky.solve(information, 0, unit, free);
            errors[i] = column == null || !free[i] ? Double.NaN : Math.sqrt(column[i]);
        }
        return errors;
    }

    /** The lower triangle of minus the Hessian. */
    static double[][] information(LogLikelihood likelihood, double[] point, Progress progress) {
        if (likelihood.differentiable().isPresent()) {
            return fromGradients(likelihood, point, progress);
        }
        double[][] information = new double[point.length][point.length];
        Parallel.forEach(point.length, i -> {
            double[] terms = new double[likelihood.observations()];
            for (int j = 0; j <= i; j++) {
                progress.stopIfCancelled();
                for (int corner = 0; corner < 4; corner++) {
                    int first = corner < 2 ? 1 : -1;
                    int second = corner % 2 == 0 ? 1 : -1;
                    double[] moved = point.clone();
                    moved[i] += first * STEP;
                    moved[j] += second * STEP;
                    information[i][j] -= first * second * likelihood.evaluate(moved, terms) / (4 * STEP * STEP);
                }
            }
        });
        return information;
    }

    /** By central differences of the exact gradient. */
    private static double[][] fromGradients(LogLikelihood likelihood, double[] point, Progress progress) {
        double[][] information = new double[point.length][point.length];
        Parallel.forEach(point.length, i -> {
            progress.stopIfCancelled();
            LogLikelihood.Differentiable exact = likelihood.differentiable().orElseThrow();
            double[] terms = new double[likelihood.observations()];
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] moved = point.clone();
                moved[i] += sign * STEP;
                exact.evaluate(moved, terms);
                Vectors.addTo(information[i], -sign / (2 * STEP), exact.gradient());
            }
        });
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < i; j++) {
                information[i][j] = (information[i][j] + information[j][i]) / 2;
            }
        }
        return information;
    }
}
