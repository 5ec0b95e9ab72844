package org.curvedesk.debt.frontier;

import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.numerics.Draws;

/** A strategy's place in the plane of expected cost and risk. */
public record Score(Measure cost, Measure risk) {
    /** Over several years the risk's error is the mean of the years' errors, which is never too small. */
    static Score of(double[][] costs, FrontierSettings settings, double level) {
        List<Measure> risks = indices(costs, settings)
                .filter(index -> index > 0 || settings.risk() != RiskMeasure.YEAR_ON_YEAR)
                .mapToObj(index -> settings.risk().of(Draws.of(costs[index]), costs, index, level))
                .toList();
        Measure risk = new Measure(
                risks.stream().mapToDouble(Measure::value).average().orElseThrow(),
                risks.stream().mapToDouble(Measure::error).average().orElseThrow());
        if (!Double.isFinite(risk.error())) {
            throw new InputException(
                    "the cost is not finite on some paths: the model's rates explode over this horizon");
        }
        return new Score(Measure.meanOf(Draws.of(byPath(costs, settings))), risk);
    }

    /** Each path's cost in the year that counts, or its average over all years. */
    static double[] byPath(double[][] costs, FrontierSettings settings) {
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
