package org.curvedesk.series;

import java.util.Arrays;
import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** One tenor's changes under one variance rule. */
public record TenorVolatility(CurveHistory history, int index, VarianceFit fit) {
    /** For each rule and then each of these tenors. */
    public static List<TenorVolatility> of(
            CurveHistory history, List<VarianceRule> rules, List<Tenor> tenors, Progress progress) {
        TenorVolatility[] all = new TenorVolatility[rules.size() * tenors.size()];
        Parallel.forEach(all.length, progress, "Estimating volatilities", i -> {
            int index = history.tenors().indexOf(tenors.get(i % tenors.size()));
            all[i] = new TenorVolatility(
                    history, index, VarianceFit.of(history.changes(index), rules.get(i / tenors.size()), progress));
        });
        return List.of(all);
    }

    public Tenor tenor() {
        return history.tenors().get(index);
    }

    /** On each date, the volatility a year that is expected for the next change. */
    public double[] through() {
        return Arrays.stream(fit.variances(history.changes(index)))
                .map(variance -> Math.sqrt(variance / history.step()))
                .toArray();
    }

    /** From the last date: the volatility a year over each of these numbers of business days. */
    public double[] ahead(int... days) {
        double next = fit.variances(history.changes(index))[history.panel().size() - 1];
        return Arrays.stream(days)
                .mapToDouble(history::stepsIn)
                .map(steps -> Math.sqrt(fit.model().over(next, steps) / (steps * history.step())))
                .toArray();
    }

    public VarianceFit.Quality quality() {
        return fit.quality(history.changes(index));
    }
}
