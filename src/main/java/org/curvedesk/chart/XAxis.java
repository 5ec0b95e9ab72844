package org.curvedesk.chart;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;

/**
 * A figure's horizontal axis.
 *
 * @param tenors on a {@link Kind#TENOR} axis, the tenors at 0, 1, 2 and so on
 * @param names on a {@link Kind#TENOR} or {@link Kind#NAMED} axis, the labels at 0, 1, 2 and so on
 */
public record XAxis(Kind kind, String label, List<Tenor> tenors, List<String> names) {
    public static final XAxis HISTORY = of(Kind.HISTORY, "Date");
    public static final XAxis OUTLOOK = of(Kind.OUTLOOK, "Date");
    public static final XAxis MATURITY = of(Kind.MATURITY, "Maturity, years");

    /** What x measures. Dates are days since 1970. */
    public enum Kind {
        /** Dates of the sample, which share the window's cursor and zoom. */
        HISTORY,
        /** Dates that run on into the future. */
        OUTLOOK,
        MATURITY,
        TENOR,
        /** Places with labels, such as fiscal years. */
        NAMED,
        COUNT,
        NUMBER,
        /** Named points, of which the pointer picks the nearest in the plane. */
        SCATTER
    }

    public static XAxis of(Kind kind, String label) {
        return new XAxis(kind, label, List.of(), List.of());
    }

    public static XAxis of(List<Tenor> tenors) {
        return new XAxis(
                Kind.TENOR,
                "Tenor",
                tenors,
                tenors.stream().map(Tenor::toString).toList());
    }

    public static XAxis named(String label, List<String> names) {
        return new XAxis(Kind.NAMED, label, List.of(), names);
    }

    /** The x values of an axis with names. */
    public double[] places() {
        return IntStream.range(0, names.size()).asDoubleStream().toArray();
    }

    public boolean isDate() {
        return kind == Kind.HISTORY || kind == Kind.OUTLOOK;
    }

    Value value(double x) {
        return switch (kind) {
            case HISTORY, OUTLOOK -> new Value.Day(LocalDate.ofEpochDay(Math.round(x)));
            case TENOR, NAMED -> new Value.Text(names.get((int) x), names.get((int) x));
            case COUNT -> new Value.Quantity(x, 0);
            case MATURITY, NUMBER, SCATTER -> new Value.Quantity(x, Math.min(2, Formats.decimalsFor(Math.abs(x))));
        };
    }
}
