package org.curvedesk.model.forward;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.series.Autoregression;

/** The extended Kalman filter, in information form, for a constant covariance and an error in every forward. */
final class ForwardFilter {
    /** Each date's log density of the yields. */
    final double[] terms;
    /** By date: the factors given the data up to it, and their covariance. */
    final double[][] means;

    private final double[][] variances;
    private final Forwards forwards;
    private final Sample.Structure structure;
    private final int n;
    private final double[][] k;
    private final double[] shock;

    ForwardFilter(Sample sample, Sample.Built built) {
        forwards = sample.forwards;
        structure = built.structure();
        n = sample.model.factors();
        k = structure.motion().coefficients.getData();
        terms = new double[forwards.dates()];
        means = new double[terms.length][n];
        variances = new double[terms.length][n * n];
        double[] bounds = sample.bounds(forwards.panel, structure.bound());
        shock = Symmetric.flat(structure.motion().over(forwards.step).covariance());
        double[] spread = new double[n * n];
        double[] information = new double[n * n];
        for (int date = 0; date < terms.length; date++) {
            if (forwards.follows(date)) {
                predict(date, spread);
            } else {
                Arrays.setAll(spread, i -> i % (n + 1) == 0 ? Innovations.FIRST_VARIANCE : 0);
            }
            double determinant = Symmetric.invert(spread, n, information);
            // Without a prediction, the link is linearised at the observed portfolios.
            double[] at = refined(
                    forwards.rates[date],
                    means[date],
                    forwards.follows(date) ? means[date] : built.portfolios().values[date],
                    bounds[date],
                    information);
            terms[date] = update(forwards.rates[date], means[date], at, bounds[date], information, variances[date])
                    - Math.log(determinant) / 2;
        }
    }

    /** The factors of a curve between month ends, given those of the month end before it. */
    double[] between(int date, double[] rates, double bound) {
        double[] mean = means[date].clone();
        double[] information = new double[n * n];
        Symmetric.invert(MathArrays.ebeAdd(variances[date], shock), n, information);
        update(rates, mean, refined(rates, mean, mean, bound, information), bound, information, new double[n * n]);
        return mean;
    }

    /** Squares bend everywhere, so they are linearised again at a first update. */
    private double[] refined(double[] rates, double[] mean, double[] at, double bound, double[] information) {
        if (structure.curve().squares.length == 0) {
            return at;
        }
        double[] updated = mean.clone();
        update(rates, updated, at, bound, information.clone(), new double[n * n]);
        return updated;
    }

    private void predict(int date, double[] spread) {
        System.arraycopy(shock, 0, spread, 0, shock.length);
        for (int i = 0; i < n; i++) {
            means[date][i] = k[i][0];
            for (int p = 0; p < n; p++) {
                means[date][i] += k[i][p + 1] * means[date - 1][p];
                double carried = 0;
                for (int q = 0; q < n; q++) {
                    carried += k[i][q + 1] * variances[date - 1][q * n + p];
                }
                for (int j = 0; j <= i; j++) {
                    spread[i * n + j] += carried * k[j][p + 1];
                }
            }
        }
    }

    /** Moves the mean, writes its variance, and returns the log density but for the prediction's determinant. */
    private double update(
            double[] rates, double[] mean, double[] at, double bound, double[] information, double[] variance) {
        ForwardCurve curve = structure.curve();
        double precision = 1 / (structure.noise() * structure.noise());
        double[] score = new double[n];
        double[] gradient = new double[n];
        double squares = 0;
        for (int tenor = 0; tenor < rates.length; tenor++) {
            int month = forwards.months[tenor];
            Arrays.fill(gradient, 0);
            double error = rates[tenor] - curve.linearise(month, at, bound, gradient);
            for (int i = 0; i < n; i++) {
                error -= gradient[i] * (mean[i] - at[i]);
            }
            squares += precision * error * error;
            for (int i = 0; i < n; i++) {
                score[i] += precision * gradient[i] * error;
                for (int j = 0; j <= i; j++) {
                    information[i * n + j] += precision * gradient[i] * gradient[j];
                }
            }
        }
        double determinant = Symmetric.invert(information, n, variance);
        for (int i = 0; i < n * n; i++) {
            mean[i / n] += variance[i] * score[i % n];
        }
        return forwards.logJacobian
                - (rates.length * Math.log(2 * Math.PI / precision)
                                + Math.log(determinant)
                                + squares
                                - Symmetric.form(variance, score))
                        / 2;
    }

    /** The factors given the whole sample, by Rauch, Tung and Striebel's backward pass. */
    double[][] smoothed() {
        Autoregression.Move move = structure.motion().over(forwards.step);
        double[][] smoothed = means.clone();
        for (int date = means.length - 2; date >= 0; date--) {
            if (forwards.follows(date + 1)) {
                RealMatrix carried = Symmetric.matrix(variances[date], n)
                        .multiply(move.slopes().transpose());
                RealVector surprise = new LUDecomposition(
                                move.slopes().multiply(carried).add(move.covariance()), 1e-100)
                        .getSolver()
                        .solve(new ArrayRealVector(MathArrays.ebeSubtract(smoothed[date + 1], move.mean(means[date]))));
                smoothed[date] = MathArrays.ebeAdd(means[date], carried.operate(surprise.toArray()));
            }
        }
        return smoothed;
    }
}
