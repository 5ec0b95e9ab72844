package org.curvedesk.series;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.LogLikelihood;

/**
 * The normal likelihood of changes of unit variance. Its coordinates are μ, ln ω, the share of news in the persistence,
 * and where the form has them the persistence and the asymmetry; so a box holds α + β ≤ 1.
 */
final class GarchLikelihood implements LogLikelihood {
    /** Logarithms of the distance to these stretch the regions where the likelihood is steep. */
    private static final double PAST_ONE = 1.002;

    private static final double UNDER_ZERO = 0.01;

    private final VarianceRule.Form form;
    private final double[] changes;
    private final double mean;
    private final double variance;
    /** Changes to a term: one logarithm serves them all. */
    private final int block;

    GarchLikelihood(VarianceRule.Form form, double[] changes) {
        this.form = form;
        this.changes = changes;
        mean = StatUtils.mean(changes);
        variance = StatUtils.populationVariance(changes);
        block = Math.max(1, Math.min(8, changes.length / 50));
    }

    Box box() {
        double asymmetry = form == VarianceRule.Form.GJR ? 1 : 5;
        return new Box(point(-5, 1e-8, 0, 0, -asymmetry), point(5, 5, 1, 1, asymmetry));
    }

    /** A slow and a quick start. */
    List<double[]> starts() {
        return List.of(point(mean, 0.02, 0.07, 0.98, 0), point(mean, 0.25, 0.25, 0.75, 0));
    }

    private double[] point(double mu, double omega, double share, double persistence, double asymmetry) {
        double[] all = {mu, Math.log(omega), Math.log(share + UNDER_ZERO), -Math.log(PAST_ONE - persistence), asymmetry
        };
        return Arrays.copyOf(all, form == VarianceRule.Form.IGARCH ? 3 : form.isAsymmetric() ? 5 : 4);
    }

    Garch model(double[] point) {
        double share = Math.exp(point[2]) - UNDER_ZERO;
        double persistence = point.length > 3 ? PAST_ONE - Math.exp(-point[3]) : 1;
        double tilt = point.length > 4 ? point[4] : 0;
        double news = persistence * share;
        double omega = Math.exp(point[1]);
        return switch (form) {
            case GJR -> new Garch(form, point[0], omega, news * (1 - tilt), persistence - news, 2 * news * tilt);
            case NGARCH -> new Garch(form, point[0], omega, news / (1 + tilt * tilt), persistence - news, tilt);
            case VGARCH -> new Garch(form, point[0], omega, share, persistence, tilt);
            default -> new Garch(form, point[0], omega, news, persistence - news, tilt);
        };
    }

    @Override
    public int observations() {
        return (changes.length + block - 1) / block;
    }

    @Override
    public double evaluate(double[] point, double[] terms) {
        Garch model = model(point);
        double h = model.expected(variance + Math.pow(mean - model.mu(), 2));
        double sum = 0;
        for (int term = 0; term < terms.length; term++) {
            double product = 1;
            double squares = 0;
            for (int t = term * block; t < Math.min(changes.length, (term + 1) * block); t++) {
                double e = changes[t] - model.mu();
                product *= 2 * Math.PI * h;
                squares += e * e / h;
                h = model.next(h, e);
            }
            terms[term] = -(Math.log(product) + squares) / 2;
            sum += terms[term];
        }
        return sum;
    }
}
