package org.curvedesk.debt.frontier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.numerics.Draws;

/** A strategy's place in the plane of expected cost and risk. */
public record Score(Measure cost, Measure risk) {

    /** Over several years the risk's error is the mean of the years' errors, which is never too small. */
    static Score of(Totals totals, FrontierSettings settings, double level) {
        boolean sd = settings.goal().sd();
        double[][] risky = totals.byPath(settings.goal().riskOf());
        List<Measure> risks = indices(risky, settings)
                .filter(index -> index > 0 || sd || settings.risk() != RiskMeasure.YEAR_ON_YEAR)
                .mapToObj(index ->
                        sd ? spread(risky[index]) : settings.risk().of(Draws.of(risky[index]), risky, index, level))
                .toList();
        Measure risk = new Measure(
                risks.stream().mapToDouble(Measure::value).average().orElseThrow(),
                risks.stream().mapToDouble(Measure::error).average().orElseThrow());
        if (!Double.isFinite(risk.error())) {
            throw new InputException(
                    "the cost is not finite on some paths: the model's rates explode over this horizon");
        }
        return new Score(Measure.meanOf(Draws.of(byPath(totals, settings))), risk);
    }

    /** The sd's error is that of the variance over twice the sd. */
    private static Measure spread(double[] values) {
        Draws draws = Draws.of(values);
        double[] squares = Arrays.stream(values)
                .map(value -> (value - draws.mean()) * (value - draws.mean()))
                .toArray();
        return new Measure(
                draws.sd(),
                draws.sd() == 0 ? 0 : Math.sqrt(StatUtils.variance(squares) / values.length) / (2 * draws.sd()));
    }

    /** Each path's cost in the year that counts, or its average over all years. */
    static double[] byPath(Totals totals, FrontierSettings settings) {
        double[][] costs = totals.byPath(settings.goal().cost());
        int[] indices = indices(costs, settings).toArray();
        double[] average = new double[costs[0].length];
        for (int index : indices) {
            for (int path = 0; path < average.length; path++) {
                average[path] += costs[index][path] / indices.length;
            }
        }
        return average;
    }

    private static IntStream indices(double[][] costs, FrontierSettings settings) {
        return settings.year() == 0 ? IntStream.range(0, costs.length) : IntStream.of(settings.year() - 1);
    }
}
