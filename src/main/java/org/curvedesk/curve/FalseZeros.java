package org.curvedesk.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Draws;

/** Finds the zeros that stand for "no value": those that both the dates and the tenors around them contradict. */
public final class FalseZeros {
    /** A yield within this of zero, or within so many of its typical changes, may well touch zero. */
    private static final double NEAR = 0.0025;

    private static final double TYPICAL_CHANGES = 5;

    /** Short rates have stayed at zero for years while longer ones stood this high. */
    private static final double STEEP = 0.02;

    private final YieldPanel panel;
    private final int width;
    private final BitSet found = new BitSet();

    private FalseZeros(YieldPanel panel) {
        this.panel = panel;
        width = panel.tenors().size();
    }

    /** The cells, as {@link YieldPanel#without} takes them. */
    public static BitSet in(YieldPanel panel) {
        FalseZeros zeros = new FalseZeros(panel);
        if (panel.values().anyMatch(value -> value == 0)) {
            BitSet blank = new BitSet();
            IntStream.range(0, panel.size()).filter(zeros::isBlank).forEach(blank::set);
            IntStream.range(0, zeros.width).forEach(k -> zeros.judge(k, blank));
        }
        return zeros.found;
    }

    /** Whether a date has several zeros and nothing else. */
    private boolean isBlank(int date) {
        double[] row = panel.row(date);
        return Arrays.stream(row).noneMatch(FalseZeros::isQuoted)
                && Arrays.stream(row).filter(value -> value == 0).count() > 1;
    }

    private static boolean isQuoted(double value) {
        return Math.abs(value) > 0;
    }

    private void judge(int k, BitSet blank) {
        double[] column = panel.column(k);
        int[] quoted = IntStream.range(0, column.length)
                .filter(date -> isQuoted(column[date]))
                .toArray();
        double[] changes = IntStream.range(1, quoted.length)
                .mapToDouble(i -> Math.abs(column[quoted[i]] - column[quoted[i - 1]]))
                .toArray();
        double far = changes.length == 0
                ? NEAR
                : Math.max(NEAR, TYPICAL_CHANGES * Draws.of(changes).quantile(0.5));
        for (int date = 0; date < column.length; date++) {
            if (column[date] != 0) {
                continue;
            }
            int after = -Arrays.binarySearch(quoted, date) - 1;
            int[] around = Arrays.copyOfRange(quoted, Math.max(0, after - 1), Math.min(quoted.length, after + 1));
            double byDates = clearance(Arrays.stream(around).mapToDouble(each -> column[each]));
            if (blank.get(date) && byDates > NEAR) {
                int row = date;
                IntStream.range(0, width)
                        .filter(each -> panel.get(row, each) == 0)
                        .forEach(each -> found.set(row * width + each));
            } else if (around.length == 0
                    ? isUnquotedTenor(date, k)
                    : byDates > far && tenorsAgree(date, k, around, Math.max(far, byDates / 2))) {
                found.set(date * width + k);
            }
        }
    }

    /** How far from zero all these values stay, on one side of it; 0 if there are none. */
    private static double clearance(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return all.getCount() == 0 ? 0 : Math.max(0, Math.max(all.getMin(), -all.getMax()));
    }

    /** The nearest shorter and longer tenors that have a yield other than zero. */
    private int[] beside(int date, int k) {
        return IntStream.of(-1, 1)
                .flatMap(step -> IntStream.iterate(k + step, j -> j >= 0 && j < width, j -> j + step)
                        .filter(j -> isQuoted(panel.get(date, j)))
                        .limit(1))
                .toArray();
    }

    /** Whether the tenor would be far from zero if it had moved like its neighbours since the dates around. */
    private boolean tenorsAgree(int date, int k, int[] around, double far) {
        double[] expected = Arrays.stream(beside(date, k))
                .boxed()
                .flatMapToDouble(j -> Arrays.stream(around)
                        .filter(other -> isQuoted(panel.get(other, j)))
                        .mapToDouble(other -> panel.get(other, k) + panel.get(date, j) - panel.get(other, j)))
                .toArray();
        // With nothing to compare, a zero at the file's end may be a real fall.
        return expected.length == 0
                ? around.length == 2 || Math.abs(panel.get(around[0], k)) > STEEP
                : clearance(Arrays.stream(expected)) > far;
    }

    /** For a tenor that has nothing but zeros. */
    private boolean isUnquotedTenor(int date, int k) {
        int[] beside = beside(date, k);
        boolean shortest = beside.length > 0 && beside[0] > k;
        return clearance(Arrays.stream(beside).mapToDouble(j -> panel.get(date, j))) > (shortest ? STEEP : NEAR);
    }
}
