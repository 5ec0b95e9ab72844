package org.curvedesk.model.afns;

import org.jspecify.annotations.Nullable;

/**
 * The Kalman filter, linearised on each date at the predicted state and, if iterated, again at each update. It starts from the stationary distribution and
 * absorbs the tenors one by one, so no matrix is inverted and an empty cell is simply skipped. For one run.
 */
final class KalmanFilter {
    /** Doubles a date in the record: three means, then the covariance's upper triangle by rows. */
    static final int RECORD = 9;

    private static final int ITERATIONS = 5;
    /** A relative change in the variances that is no more than rounding. */
    private static final double SETTLED = 1e-13;

    private final double[] yields;
    private final Observations data;
    private final double[] noiseVariances;
    private final double[] precisions;
    private final double[] logScales;
    private final double[] predicted = new double[RECORD];
    private final boolean iterated;

    private final int tenors;
    /** By date, where its linearisation is written. One row serves for all dates. */
    private final double[][] linearised;
    /** Of the last full update, by tenor: one over the error's variance, and the three Kalman gains. */
    private final double[] gains;

    private double logInflation;

    // The state's mean and the upper triangle of its covariance.
    private double x1;
    private double x2;
    private double x3;
    private double p11;
    private double p12;
    private double p13;
    private double p22;
    private double p23;
    private double p33;

    KalmanFilter(Observations data, boolean iterated, double[][] linearised) {
        this.data = data;
        this.iterated = iterated;
        yields = data.yields;
        tenors = data.years.length;
        this.linearised = linearised;
        gains = new double[Measurement.STRIDE * tenors];
        noiseVariances = new double[tenors];
        precisions = new double[tenors];
        logScales = new double[tenors];
    }

    /** Returns the log-likelihood, and writes each date's term of it and, if asked, its {@link #RECORD}. */
    double run(AfnsParameters parameters, Measurement measurement, double[] terms, double @Nullable [] states) {
        Factor level = parameters.level();
        Factor slope = parameters.slope();
        Factor curvature = parameters.curvature();

        for (int k = 0; k < tenors; k++) {
            noiseVariances[k] = parameters.noise(k) * parameters.noise(k);
            precisions[k] = 1 / noiseVariances[k];
            logScales[k] = Math.log(2 * Math.PI * noiseVariances[k]);
        }
        double[][] moves = data.moves(parameters);
        double total = 0;
        boolean steady = false;
        for (int date = 0; date < data.dates; date++) {
            double[] move = moves[data.spanBefore[date]];
            double a1 = move[0];
            double a2 = move[1];
            double a3 = move[2];
            x1 = level.theta() + a1 * (x1 - level.theta());
            x2 = slope.theta() + a2 * (x2 - slope.theta());
            x3 = curvature.theta() + a3 * (x3 - curvature.theta());
            if (steady && data.regular[date]) {
                terms[date] = absorbSteadily(date, measurement);
            } else {
                double last1 = p11;
                double last2 = p22;
                double last3 = p33;
                p11 = a1 * a1 * p11 + move[3];
                p22 = a2 * a2 * p22 + move[4];
                p33 = a3 * a3 * p33 + move[5];
                p12 *= a1 * a2;
                p13 *= a1 * a3;
                p23 *= a2 * a3;
                terms[date] = iterated ? iterate(date, measurement) : absorb(date, measurement, 0, 0, 0);
                steady = measurement.isLinear()
                        && data.regular[date]
                        && settled(p11, last1)
                        && settled(p22, last2)
                        && settled(p33, last3);
            }
            total += terms[date];
            if (states != null) {
                save(states, RECORD * date);
            }
        }
        return total;
    }

    private static boolean settled(double variance, double last) {
        return Math.abs(variance - last) <= SETTLED * variance;
    }

