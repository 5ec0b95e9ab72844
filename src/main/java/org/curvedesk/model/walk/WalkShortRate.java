package org.curvedesk.model.walk;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.Gaussian;

/** The mean of the shortest yield. Given a path's multiplier its root is normal, because the drift is linear. */
final class WalkShortRate {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().hermite(16);

    private final WalkMotion motion;
    /** By horizon in months: the sums over its months of fade^n × the covariance that unit shocks leave, for n to 2. */
    private final Map<Integer, double[][][]> responses = new ConcurrentHashMap<>();

    WalkShortRate(WalkMotion motion) {
        this.motion = motion;
    }

    /** As a decimal; linear between whole months. */
    double mean(double[] state, double years) {
        int months = (int) Math.floor(12 * years + 1e-9);
        double part = 12 * years - months;
        double before = after(state, months);
        return (part > 1e-9 ? before + part * (after(state, months + 1) - before) : before) / 100;
    }

    private double after(double[] state, int months) {
        double root = motion.calm(state, months)[WalkMotion.ROOTS];
        double deviation = Math.sqrt(variance(state, responses.computeIfAbsent(months, this::response)));
        double drawn = state[WalkMotion.MULTIPLIER];
        return state[WalkMotion.FLOOR]
                + RULE.integrate(node -> meanSquareAboveZero(
                                root, deviation * (drawn > 0 ? drawn : WalkMotion.multiplier(Math.sqrt(2) * node))))
                        / Math.sqrt(Math.PI);
    }

    /** E max(X, 0)² of a normal X. */
    private static double meanSquareAboveZero(double mean, double sd) {
        return sd == 0
                ? Math.pow(Math.max(0, mean), 2)
                : (mean * mean + sd * sd) * Gaussian.cdf(mean / sd) + mean * sd * Gaussian.pdf(mean / sd);
    }

    private double variance(double[] state, double[][][] sums) {
        double variance = 0;
        double fade = state[WalkMotion.FADE];
        for (int i = 0; i < motion.tenors; i++) {
            double lasting = state[motion.longVolatilities + i];
            double fading = fade * state[motion.excessVolatilities + i];
            for (int j = 0; j < motion.tenors; j++) {
                variance += lasting * sums[0][i][j] * state[motion.longVolatilities + j]
                        + (2 * lasting * sums[1][i][j] + fading * sums[2][i][j])
                                * fade
                                * state[motion.excessVolatilities + j];
            }
        }
        return Math.max(0, variance);
    }

    private double[][][] response(int months) {
        int tenors = motion.tenors;
        double[] unshocked = shortestRoots(new double[tenors], months);
        double[][] effects = new double[tenors][];
        for (int k = 0; k < tenors; k++) {
            double[] shock = new double[tenors];
            shock[k] = 1;
            effects[k] = MathArrays.ebeSubtract(shortestRoots(shock, months), unshocked);
        }
        double[][][] sums = new double[3][tenors][tenors];
        for (int i = 0; i < tenors; i++) {
            for (int j = 0; j < tenors; j++) {
                double weight = motion.correlation(i, j);
                double fade = 1;
                for (int lag = months - 1; lag >= 0; lag--, fade *= WalkMotion.MONTHLY_FADE) {
                    double product = weight * effects[i][lag] * effects[j][lag];
                    sums[0][i][j] += product;
                    sums[1][i][j] += fade * product;
                    sums[2][i][j] += fade * fade * product;
                }
            }
        }
        return sums;
    }

    /** Month by month from an empty state, with a shock in the first. */
    private double[] shortestRoots(double[] shock, int months) {
        double[] state = new double[motion.size()];
        double[] work = new double[motion.tenors];
        double[] roots = new double[months];
        for (int month = 0; month < months; month++) {
            motion.move(state, 1, shock, work);
            Arrays.fill(shock, 0);
            roots[month] = state[WalkMotion.ROOTS];
        }
        return roots;
    }
}
