package org.curvedesk.model.afns;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The derivatives of the {@link KalmanFilter}'s log-likelihood by all that it reads, in one pass backwards over its
 * record (reverse-mode differentiation). A name that begins with "by" is the derivative by that quantity.
 *
 * <p>A date moves the predicted mean by d and the covariance from Q to P. With x̄ and P̄ the derivatives of the later
 * dates' terms by those results, let n = d + Px̄ and U = PP̄P + (P + nn′ − Px̄x̄′P)/2. The derivative by Q is then
 * Q⁻¹UQ⁻¹ − Q⁻¹/2, and those by each tenor's yield, loadings and noise are in {@link #measure}. Symmetric matrices are
 * their upper triangles, by rows.
 */
final class ReverseFilter {

    private static final int[] ROW = {0, 0, 0, 1, 1, 2};
    private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};
    private static final int[] DIAGONAL = {0, 3, 5};

    private final Observations data;
    private final AfnsParameters parameters;
    private final Measurement.Reversible measurement;
    private final double[] record;
    private final double[][] linearised;
    private final double[][] moves;
    private final double[] thetas;
    private final double[] precisions;

    private final double[][] byMove;
    private final double[] byTheta = new double[3];
    private final double[] byLogNoise;
    private final double[][] byCoefficient;
    private final double[] byMean = new double[3];
    private final double[] byCovariance = new double[6];

    // Of the date in hand.

    private final double[] byLinear;
    private final double[] earlier = new double[KalmanFilter.RECORD];
    private final double[] predicted = new double[3];
    private final double[] covariance = new double[6];
    private final double[] n = new double[3];
    private final double[] u = new double[6];

    /** The last two are what the filter wrote: its linearisations are by date, or one row for all. */
    ReverseFilter(
            Observations data,
            AfnsParameters parameters,
            Measurement.Reversible measurement,
            double[] record,
            double[][] linearised) {
        this.data = data;
        this.parameters = parameters;
        this.record = record;
        this.measurement = measurement;
        this.linearised = linearised;
        moves = data.moves(parameters);
        thetas = parameters.factors().stream().mapToDouble(Factor::theta).toArray();
        precisions = new double[data.years.length];
        Arrays.setAll(precisions, k -> 1 / (parameters.noise(k) * parameters.noise(k)));
        byMove = new double[moves.length][6];
        byLogNoise = new double[precisions.length];
        byCoefficient = Arrays.stream(measurement.coefficients())
                .map(row -> new double[row.length])
                .toArray(double[][]::new);
        byLinear = new double[Measurement.STRIDE * precisions.length];
        for (int date = data.dates - 1; date >= 0; date--) {
            update(date);
            measure(date);
            predict(date);
        }
    }

    /** The derivative by a parameter, leaving out what it does through the pricer's coefficients. */
    double by(Coordinate coordinate) {
        int i = coordinate.factor() - 1;
        return switch (coordinate.kind()) {
            case KAPPA -> byKappa(i);
            case THETA -> byTheta[i];
            case SIGMA -> 2 * byLogVariances(i) / parameters.factors().get(i).sigma();
            case NOISE ->
                (parameters.noises().size() == 1 ? StatUtils.sum(byLogNoise) : byLogNoise[i]) / parameters.noise(i);
            case LAMBDA, BOUND -> 0;
        };
    }

    /** What a small change of the pricer's coefficients adds to the log-likelihood. */
    double byCoefficients(double[][] from, double[][] to) {
        double sum = 0;
        for (int row = 0; row < from.length; row++) {
            for (int j = 0; j < from[row].length; j++) {
                sum += byCoefficient[row][j] * (to[row][j] - from[row][j]);
            }
        }
        return sum;
    }

    /** Over t years, the persistence a moves by −ta with κ, and the variance q by (σ²ta² − q)/κ. */
    private double byKappa(int i) {
        Factor factor = parameters.factors().get(i);
        double sum = -byLogVariances(i) / factor.kappa();
        for (int span = 1; span < moves.length; span++) {
            double a = moves[span][i];
            sum += data.spans[span]
                    * a
                    * (byMove[span][3 + i] * factor.sigma() * factor.sigma() * a / factor.kappa() - byMove[span][i]);
        }
        return sum;
    }

    private double byLogVariances(int i) {
        double sum = 0;
        for (int span = 0; span < moves.length; span++) {
            sum += byMove[span][3 + i] * moves[span][3 + i];
        }
        return sum;
    }

    /** Finds the date's prediction, n and U. */
    private void update(int date) {
        int at = KalmanFilter.RECORD * date;
        // Nothing persists to the first date, so any state serves as the one before it.
        System.arraycopy(record, Math.max(0, at - KalmanFilter.RECORD), earlier, 0, KalmanFilter.RECORD);
        System.arraycopy(record, at + 3, covariance, 0, 6);
        double[] p = covariance;
        double m1 = p[0] * byMean[0] + p[1] * byMean[1] + p[2] * byMean[2];
        double m2 = p[1] * byMean[0] + p[3] * byMean[1] + p[4] * byMean[2];
        double m3 = p[2] * byMean[0] + p[4] * byMean[1] + p[5] * byMean[2];
        double[] move = moves[data.spanBefore[date]];
        for (int i = 0; i < 3; i++) {
            predicted[i] = thetas[i] + move[i] * (earlier[i] - thetas[i]);
        }
        n[0] = record[at] - predicted[0] + m1;
        n[1] = record[at + 1] - predicted[1] + m2;
        n[2] = record[at + 2] - predicted[2] + m3;
        sandwich(p, byCovariance, u);
        u[0] += (p[0] + n[0] * n[0] - m1 * m1) / 2;
        u[1] += (p[1] + n[0] * n[1] - m1 * m2) / 2;
        u[2] += (p[2] + n[0] * n[2] - m1 * m3) / 2;
        u[3] += (p[3] + n[1] * n[1] - m2 * m2) / 2;
        u[4] += (p[4] + n[1] * n[2] - m2 * m3) / 2;
        u[5] += (p[5] + n[2] * n[2] - m3 * m3) / 2;
    }

    /**
     * For a tenor with error e, loadings h and noise variance r, the derivative is (e − h′n)/r by its yield,
     * (en − 2Uh)/r by its loadings and (e² − 2eh′n + 2h′Uh)/r − 1 by the logarithm of its noise.
     */
    private void measure(int date) {
        double step = data.boundSteps[date];
        predicted[0] -= step;
        double[] linear = linearised[Math.min(date, linearised.length - 1)];
        if (linearised.length == 1) {
            measurement.linearise(predicted[0], predicted[1], predicted[2], linear);
        }
        for (int k = 0; k < precisions.length; k++) {
            int at = Measurement.STRIDE * k;
            double error = data.yields[date * precisions.length + k] - step - linear[at];
            if (Double.isNaN(error)) {
                Arrays.fill(byLinear, at, at + Measurement.STRIDE, 0);
                continue;
            }
            double h1 = linear[at + 1];
            double h2 = linear[at + 2];
            double h3 = linear[at + 3];
            double left = (error - (h1 * n[0] + h2 * n[1] + h3 * n[2])) * precisions[k];
            double b1 = (error * n[0] - 2 * (u[0] * h1 + u[1] * h2 + u[2] * h3)) * precisions[k];
            double b2 = (error * n[1] - 2 * (u[1] * h1 + u[3] * h2 + u[4] * h3)) * precisions[k];
            double b3 = (error * n[2] - 2 * (u[2] * h1 + u[4] * h2 + u[5] * h3)) * precisions[k];
            byLinear[at] = left;
            byLinear[at + 1] = b1;
            byLinear[at + 2] = b2;
            byLinear[at + 3] = b3;
            byLogNoise[k] += error * left - (h1 * b1 + h2 * b2 + h3 * b3) - 1;
        }
        measurement.reverse(predicted, linear, byLinear, byMean, byCoefficient);
    }

    /** Goes back through the prediction, to the derivatives by the mean and covariance of the date before. */
    private void predict(int date) {
        double[] move = moves[data.spanBefore[date]];
        double[] by = byMove[data.spanBefore[date]];
        for (int cell = 0; cell < 6; cell++) {
            covariance[cell] = move[ROW[cell]] * move[COLUMN[cell]] * earlier[3 + cell];
        }
        for (int i = 0; i < 3; i++) {
            // A factor without shocks is certain, and stays out of the inverse.
            covariance[DIAGONAL[i]] += move[3 + i] > 0 ? move[3 + i] : 1;
        }
        invert(covariance);
        sandwich(covariance, u, byCovariance);
        for (int cell = 0; cell < 6; cell++) {
            int i = ROW[cell];
            int j = COLUMN[cell];
            double byPredicted = byCovariance[cell] - covariance[cell] / 2;
            by[i] += 2 * byPredicted * move[j] * earlier[3 + cell];
            if (i == j) {
                by[3 + i] += byPredicted;
            } else {
                by[j] += 2 * byPredicted * move[i] * earlier[3 + cell];
            }
            byCovariance[cell] = byPredicted * move[i] * move[j];
        }
        for (int i = 0; i < 3; i++) {
            by[i] += byMean[i] * (earlier[i] - thetas[i]);
            byTheta[i] += byMean[i] * (1 - move[i]);
            byMean[i] *= move[i];
        }
    }

    /** Writes ABA. */
    private static void sandwich(double[] a, double[] b, double[] out) {
        double c11 = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        double c12 = a[0] * b[1] + a[1] * b[3] + a[2] * b[4];
        double c13 = a[0] * b[2] + a[1] * b[4] + a[2] * b[5];
        double c21 = a[1] * b[0] + a[3] * b[1] + a[4] * b[2];
        double c22 = a[1] * b[1] + a[3] * b[3] + a[4] * b[4];
        double c23 = a[1] * b[2] + a[3] * b[4] + a[4] * b[5];
        double c31 = a[2] * b[0] + a[4] * b[1] + a[5] * b[2];
        double c32 = a[2] * b[1] + a[4] * b[3] + a[5] * b[4];
        double c33 = a[2] * b[2] + a[4] * b[4] + a[5] * b[5];
        out[0] = c11 * a[0] + c12 * a[1] + c13 * a[2];
        out[1] = c11 * a[1] + c12 * a[3] + c13 * a[4];
        out[2] = c11 * a[2] + c12 * a[4] + c13 * a[5];
        out[3] = c21 * a[1] + c22 * a[3] + c23 * a[4];
        out[4] = c21 * a[2] + c22 * a[4] + c23 * a[5];
        out[5] = c31 * a[2] + c32 * a[4] + c33 * a[5];
    }

    /** In place, by cofactors. */
    private static void invert(double[] a) {
        double c11 = a[3] * a[5] - a[4] * a[4];
        double c12 = a[2] * a[4] - a[1] * a[5];
        double c13 = a[1] * a[4] - a[2] * a[3];
        double c22 = a[0] * a[5] - a[2] * a[2];
        double c23 = a[1] * a[2] - a[0] * a[4];
        double c33 = a[0] * a[3] - a[1] * a[1];
        double inverse = 1 / (a[0] * c11 + a[1] * c12 + a[2] * c13);
        a[0] = c11 * inverse;
        a[1] = c12 * inverse;
        a[2] = c13 * inverse;
        a[3] = c22 * inverse;
        a[4] = c23 * inverse;
        a[5] = c33 * inverse;
    }
}
