package org.curvedesk.model.walk;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.jspecify.annotations.Nullable;

/**
 * What the root walk remembers on a date: sums over the past monthly changes z of the roots, with weights p that halve
 * each quarter and q that halve each decade. Yields are in percent.
 */
final class WalkMemory {
    /** What is left of p after a month. */
    static final double RECENT_DECAY = Math.pow(0.5, 1 / 3.0);
    /** A month's standard deviation of a root, where there is no history. */
    static final double DEFAULT_VOLATILITY = 0.075;
    /** The months of data that the default counts as. */
    static final int DEFAULT_MONTHS = 36;
    /** The tenor whose changes are the momentum, in years. */
    static final double MOMENTUM_TENOR = 1;

    private static final double LONG_DECAY = Math.pow(0.5, 1 / 120.0);
    private static final double RECENT_PRIOR_MONTHS = 2;
    private static final double ROOM_BELOW = 0.5;

    final double floor;
    final double momentum;
    /** How many monthly changes have been seen. */
    final int changes;

    private final double[] years;
    private final YearMonth month;
    private final double[] yields;
    private final Squares recent;
    private final Squares longRun;

    /** Σ weight·z² by tenor, and Σ weight. */
    private static final class Squares {
        final double[] sums;
        final double weight;

        Squares(double[] sums, double weight) {
            this.sums = sums;
            this.weight = weight;
        }

        Squares next(double decay, double[] z, int count) {
            double[] next = new double[sums.length];
            Arrays.setAll(next, k -> decay * sums[k] + z[k] * z[k]);
            return new Squares(next, decay * weight + count);
        }

        double shrunk(int tenor, double prior, double months) {
            return Math.sqrt((sums[tenor] + months * prior * prior) / (weight + months));
        }
    }

    /** The memory on a date of the panel, given that at the end of the last earlier month that has a curve. */
    WalkMemory(@Nullable WalkMemory before, YieldPanel panel, int date) {
        years = before == null ? Tenor.inYears(panel.tenors()) : before.years;
        month = YearMonth.from(panel.dates().get(date));
        yields = MathArrays.scale(100, panel.row(date));
        double lowest = Arrays.stream(yields).filter(Double::isFinite).reduce(0, Math::min) - ROOM_BELOW;
        if (before == null) {
            floor = lowest;
            momentum = 0;
            changes = 0;
            recent = new Squares(new double[years.length], 0);
            longRun = recent;
            return;
        }
        floor = Math.min(before.floor, lowest);
        int age = (int) ChronoUnit.MONTHS.between(before.month, month);
        double[] z = new double[years.length];
        Arrays.setAll(z, k -> Math.sqrt(yields[k] - floor) - Math.sqrt(before.yields[k] - floor));
        int count = age == 1 && Arrays.stream(z).anyMatch(Double::isFinite) ? 1 : 0;
        YieldCurve change = YieldCurve.of(years, count == 1 ? z : new double[years.length]);
        Arrays.setAll(z, k -> change.rate(years[k]));
        changes = before.changes + count;
        recent = before.recent.next(Math.pow(RECENT_DECAY, age), z, count);
        longRun = before.longRun.next(Math.pow(LONG_DECAY, age), z, count);
        momentum = Math.pow(RECENT_DECAY, age) * before.momentum + (1 - RECENT_DECAY) * change.rate(MOMENTUM_TENOR);
    }

    /** √(yield − floor) by tenor; an empty yield is interpolated first. */
    double[] roots() {
        YieldCurve curve = YieldCurve.of(years, yields);
        return Arrays.stream(years)
                .map(tenor -> Math.sqrt(curve.rate(tenor) - floor))
                .toArray();
    }

    double longVolatility(int tenor) {
        return longRun.shrunk(tenor, DEFAULT_VOLATILITY, DEFAULT_MONTHS);
    }

    double recentVolatility(int tenor) {
        return recent.shrunk(tenor, longVolatility(tenor), RECENT_PRIOR_MONTHS);
    }
}
