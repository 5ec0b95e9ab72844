package org.curvedesk.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Table;

/**
 * Some columns of a table, fitted to a page. A wide table has several parts, each led by the columns that name its rows.
 *
 * @param widths in points
 */
record TablePart(List<Double> widths, List<Boolean> numeric, Line heading, List<Line> lines) {
    /** Points either side of a cell's text, and above and below it. */
    static final double PAD = 4;

    static final double LEAD = 2;

    private static final int MOST_ROWS = 250;
    private static final double NARROWEST_PROSE = 14;
    private static final double BOLD = 1.1;

    /** One row: its cells, each cell's text broken to its width, and its height. */
    record Line(List<String> cells, List<List<String>> broken, double height) {}

    /** The table's help, and a word on any rows that are left out. */
    static String note(Table table) {
        return (table.caption().printedHelp() + " " + omitted(table)).strip();
    }

    /** Empty if the table has rows and all are shown. */
    static String omitted(Table table) {
        return table.rows() == 0
                ? "There is nothing to list."
                : table.rows() > MOST_ROWS
                        ? Words.format(
                                "These are the first %d of %,d rows; the Excel report has all.",
                                MOST_ROWS, table.rows())
                        : "";
    }

    double height() {
        return heading.height() + lines.stream().mapToDouble(Line::height).sum();
    }

    /** None for a table without rows. */
    static List<TablePart> of(Table whole, double room, double size) {
        Table table = whole.first(MOST_ROWS);
        List<Table.Column> columns = table.columns();
        double[] natural = columns.stream()
                .mapToDouble(column -> Math.min(room, natural(column, table.rows(), size)))
                .toArray();
        double[] least = IntStream.range(0, natural.length)
                .mapToDouble(k -> columns.get(k).numeric() ? natural[k] : Math.min(natural[k], NARROWEST_PROSE * size))
                .toArray();
        int keys = 1;
        while (keys < columns.size()
                && (!columns.get(keys).numeric() || columns.get(keys).name().equals("year"))
                && StatUtils.sum(least, 0, keys + 1) < room / 2) {
            keys++;
        }
        List<TablePart> parts = new ArrayList<>();
        int next = keys;
        while (table.rows() > 0 && (parts.isEmpty() || next < least.length)) {
            int from = next;
            while (next < least.length
                    && (next == from
                            || StatUtils.sum(least, 0, keys) + StatUtils.sum(least, from, next + 1 - from) <= room)) {
                next++;
            }
            int[] chosen = IntStream.concat(IntStream.range(0, keys), IntStream.range(from, next))
                    .toArray();
            parts.add(part(table, chosen, widths(chosen, least, natural, room), size));
        }
        return parts;
    }

    private static double natural(Table.Column column, int rows, double size) {
        double heading = BOLD
                * Stream.of(column.heading().split(" "))
                        .mapToDouble(word -> Lettering.width(word, size))
                        .max()
                        .orElse(0);
        return 2 * PAD
                + 2
                + IntStream.range(0, rows)
                        .mapToDouble(row -> Lettering.width(column.cell(row).shown(), size))
                        .reduce(heading, Math::max);
    }

    /** Spare room goes first to the columns that would wrap, and then to all alike. */
    private static List<Double> widths(int[] chosen, double[] least, double[] natural, double room) {
        double spare = room - Arrays.stream(chosen).mapToDouble(k -> least[k]).sum();
        double wanted =
                Arrays.stream(chosen).mapToDouble(k -> natural[k] - least[k]).sum();
        double granted = wanted > 0 ? Math.max(0, Math.min(1, spare / wanted)) : 0;
        return Arrays.stream(chosen)
                .mapToObj(
                        k -> least[k] + granted * (natural[k] - least[k]) + (spare - granted * wanted) / chosen.length)
                .toList();
    }

    private static TablePart part(Table table, int[] chosen, List<Double> widths, double size) {
        List<Table.Column> columns =
                Arrays.stream(chosen).mapToObj(table.columns()::get).toList();
        return new TablePart(
                widths,
                columns.stream().map(Table.Column::numeric).toList(),
                line(columns.stream().map(Table.Column::heading), widths, BOLD * size),
                IntStream.range(0, table.rows())
                        .mapToObj(row -> line(
                                columns.stream().map(column -> column.cell(row).shown()), widths, size))
                        .toList());
    }

    private static Line line(Stream<String> texts, List<Double> widths, double size) {
        List<String> cells = texts.map(Lettering::printable).toList();
        List<List<String>> broken = IntStream.range(0, cells.size())
                .mapToObj(k -> Lettering.lines(cells.get(k), size, widths.get(k) - 2 * PAD))
                .toList();
        return new Line(
                cells,
                broken,
                2 * LEAD
                        + Lettering.LEADING
                                * size
                                * broken.stream().mapToInt(List::size).max().orElse(1));
    }

    /** Its lines in runs that fit under a heading: the first in {@code first} points, the others in {@code later}. */
    List<List<Line>> pages(double first, double later) {
        List<List<Line>> pages = new ArrayList<>();
        double left = Double.NEGATIVE_INFINITY;
        for (Line line : lines) {
            if (line.height() > left) {
                left = (pages.isEmpty() ? first : later) - heading.height();
                pages.add(new ArrayList<>());
            }
            pages.get(pages.size() - 1).add(line);
            left -= line.height();
        }
        return pages;
    }
}
