package org.curvedesk.debt.measure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Parallel;

/** One year's cost of the debt. */
public record YearCost(int year, Distribution cost, Measure mean, Map<RiskMeasure, Measure> risks) {
    /** In widths of the 90 % band. */
    private static final double FAR = 20;

    /** Every year of the costs by year index and path. */
    public static List<YearCost> all(double[][] costs, double level) {
        YearCost[] found = new YearCost[costs.length];
        Parallel.forEach(found.length, index -> found[index] = of(costs, index, level));
        return List.of(found);
    }

    /** From all costs by year index and path. */
    public static YearCost of(double[][] costs, int index, double level) {
        Draws draws = Draws.of(costs[index]);
        if (!Double.isFinite(draws.sd())) {
            throw new InputException("the cost in year " + (index + 1)
                    + " is not finite on some paths: the model's rates explode over this horizon");
        }
        return new YearCost(
                index + 1,
                new Distribution(draws),
                Measure.meanOf(draws),
                Arrays.stream(RiskMeasure.values())
                        .collect(Collectors.toUnmodifiableMap(
                                risk -> risk, risk -> risk.of(draws, costs, index, level))));
    }

    /** How much one path far from all the rest moves the mean, as a share of the median; 0 if there is no such path. */
    public double runaway(int paths) {
        double median = cost.percentile(50);
        double farthest = Math.max(cost.percentile(100) - median, median - cost.percentile(0));
        return farthest > FAR * (cost.percentile(95) - cost.percentile(5)) && median != 0
                ? farthest / paths / Math.abs(median)
                : 0;
    }

    public Measure risk(RiskMeasure measure) {
        return requireNonNull(risks.get(measure));
    }
}
