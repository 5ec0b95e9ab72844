package org.curvedesk.model.forward;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.curvedesk.numerics.Gaussian;

/** The function w that turns a shadow forward s into the forward L + θ·w((s − L)/θ), above a bound L. */
enum Link {
    NONE(1),
    /** zΦ(z) + φ(z), with the paper's θ. */
    HOCKEY_STICK(0.007),
    /** ln(1 + eᶻ). Its θ gives the hockey stick's rate at s = L. */
    SOFTPLUS(0.004),
    /** z²/4. Its θ is only the unit of the factors. */
    SQUARE(0.03);

    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(48);

    final double usualTheta;

    Link(double usualTheta) {
        this.usualTheta = usualTheta;
    }

    double value(double z) {
        return switch (this) {
            case NONE -> z;
            case HOCKEY_STICK -> Gaussian.fastG(z);
            case SOFTPLUS -> z > 30 ? z : Math.log(1 + Math.exp(z));
            case SQUARE -> z * z / 4;
        };
    }

    double slope(double z) {
        return switch (this) {
            case NONE -> 1;
            case HOCKEY_STICK -> Gaussian.fastCdf(z);
            case SOFTPLUS -> 1 / (1 + Math.exp(-z));
            case SQUARE -> z / 2;
        };
    }

    /** The z on the rising branch with this value, which must be positive unless there is no link. */
    double inverse(double value) {
        return switch (this) {
            case NONE -> value;
            case HOCKEY_STICK -> newton(value);
            case SOFTPLUS -> value + Math.log(-Math.expm1(-value));
            case SQUARE -> 2 * Math.sqrt(value);
        };
    }

    /** w is convex, so from the right Newton's steps never overshoot. */
    private double newton(double value) {
        double z = value;
        double step = 1;
        for (int i = 0; i < 60 && Math.abs(step) > 1e-7; i++) {
            step = (value(z) - value) / slope(z);
            z -= step;
        }
        return z;
    }

    /** E[w(z)] for a normal z. */
    double mean(double mean, double variance) {
        double widened = Math.sqrt(1 + variance);
        return switch (this) {
            case NONE -> mean;
            case HOCKEY_STICK -> widened * Gaussian.g(mean / widened);
            case SOFTPLUS -> softplusMean(mean, Math.sqrt(variance));
            case SQUARE -> (mean * mean + variance) / 4;
        };
    }

    /** A wide normal sees a kink; softplus is max(0, z + a logistic variable) on average, so integrate over that. */
    private double softplusMean(double mean, double sd) {
        return HERMITE.integrate(x -> {
                    double normal = Math.sqrt(2) * x;
                    if (sd < 1) {
                        return value(mean + sd * normal);
                    }
                    double logistic = Math.log(Gaussian.cdf(normal) / Gaussian.cdf(-normal));
                    return sd * Gaussian.fastG((mean + logistic) / sd);
                })
                / Math.sqrt(Math.PI);
    }
}
