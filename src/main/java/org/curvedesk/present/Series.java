package org.curvedesk.present;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** One line, set of points, band or set of bars. Its x values ascend, and a y of NaN is a gap. */
public final class Series {
    private final Subject subject;
    private final String aspect;
    private final Mark mark;
    private final double[] x;
    private final double[] low;
    private final double[] high;

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        THIN,
        BOLD,
        DASHED,
        DOTTED,
        POINTS,
        JOINED_POINTS,
        BARS,
        HISTOGRAM,
        BAND,
        INNER_BAND;

        boolean isBars() {
            return this == BARS || this == HISTOGRAM;
        }

        public boolean isBand() {
            return this == BAND || this == INNER_BAND;
        }
    }

    private Series(Subject subject, String aspect, Mark mark, double[] x, double[] low, double[] high) {
        this.subject = subject;
        this.aspect = aspect;
        this.mark = mark;
        this.x = x;
        this.low = low;
        this.high = high;
    }

    /** A series that keeps the arrays; {@code aspect} says what it shows of its subject, and may be empty. */
    static Series of(Subject subject, String aspect, Mark mark, double[] x, double[] y) {
        return new Series(subject, aspect, mark, x, y, y);
    }

    static Series band(Subject subject, String aspect, Mark mark, double[] x, double[] low, double[] high) {
        return new Series(subject, aspect, mark, x, low, high);
    }

    /** Decimal rates as percent. */
    static double[] percent(double[] rates) {
        return Arrays.stream(rates).map(rate -> 100 * rate).toArray();
    }

    /** Dates as the x values of a date axis. */
    static double[] days(List<LocalDate> dates) {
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
