package org.curvedesk.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.numerics.Span;

/** A chart as plain data, in the units that it shows. {@link Charts} draws it. */
public record Figure(Caption caption, XAxis xAxis, String yLabel, List<Series> series) implements Exhibit {
    /** What the series say at one place on the x axis. */
    public record Reading(double x, String heading, List<Line> lines) {
        /** One series' value there. */
        public record Line(Ink ink, String label, String value) {}
    }

    /** One point of a scatter. */
    public record Point(Series series, int index) {
        public String name() {
            return series.name(index);
        }

        public double x() {
            return series.x(index);
        }

        public double y() {
            return series.y(index);
        }
    }

    public Figure {
        series = List.copyOf(series);
    }

    /** The same figure with this ending on its name, to tell it from others of its kind. */
    public Figure numbered(String ending) {
        return new Figure(new Caption(caption.name() + ending, caption.title(), caption.help()), xAxis, yLabel, series);
    }

    /** One row for every x, one column for every series. */
    @Override
    public Table table() {
        if (xAxis.kind() == XAxis.Kind.SCATTER) {
            return Table.of(caption, points().toList())
                    .text("series", "Series", point -> point.series().label())
                    .text("name", "Name", Point::name)
                    .number("x", xAxis.label(), 3, Point::x)
                    .number("y", yLabel, 3, Point::y)
                    .build();
        }
        List<Double> xs = series.stream()
                .flatMap(each -> IntStream.range(0, each.size()).mapToObj(each::x))
                .distinct()
                .sorted()
                .toList();
        boolean numeric = !xAxis.isDate() && xAxis.names().isEmpty();
        Table.Builder<Double> table = Table.of(caption, xs).column(xAxis.label(), xAxis.label(), numeric, xAxis::value);
        for (Series each : series) {
            if (each.mark().isBand()) {
                column(table, each, each.label() + " from", each::y);
                column(table, each, each.label() + " to", each::top);
            } else {
                column(table, each, each.label(), each::value);
            }
        }
        return table.build();
    }

    private static void column(Table.Builder<Double> table, Series series, String heading, IntToDoubleFunction value) {
        table.number(heading, heading, 3, x -> series.find(x) < 0 ? Double.NaN : value.applyAsDouble(series.find(x)));
    }

    /** Whether some series has two points in this span, so that zooming to it shows something. */
    public boolean reaches(Span span) {
        return series.stream()
                .anyMatch(each -> IntStream.range(0, each.size())
                                .filter(i -> span.contains(each.x(i)))
                                .count()
                        > 1);
    }

    /** Every point of a scatter. */
    public Stream<Point> points() {
        return series.stream()
                .flatMap(each -> IntStream.range(0, each.size()).mapToObj(index -> new Point(each, index)));
    }

    public Reading read(Point point) {
        Ink ink = point.series().subject().ink();
        int decimals = Formats.decimalsFor(Math.abs(point.y()));
        return new Reading(
                point.x(),
                point.name().replace(",", "  "),
                List.of(
                        new Reading.Line(ink, yLabel, Formats.number(point.y(), decimals)),
                        new Reading.Line(ink, xAxis.label(), Formats.number(point.x(), decimals))));
    }

    /** The values at the point nearest to x; empty for a figure without points. */
    public Optional<Reading> readAt(double x) {
        List<Series> filled = series.stream().filter(each -> each.size() > 0).toList();
        return filled.stream()
                .map(each -> each.x(each.nearest(x)))
                .min(Comparator.comparingDouble(at -> Math.abs(at - x)))
                .map(at -> new Reading(
                        at,
                        heading(at),
                        filled.stream().flatMap(each -> read(each, at).stream()).toList()));
    }

    private String heading(double x) {
        Value value = xAxis.value(x);
        return value instanceof Value.Day day ? Formats.day(day.date()) : xAxis.label() + ": " + value.shown();
    }

    private static Optional<Reading.Line> read(Series series, double x) {
        int index = series.find(x);
        if (index < 0 || Double.isNaN(series.y(index))) {
            return Optional.empty();
        }
        int decimals = Math.min(2, Formats.decimalsFor(Math.abs(series.top(index))));
        String value = Formats.number(series.value(index), decimals)
                + (series.mark().isBand() ? " to " + Formats.number(series.top(index), decimals) : "");
        return Optional.of(new Reading.Line(series.subject().ink(), series.label(), value));
    }
}
