package org.curvedesk.debt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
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
        List<Leg> legs = plan.schedule.legs.stream().filter(Leg::swap).toList();
        if (legs.isEmpty()) {
            return List.of();
        }
        int longest = legs.stream()
                .mapToInt(leg -> leg.end() - Math.max(0, leg.start()))
                .max()
                .orElseThrow();
        double[][] values = new double[plan.timeline.years() + 1][scenarios.curves.paths()];
        Parallel.forEach(scenarios.curves.blocks(), progress, "Valuing the swaps", block -> {
            double[][][] rates = scenarios.block(block);
            PathCurves curves = scenarios.curvesOf(block, Math.max(1, longest));
            for (int year = 0; year < values.length; year++) {
                int now = plan.timeline.endOf(year);
                double[] value = new double[rates[0][0].length];
                curves.moveTo(now);
                legs.stream()
                        .filter(leg -> leg.start() < now && leg.end() > now)
                        .forEach(leg -> subtract(leg, now, curves, rates, scenarios, value));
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

    /** Takes the value of a leg's payments after {@code now} off each path's value. */
    private static void subtract(
            Leg leg, int now, PathCurves curves, double[][][] rates, RateScenarios scenarios, double[] value) {
        boolean floating = leg.kind() == Leg.Kind.FLOATING;
        int next = leg.nextPayment(now + 1);
        double perPeriod = -leg.notional() * leg.period() / 12;
        curves.add(-leg.notional(), (floating ? next : leg.end()) - now, value);
        for (int payment = next; payment <= leg.end(); payment += leg.period()) {
            if (leg.kind() == Leg.Kind.AT_MARKET) {
                add(
                        perPeriod,
                        rates[leg.start()][scenarios.indexOf(Tenor.ofMonths(leg.end() - leg.start()))],
                        curves.discount(payment - now),
                        value);
            } else if (leg.coupon() != 0) {
                curves.add(perPeriod * leg.coupon(), payment - now, value);
            }
        }
        if (floating) {
            add(
                    perPeriod,
                    rates[leg.fixing(next)][scenarios.indexOf(Tenor.ofMonths(leg.period()))],
                    curves.discount(next - now),
                    value);
        }
    }

    private static void add(double amount, double[] rate, double[] discount, double[] value) {
        for (int path = 0; path < value.length; path++) {
            value[path] += amount * rate[path] * discount[path];
        }
    }
}
