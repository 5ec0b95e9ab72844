package org.curvedesk.chart;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One line, set of points, band or set of bars. Its x values ascend, and a y of NaN is a gap. */
public final class Series {
    private final Subject subject;
    private final String aspect;
    private final Mark mark;
    private final double[] x;
    private final double[] low;
    private final double[] high;
    private final List<String> names;

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        THIN,
        BOLD,
        DASHED,
        DOTTED,
        POINTS,
        JOINED_POINTS,
        SPECKS,
        RINGS,
        DIAMONDS,
        BARS,
        STACKED,

        HISTOGRAM,
        /** One row of a heat map: y is shown as a colour. */
        HEAT,
        BAND,
        INNER_BAND;

        public boolean hasShapes() {
            return this == JOINED_POINTS || isScattered();
        }

        public boolean isScattered() {
            return this == POINTS || this == SPECKS || this == RINGS || this == DIAMONDS;
        }

        public boolean isBars() {
            return this == BARS || this == STACKED || this == HISTOGRAM;
        }

        public boolean isBand() {
            return this == BAND || this == INNER_BAND;
        }
    }

    private Series(
            Subject subject, String aspect, Mark mark, double[] x, double[] low, double[] high, List<String> names) {
        this.names = names;
        this.subject = subject;
        this.aspect = aspect;
        this.mark = mark;
        this.x = x;
        this.low = low;
        this.high = high;
    }

    /** A series that keeps the arrays; {@code aspect} says what it shows of its subject, and may be empty. */
    public static Series of(Subject subject, String aspect, Mark mark, double[] x, double[] y) {
        return new Series(subject, aspect, mark, x, y, y, List.of());
    }

    /** Points that each have a name, in any order. */
    public static <T> Series named(
            Subject subject,
            Mark mark,
            List<T> items,
            ToDoubleFunction<T> x,
            ToDoubleFunction<T> y,
            Function<T, String> name) {
        List<T> sorted = items.stream().sorted(Comparator.comparingDouble(x)).toList();
        double[] heights = sorted.stream().mapToDouble(y).toArray();
        return new Series(
                subject,
                "",
                mark,
                sorted.stream().mapToDouble(x).toArray(),
                heights,
                heights,
                sorted.stream().map(name).toList());
    }

    /** A point's name, in a scatter. */
    String name(int index) {
        return names.get(index);
    }

    /** The number that a point stands for: a stacked bar's own height. */
    double value(int index) {
        return mark == Mark.STACKED ? high[index] - low[index] : low[index];
    }

    public static Series band(Subject subject, String aspect, Mark mark, double[] x, double[] low, double[] high) {
        return new Series(subject, aspect, mark, x, low, high, List.of());
    }

    /** Bars on top of each other, from zero up and from zero down. A part that is zero throughout is left out. */
    public static List<Series> stacked(double[] x, Map<String, double[]> parts) {
        List<Series> series = new ArrayList<>();
        double[] above = new double[x.length];
        double[] below = new double[x.length];
        parts.forEach((name, amounts) -> {
            double[] base = new double[x.length];
            double[] top = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                double[] side = amounts[i] < 0 ? below : above;
                base[i] = side[i];
                side[i] += amounts[i];
                top[i] = side[i];
            }
            if (!Arrays.equals(base, top)) {
                series.add(band(new Subject(name, Ink.second(series.size())), "", Mark.STACKED, x, base, top));
            }
        });
        return series;
    }

    /** Decimal rates as percent. */
    public static double[] percent(double[] rates) {
        return Arrays.stream(rates).map(rate -> 100 * rate).toArray();
    }

    /** Decimal rates as basis points. */
    public static double[] basisPoints(double[] rates) {
        return Arrays.stream(rates).map(rate -> 1e4 * rate).toArray();
    }

    /** Dates as the x values of a date axis. */
    public static double[] days(List<LocalDate> dates) {
        return dates.stream().mapToDouble(date -> (double) date.toEpochDay()).toArray();
    }

    public Subject subject() {
        return subject;
    }

    public String aspect() {
        return aspect;
    }

    public Mark mark() {
        return mark;
    }

    public String label() {
        return aspect.isEmpty() ? subject.name() : subject.name() + ", " + aspect;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    /** The value, or a band's lower edge. */
    public double y(int index) {
        return low[index];
    }

    /** The value, or a band's upper edge. */
    public double top(int index) {
        return high[index];
    }

    /** The index of the point at exactly this x, or a negative number. */
    int find(double at) {
        return Arrays.binarySearch(x, at);
    }

    /** The index of the point nearest to this x. */
    int nearest(double at) {
        int found = find(at);
        if (found >= 0) {
            return found;
        }
        int after = Math.min(-found - 1, x.length - 1);
        int before = Math.max(0, -found - 2);
        return at - x[before] <= x[after] - at ? before : after;
    }
}
