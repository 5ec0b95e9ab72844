package org.curvedesk.model.afns;

import org.jspecify.annotations.Nullable;

/**
 * The Kalman filter, linearised once a date at the predicted state. It starts from the stationary distribution and
 * absorbs the tenors one by one, so no matrix is inverted and an empty cell is simply skipped. Not thread-safe.
 */
final class KalmanFilter {
    private final double[] yields;
    private final double[] steps;
    private final int tenors;
    private final double[] linear;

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

    /** Takes, without copying, the yields date by date and the years since each date's predecessor. */
    KalmanFilter(double[] yields, double[] steps) {
        this.yields = yields;
        this.steps = steps;
        tenors = yields.length / steps.length;
        linear = new double[Measurement.STRIDE * tenors];
    }

    /** Returns the log-likelihood, and writes each date's term of it and, if asked, its three filtered factors. */
    double run(AfnsParameters parameters, Measurement measurement, double[] terms, double @Nullable [] states) {
        Factor level = parameters.level();
        Factor slope = parameters.slope();
        Factor curvature = parameters.curvature();
        start(level, slope, curvature);
        double noiseVariance = parameters.noise() * parameters.noise();
        double logScale = Math.log(2 * Math.PI * noiseVariance);
        double step = 0;
        double a1 = 1;
        double a2 = 1;
        double a3 = 1;
        double q1 = 0;
        double q2 = 0;
        double q3 = 0;
        double total = 0;
        for (int date = 0; date < steps.length; date++) {
            if (steps[date] != step) {
                step = steps[date];
                a1 = level.persistence(step);
                a2 = slope.persistence(step);
                a3 = curvature.persistence(step);
                q1 = level.variance(step);
                q2 = slope.variance(step);
                q3 = curvature.variance(step);
            }
            x1 = level.theta() + a1 * (x1 - level.theta());
            x2 = slope.theta() + a2 * (x2 - slope.theta());
            x3 = curvature.theta() + a3 * (x3 - curvature.theta());
            p11 = a1 * a1 * p11 + q1;
            p22 = a2 * a2 * p22 + q2;
            p33 = a3 * a3 * p33 + q3;
            p12 *= a1 * a2;
            p13 *= a1 * a3;
            p23 *= a2 * a3;
            measurement.linearise(x1, x2, x3, linear);
            terms[date] = absorb(date, noiseVariance, logScale);
            total += terms[date];
            if (states != null) {
                states[3 * date] = x1;
                states[3 * date + 1] = x2;
                states[3 * date + 2] = x3;
            }
        }
        return total;
    }

    private void start(Factor level, Factor slope, Factor curvature) {
        x1 = level.theta();
        x2 = slope.theta();
        x3 = curvature.theta();
        p11 = level.variance(Double.POSITIVE_INFINITY);
        p22 = slope.variance(Double.POSITIVE_INFINITY);
        p33 = curvature.variance(Double.POSITIVE_INFINITY);
        p12 = 0;
        p13 = 0;
        p23 = 0;
    }

    /** Updates the state by one date's yields and returns their log density. */
    private double absorb(int date, double noiseVariance, double logScale) {
        double d1 = 0;
        double d2 = 0;
        double d3 = 0;
        double squares = 0;
        // Π(error variance/noise variance): at most three factors are large, so it neither over- nor underflows.
        double inflation = 1;
        double precision = 1 / noiseVariance;
        int seen = 0;
        for (int k = 0; k < tenors; k++) {
            double observed = yields[date * tenors + k];
            if (Double.isNaN(observed)) {
                continue;
            }
            int at = Measurement.STRIDE * k;
            double h1 = linear[at + 1];
            double h2 = linear[at + 2];
            double h3 = linear[at + 3];
            double error = observed - linear[at] - (h1 * d1 + h2 * d2 + h3 * d3);
            double c1 = p11 * h1 + p12 * h2 + p13 * h3;
            double c2 = p12 * h1 + p22 * h2 + p23 * h3;
            double c3 = p13 * h1 + p23 * h2 + p33 * h3;
            double variance = (noiseVariance + c1 * h1) + (c2 * h2 + c3 * h3);
            double inverse = 1 / variance;
            double weighted = error * inverse;
            d1 += c1 * weighted;
            d2 += c2 * weighted;
            d3 += c3 * weighted;
            p11 -= c1 * c1 * inverse;
            p12 -= c1 * c2 * inverse;
            p13 -= c1 * c3 * inverse;
            p22 -= c2 * c2 * inverse;
            p23 -= c2 * c3 * inverse;
            p33 -= c3 * c3 * inverse;
            squares += error * weighted;
            inflation *= variance * precision;
            seen++;
        }
        x1 += d1;
        x2 += d2;
        x3 += d3;
        return -(seen * logScale + Math.log(inflation) + squares) / 2;
    }
}
