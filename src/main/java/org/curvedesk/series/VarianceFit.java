package org.curvedesk.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.numerics.Newton;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;

/**
 * A variance rule that has been estimated on one series of changes, in which NaN is a missing one.
 *
 * @param first the first change's variance, which follows from the mean squared residual; 0 if the series never moves
 * @param errors the standard errors of μ, ω, α, β and γ; NaN where there is none
 */
public record VarianceFit(
        VarianceRule rule, Garch model, double first, int parameters, boolean converged, List<Double> errors) {
    /** A standard deviation under this is rounding error. */
    static final double STILL = 1e-12;

    private static final List<ToDoubleFunction<Garch>> PARAMETERS =
            List.of(Garch::mu, Garch::omega, Garch::alpha, Garch::beta, Garch::gamma);
    private static final List<Double> NO_ERRORS = Collections.nCopies(PARAMETERS.size(), Double.NaN);

    public static VarianceFit of(double[] series, VarianceRule rule, Progress progress) {
        double[] changes = Arrays.stream(series).filter(Double::isFinite).toArray();
        double sd = Math.sqrt(StatUtils.populationVariance(changes));
        if (sd < STILL) {
            return new VarianceFit(rule, new Garch(VarianceRule.Form.EWMA, 0, 0, 0, 1, 0), 0, 0, true, NO_ERRORS);
        }
        if (!rule.form().isEstimated()) {
            double decay = rule.form() == VarianceRule.Form.EWMA ? rule.decay() : 1 - 1.0 / rule.window();
            return new VarianceFit(
                    rule,
                    new Garch(rule.form(), 0, 0, 1 - decay, decay, 0),
                    StatUtils.sumSq(changes) / changes.length,
                    0,
                    true,
                    NO_ERRORS);
        }
        GarchLikelihood likelihood = new GarchLikelihood(rule.form(), MathArrays.scale(1 / sd, changes));
        Optimum best = likelihood.starts().stream()
                .map(start -> QuasiNewton.maximise(likelihood, likelihood.box(), start, progress))
                .max(Comparator.comparingDouble(Optimum::value))
                .orElseThrow();
        Newton peak = new Newton(likelihood, likelihood.box(), best.point(), progress);
        Garch model = likelihood.model(peak.point()).scaled(sd);
        return new VarianceFit(
                rule,
                model,
                model.expected(sd * sd + Math.pow(StatUtils.mean(changes) - model.mu(), 2)),
                best.point().length,
                best.converged(),
                PARAMETERS.stream()
                        .map(parameter -> peak.standardError(point ->
                                parameter.applyAsDouble(likelihood.model(point).scaled(sd))))
                        .toList());
    }

    public boolean isConstant() {
        return first == 0;
    }

    /** For each element of a series, the variance of the change after it. It uses no later element. */
    public double[] variances(double[] series) {
        double[] variances = new double[series.length];
        double[] sums = new double[series.length + 1];
        int seen = 0;
        double h = first;
        for (int t = 0; t < series.length; t++) {
            if (Double.isFinite(series[t]) && model.form() == VarianceRule.Form.ROLLING) {
                sums[seen + 1] = sums[seen] + series[t] * series[t];
                seen++;
                int missing = Math.max(0, rule.window() - seen);
                h = (sums[seen] - sums[seen + missing - rule.window()] + missing * first) / rule.window();
            } else if (Double.isFinite(series[t])) {
                h = model.next(h, series[t] - model.mu());
            }
            variances[t] = h;
        }
        return variances;
    }

    /** How well it explains a series; all NaN where some variance is zero. */
    public Quality quality(double[] series) {
        double[] changes = Arrays.stream(series).filter(Double::isFinite).toArray();
        double[] h = DoubleStream.concat(DoubleStream.of(first), Arrays.stream(variances(changes)))
                .limit(changes.length)
                .toArray();
        if (StatUtils.min(h) <= 0) {
            return new Quality(Double.NaN, Double.NaN, new LjungBox(Double.NaN, Double.NaN), Double.NaN);
        }
        double[] squares = Arrays.stream(changes)
                .map(change -> Math.pow(change - model.mu(), 2))
                .toArray();
        double[] standard = MathArrays.ebeDivide(squares, h);
        double logLikelihood =
                -(Arrays.stream(h).map(each -> Math.log(2 * Math.PI * each)).sum() + StatUtils.sum(standard)) / 2;
        return new Quality(
                logLikelihood,
                2 * (parameters - logLikelihood),
                LjungBox.of(standard, LjungBox.USUAL_LAGS),
                Math.pow(new Statistics(squares).correlation(h), 2));
    }

    /** The test is of the squared standardised residuals, and R² that of the squared residuals on their variances. */
    public record Quality(double logLikelihood, double aic, LjungBox clustering, double rSquared) {}
}
