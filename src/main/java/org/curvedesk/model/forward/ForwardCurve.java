package org.curvedesk.model.forward;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.numerics.Vectors;

/** The one-month forward n months ahead is L + θₙ·w((aₙ + bₙ′P − L)/θₙ), and flat after the last month that is held. */
final class ForwardCurve {
    final Link link;
    final double[] thetas;
    final double[][] loadings;

    /** What the full quadratic form adds to each forward. */
    final ForwardCurve[] squares;

    private final double[] intercepts;
    private final double[] perTheta;
    private final int n;

    /** {@code centre} holds the shadow forwards where the factors are {@code mean}. */
    ForwardCurve(
            Link link, double[] thetas, double[][] loadings, double[] centre, double[] mean, ForwardCurve... squares) {
        this.squares = squares.clone();
        this.link = link;
        this.thetas = thetas;
        this.loadings = loadings;
        n = mean.length;
        intercepts = centre.clone();
        perTheta = new double[centre.length];
        for (int month = 0; month < centre.length; month++) {
            perTheta[month] = 1 / thetas[month];
            for (int i = 0; i < n; i++) {
                intercepts[month] -= loadings[month][i] * mean[i];
            }
        }
    }

    double shadow(int month, double[] factors) {
        double[] b = loadings[month];
        return intercepts[month] + b[0] * factors[0] + b[1] * factors[1] + (n > 2 ? b[2] * factors[2] : 0);
    }

    /** The argument of the link. */
    double standardised(int month, double[] factors, double bound) {
        return (shadow(month, factors) - bound) * perTheta[month];
    }

    double forward(int month, double[] factors, double bound) {
        double forward = bound + thetas[month] * link.value(standardised(month, factors, bound));
        for (ForwardCurve square : squares) {
            forward += square.forward(month, factors, 0);
        }
        return forward;
    }

    /** The forward, whose derivative by each factor is added to {@code gradient}. */
    double linearise(int month, double[] factors, double bound, double[] gradient) {
        double z = standardised(month, factors, bound);
        double forward = bound + thetas[month] * link.value(z);
        double slope = link.slope(z);
        for (int i = 0; i < n; i++) {
            gradient[i] += slope * loadings[month][i];
        }
        for (ForwardCurve square : squares) {
            forward += square.linearise(month, factors, 0, gradient);
        }
        return forward;
    }

    /** The mean one-month rate for normal factors. */
    double meanRate(double[] mean, double[] covariance, double bound) {
        double theta = thetas[0];
        double rate = bound
                + theta
                        * link.mean(
                                standardised(0, mean, bound),
                                Symmetric.form(covariance, loadings[0]) / (theta * theta));
        for (ForwardCurve square : squares) {
            rate += square.meanRate(mean, covariance, 0);
        }
        return rate;
    }

    /** ½·B′ΣB of (B.12) for the forward this many months ahead; the covariance is a year's. */
    double jensen(int months, double[] covariance) {
        double[] sums = new double[n];
        for (int month = 0; month < Math.min(months, loadings.length - 1); month++) {
            Vectors.addTo(sums, 1 / 12.0, loadings[month]);
        }
        return Symmetric.form(covariance, sums) / 2;
    }

    /** A yield is the mean of its forwards. */
    CurvePricer pricer(double[] years) {
        double[] months = MathArrays.scale(12, years);
        int[] whole = Arrays.stream(months)
                .mapToInt(each -> Math.min(intercepts.length - 1, (int) each))
                .toArray();
        CurvePricer summed = (state, yields) -> {
            double sum = 0;
            int month = 0;
            for (int k = 0; k < months.length; k++) {
                for (; month < whole[k]; month++) {
                    sum += forward(month, state, state[n]);
                }
                double rest = months[k] - month;
                yields[k] = (rest > 0 ? sum + rest * forward(month, state, state[n]) : sum) / months[k];
            }
        };
        return link == Link.NONE ? linear(summed, years.length) : summed;
    }

    private CurvePricer linear(CurvePricer summed, int maturities) {
        double[] constants = new double[maturities];
        summed.price(new double[n + 1], constants);
        double[][] slopes = new double[n][maturities];
        for (int i = 0; i < n; i++) {
            double[] unit = new double[n + 1];
            unit[i] = 1;
            summed.price(unit, slopes[i]);
            slopes[i] = MathArrays.ebeSubtract(slopes[i], constants);
        }
        return (state, yields) -> {
            for (int k = 0; k < maturities; k++) {
                yields[k] = constants[k];
                for (int i = 0; i < n; i++) {
                    yields[k] += slopes[i][k] * state[i];
                }
            }
        };
    }
}
