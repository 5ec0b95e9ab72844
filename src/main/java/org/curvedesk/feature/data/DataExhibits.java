package org.curvedesk.feature.data;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Finding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.Observed;
import org.curvedesk.importing.cells.FileHead;
import org.curvedesk.importing.yields.Conventions;
import org.curvedesk.model.PricedCurve;

/** Tables and figures of the yields themselves. */
public final class DataExhibits {
    private static final String ZERO_RATE = "Zero rate, %";

    private DataExhibits() {}

    public static Table quotes(YieldPanel quotes) {
        return panel(new Caption("quotes", "Yields as quoted, %", "The file's own numbers, in percent."), quotes);
    }

    public static Table yields(YieldPanel zeroRates) {
        return panel(
                new Caption("yields", "Zero rates, %", "Continuously compounded zero rates, which the models see."),
                zeroRates);
    }

    private static Table panel(Caption caption, YieldPanel panel) {
        Table.Builder<Integer> table =
                Table.of(caption, Table.indices(panel.size())).date(panel.dates()::get);
        for (int tenor : Table.indices(panel.tenors().size())) {
            String name = panel.tenors().get(tenor).toString();
            table.percent(name, name, date -> panel.get(date, tenor));
        }
        return table.build();
    }

    public static Table checks(List<Finding> findings) {
        return Table.of(
                        new Caption(
                                "checks",
                                "Data check: "
                                        + (findings.isEmpty()
                                                ? "nothing found"
                                                : Words.count(findings.size(), "finding")),
                                "Jumps like a slipped decimal point, spikes, stale runs, gaps and repeated dates, in the whole file. Nothing is left out unless you choose to."),
                        findings)
                .text("kind", "Kind", finding -> Words.of(finding.kind()))
                .column("from", "From", false, finding -> new Value.Day(finding.from()))
                .column("to", "To", false, finding -> new Value.Day(finding.to()))
                .column("tenors", "Tenors", false, finding -> {
                    String all = finding.tenors().stream().map(Tenor::toString).collect(joining(" "));
                    return new Value.Text(
                            all,
                            finding.tenors().size() > 3
                                    ? Words.count(finding.tenors().size(), "tenor")
                                    : all);
                })
                .text("detail", "What", Finding::detail)
                .build();
    }

    /** A file's first rows as they stand. */
    public static Table head(FileHead head) {
        Table.Builder<List<String>> table =
                Table.of(new Caption("head", "The file as it stands", "Its first rows."), head.rows());
        for (int column : Table.indices(head.rows().get(0).size())) {
            String name = column == 0 ? "Row" : String.valueOf((char) ('A' + column - 1));
            table.text(name, name, row -> row.get(column));
        }
        return table.build();
    }

    /** One sentence on how the file's numbers were understood. */
    public static String reading(Conventions conventions) {
        String quotes = conventions.quotes() == QuoteType.PAR ? "par yields" : "zero-coupon yields";
        String bootstrapped = conventions.quotes() == QuoteType.PAR ? ", and bootstrapped to zero rates" : "";
        return "Read as " + quotes + " in " + conventions.units().description() + " with "
                + Words.of(conventions.compounding()) + " compounding" + bootstrapped + ".";
    }

    public static Table overview(YieldPanel panel) {
        record Row(Tenor tenor, DoubleSummaryStatistics seen, double last) {}
        List<Row> rows = Table.indices(panel.tenors().size()).stream()
                .map(k -> new Row(
                        panel.tenors().get(k),
                        Arrays.stream(panel.column(k)).filter(Double::isFinite).summaryStatistics(),
                        panel.get(panel.size() - 1, k)))
                .toList();
        return Table.of(
                        new Caption(
                                "overview",
                                "Zero rates by tenor, %",
                                "Check these against what you know of the market: a wrong unit or column shows here first."),
                        rows)
                .text("tenor", "Tenor", Row::tenor)
                .number("count", "Dates", 0, row -> (double) row.seen().getCount())
                .percent("lowest", "Lowest", row -> row.seen().getMin())
                .percent("mean", "Mean", row -> row.seen().getAverage())
                .percent("highest", "Highest", row -> row.seen().getMax())
                .percent("last", "Last", Row::last)
                .build();
    }

    public static Figure history(YieldPanel panel, Tenor chosen) {
        double[] days = Series.days(panel.dates());
        int count = panel.tenors().size();
        List<Series> series = Table.indices(count).stream()
                .map(k -> {
                    Tenor tenor = panel.tenors().get(k);
                    return Series.of(
                            new Subject(tenor.toString(), Ink.onScale(k, count)),
                            "",
                            tenor.equals(chosen) ? Series.Mark.BOLD : Series.Mark.THIN,
                            days,
                            Series.percent(panel.column(k)));
                })
                .toList();
        return new Figure(
                new Caption(
                        "history",
                        "Zero rates through time",
                        "One line a tenor, the chosen one in bold. Point at a date to see its curve, click to pin it, and drag to zoom."),
                XAxis.HISTORY,
                ZERO_RATE,
                series);
    }

    /** The curve on a date, beside the curve of a year earlier. */
    public static Figure curve(YieldPanel panel, int date) {
        LocalDate day = panel.dates().get(date);
        List<Series> series = new ArrayList<>();
        Subject now = new Subject(Formats.day(day), new Ink(Ink.Role.PALETTE, 0));
        series.add(Observed.series(panel, date, now, Series.Mark.JOINED_POINTS));
        int earlier = panel.nearest(day.minusYears(1));
        if (earlier < date) {
            series.add(Observed.series(
                    panel,
                    earlier,
                    new Subject(Formats.day(panel.dates().get(earlier)), Ink.MUTED),
                    Series.Mark.DASHED));
        }
        return new Figure(
                new Caption(
                        "curve",
                        "Yield curve on " + Formats.day(day),
                        "The curve at the cursor, and dashed about a year earlier. Click near a point to choose its tenor."),
                XAxis.MATURITY,
                ZERO_RATE,
                series);
    }

    /** A curve that was priced without data. */
    public static Table pricedCurve(List<Tenor> tenors, PricedCurve curve) {
        Table table = Table.of(
                        new Caption("yields", "Zero rates, %", "Continuously compounded."),
                        Table.indices(tenors.size()))
                .text("tenor", "Tenor", tenors::get)
                .number("yield", "Yield", 6, k -> 100 * curve.yields().get(k))
                .number(
                        "std_error",
                        "Standard error",
                        6,
                        k -> 100 * curve.errors().get(k))
                .build();
        return curve.errors().get(0).isNaN() ? table.without("std_error") : table;
    }
}
