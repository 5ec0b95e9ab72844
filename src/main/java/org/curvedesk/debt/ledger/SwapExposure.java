package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * What the government would lose if its swap counterparties failed at the end of a year: the market value of all swaps
 * together, where it is positive. That is full netting and no collateral.
 *
 * @param value the mean market value, positive when the swaps are an asset
 * @param expected the mean exposure
 * @param high the exposure's 95th percentile
 */
public record SwapExposure(int year, double value, double expected, double high) {
    /** One for the start of year 1 and each year's end; none if there are no swaps. */
    static List<SwapExposure> of(Plan plan, RateScenarios scenarios, Progress progress) {
        List<Tranche> legs = plan.schedule.tranches.stream()
                .filter(tranche -> !tranche.periods().isDebt())
                .toList();
        if (legs.isEmpty()) {
            return List.of();
        }
        double[][] values = new double[plan.timeline.years() + 1][scenarios.curves.paths()];
        Parallel.forEach(scenarios.curves.blocks(), progress, "Valuing the swaps", block -> {
            double[][][] rates = scenarios.block(block);
            PathCurves curves = scenarios.curvesOf(block, plan.timeline, legs, true);
            Function<Fixing, double[]> fixed = fixing -> rates[fixing.curve()][scenarios.indexOf(fixing.tenor())];
            for (int year = 0; year < values.length; year++) {
                int now = plan.timeline.endOf(year);
                double[] value = new double[rates[0][0].length];
                legs.stream().filter(leg -> leg.from() <= now).forEach(leg -> curves.subtract(leg, now, fixed, value));
                System.arraycopy(value, 0, values[year], block * CurvePaths.BLOCK, value.length);
            }
        });
        return IntStream.range(0, values.length)
                .mapToObj(year -> {
                    Draws exposure = Draws.of(Arrays.stream(values[year])
                            .map(value -> Math.max(0, value))
                            .toArray());
                    return new SwapExposure(
                            year, StatUtils.mean(values[year]), exposure.mean(), exposure.quantile(0.95));
                })
                .toList();
    }
}
