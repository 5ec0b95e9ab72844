package org.curvedesk.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds values of one tenor that leap away from the dates around them and come back. A market's own moves, however
 * large, take the neighbouring tenors along and come in restless times; both raise the bar.
 */
final class Spikes {
    /** The most dates that a spike lasts. */
    private static final int LONGEST = 3;

    /** Dates on each side whose changes show how restless the market was. */
    private static final int WINDOW = 20;

    /** The usual change of a series too short to show its own. */
    private static final double UNKNOWN_CHANGE = 0.0025;

    /** The least height of a spike, as a yield and in usual changes. */
    private record Bar(double least, double changes) {
        Bar times(double factor) {
            return new Bar(factor * least, factor * changes);
        }
    }

    /** Against the tenors on both sides; against those on one side; for bills, which have squeezes of their own. */
    private static final Bar INSIDE = new Bar(0.003, 10);

    private static final Bar OUTSIDE = new Bar(0.005, 12);
    private static final Bar BILLS = new Bar(0.0125, 12);

    /** Against the dates alone. */
    private static final Bar ALONE = new Bar(0.015, 15);

    /** On the first and the last date nothing shows that the value comes back. */
    private static final double AT_AN_END = 1.5;

    private final YieldPanel panel;
    private final int tenor;
    private final int[] seen;

    /** A spike, by the panel's indices of its first and last date, and the level of the dates around it. */
    record Run(int first, int last, double around) {}

    private Spikes(YieldPanel panel, int tenor, int[] seen) {
        this.panel = panel;
        this.tenor = tenor;
        this.seen = seen;
    }

    /** {@code seen} are the dates on which the tenor has a value. */
    static List<Run> of(YieldPanel panel, int tenor, int[] seen) {
        Spikes spikes = new Spikes(panel, tenor, seen);
        List<Run> runs = new ArrayList<>();
        int from = 0;
        while (from < seen.length && seen.length > 2) {
            int length = spikes.lengthFrom(from);
            if (length > 0) {
                int to = from + length - 1;
                runs.add(new Run(seen[from], seen[to], spikes.around(from, to)));
            }
            from += length + 1;
        }
        return runs;
    }

    private double value(int i) {
        return panel.get(seen[i], tenor);
    }

    /** 0 if no spike starts here. */
    private int lengthFrom(int from) {
        if (Math.abs(value(from) - value(from == 0 ? 1 : from - 1)) < INSIDE.least() / 2) {
            return 0;
        }
        int longest = from == 0 ? 1 : Math.max(1, Math.min(LONGEST, seen.length - 1 - from));
        for (int length = 1; length <= longest; length++) {
            if (isSpike(from, from + length - 1)) {
                return length;
            }
        }
        return 0;
    }

    private boolean isSpike(int from, int to) {
        double factor = from == 0 || to == seen.length - 1 || to > from ? AT_AN_END : 1;
        double own = value(from) - around(from, to);
        double sign = Math.signum(own);
        if (clears(i -> sign * value(i), from, to, ALONE.times(factor))) {
            return true;
        }
        int[] others = neighbours(from, to);
        boolean inside = others.length == 2 && (others[0] < tenor) != (others[1] < tenor);
        Bar bar = (panel.tenors().get(tenor).years() < 0.45 ? BILLS : inside ? INSIDE : OUTSIDE).times(factor);
        for (int other : others) {
            IntToDoubleFunction spread = i -> sign * (value(i) - panel.get(seen[i], other));
            if (Math.abs(own) <= height(spread, from, to) / 2 || !clears(spread, from, to, bar)) {
                return false;
            }
        }
        return others.length == 2 || (others.length == 1 && clears(i -> sign * value(i), from, to, bar.times(0.5)));
    }

    /** The nearest tenor on each side with values on these dates, or else the nearest two on one side. */
    private int[] neighbours(int from, int to) {
        int[] shorter = side(-1, from, to);
        int[] longer = side(1, from, to);
        return shorter.length == 0 ? longer : longer.length == 0 ? shorter : new int[] {shorter[0], longer[0]};
    }

    private int[] side(int step, int from, int to) {
        int[] found = new int[2];
        int count = 0;
        for (int k = tenor + step; k >= 0 && k < panel.tenors().size() && count < found.length; k += step) {
            int other = k;
            if (!Double.isNaN(height(i -> panel.get(seen[i], other), from, to))) {
                found[count++] = k;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The dates around a run; at an end, the two nearest on its one side. */
    private static int before(int from, int to) {
        return from > 0 ? from - 1 : to + 2;
    }

    private int after(int from, int to) {
        return to < seen.length - 1 ? to + 1 : from - 2;
    }

    private double around(int from, int to) {
        return (value(before(from, to)) + value(after(from, to))) / 2;
    }

    /** How far the run's lowest value stands above the higher of those around it; NaN if one is missing. */
    private double height(IntToDoubleFunction series, int from, int to) {
        double lowest = series.applyAsDouble(from);
        for (int i = from + 1; i <= to; i++) {
            lowest = Math.min(lowest, series.applyAsDouble(i));
        }
        return lowest - Math.max(series.applyAsDouble(before(from, to)), series.applyAsDouble(after(from, to)));
    }

    private boolean clears(IntToDoubleFunction series, int from, int to, Bar bar) {
        double height = height(series, from, to);
        if (height < bar.least()) {
            return false;
        }
        double[] changes = IntStream.range(Math.max(1, from - WINDOW), Math.min(seen.length, to + 2 + WINDOW))
                .filter(i -> i < from || i > to + 1)
                .mapToDouble(i -> Math.abs(series.applyAsDouble(i) - series.applyAsDouble(i - 1)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // The upper quartile, which a few other spikes do not move.
        return height > bar.changes() * (changes.length < 3 ? UNKNOWN_CHANGE : changes[3 * (changes.length - 1) / 4]);
    }
}