    /** A linear model's covariance settles within a few dates, and then the last gains serve again. */
    private double absorbSteadily(int date, Measurement measurement) {
        double[] linear = linearised[Math.min(date, linearised.length - 1)];
        measurement.linearise(x1, x2, x3, linear);
        double d1 = 0;
        double d2 = 0;
        double d3 = 0;
        double squares = 0;
        for (int k = 0; k < tenors; k++) {
            double observed = yields[date * tenors + k];
            if (!Double.isNaN(observed)) {
                int at = Measurement.STRIDE * k;
                double error =
                        observed - linear[at] - (linear[at + 1] * d1 + linear[at + 2] * d2 + linear[at + 3] * d3);
                d1 += gains[at + 1] * error;
                d2 += gains[at + 2] * error;
                d3 += gains[at + 3] * error;
                squares += logScales[k] + error * error * gains[at];
            }
        }
        x1 += d1;
        x2 += d2;
        x3 += d3;
        return -(logInflation + squares) / 2;
    }

    /** A fixed number of passes, since a rule for stopping would make the likelihood jump. */
    private double iterate(int date, Measurement measurement) {
        save(predicted, 0);
        double density = 0;
        for (int pass = 0; pass < ITERATIONS; pass++) {
            p11 = predicted[3];
            p12 = predicted[4];
            p13 = predicted[5];
            p22 = predicted[6];
            p23 = predicted[7];
            p33 = predicted[8];
            density = absorb(date, measurement, predicted[0] - x1, predicted[1] - x2, predicted[2] - x3);
        }
        return density;
    }

    private void save(double[] to, int at) {
        to[at] = x1;
        to[at + 1] = x2;
        to[at + 2] = x3;
        to[at + 3] = p11;
        to[at + 4] = p12;
        to[at + 5] = p13;
        to[at + 6] = p22;
        to[at + 7] = p23;
        to[at + 8] = p33;
    }

    /** Updates by one date's yields, linearised at x, which the prediction exceeds by the offsets. Returns their log density. */
    private double absorb(int date, Measurement measurement, double offset1, double offset2, double offset3) {
        // A step of the bound is a step of the level and of every yield.
        double step = data.boundSteps[date];
        double[] linear = linearised[Math.min(date, linearised.length - 1)];
        measurement.linearise(x1 - step, x2, x3, linear);
        boolean keepGains = measurement.isLinear();
        double d1 = offset1;
        double d2 = offset2;
        double d3 = offset3;
        double squares = 0;
        // Π(error variance/noise variance): at most three factors are large, so it neither over- nor underflows.
        double inflation = 1;

        for (int k = 0; k < tenors; k++) {
            double observed = yields[date * tenors + k];
            if (Double.isNaN(observed)) {
                continue;
            }
            int at = Measurement.STRIDE * k;
            double h1 = linear[at + 1];
            double h2 = linear[at + 2];
            double h3 = linear[at + 3];
            double error = observed - step - linear[at] - (h1 * d1 + h2 * d2 + h3 * d3);
            double c1 = p11 * h1 + p12 * h2 + p13 * h3;
            double c2 = p12 * h1 + p22 * h2 + p23 * h3;
            double c3 = p13 * h1 + p23 * h2 + p33 * h3;
            double variance = (noiseVariances[k] + c1 * h1) + (c2 * h2 + c3 * h3);
            double inverse = 1 / variance;
            double weighted = error * inverse;
            if (keepGains) {
                gains[at] = inverse;
                gains[at + 1] = c1 * inverse;
                gains[at + 2] = c2 * inverse;
                gains[at + 3] = c3 * inverse;
            }
            d1 += c1 * weighted;
            d2 += c2 * weighted;
            d3 += c3 * weighted;
            p11 -= c1 * c1 * inverse;
            p12 -= c1 * c2 * inverse;
            p13 -= c1 * c3 * inverse;
            p22 -= c2 * c2 * inverse;
            p23 -= c2 * c3 * inverse;
            p33 -= c3 * c3 * inverse;
            squares += logScales[k] + error * weighted;
            inflation *= variance * precisions[k];
        }
        x1 += d1;
        x2 += d2;
        x3 += d3;
        logInflation = Math.log(inflation);
        return -(logInflation + squares) / 2;
    }
}
