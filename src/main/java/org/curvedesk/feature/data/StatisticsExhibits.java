package org.curvedesk.feature.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.StatisticsColumns;
import org.curvedesk.series.PanelStatistics;
import org.curvedesk.series.Statistics;

/** Descriptions of the yields that need no model. */
public final class StatisticsExhibits {
    private StatisticsExhibits() {}

    public static Table statistics(YieldPanel panel) {
        record Row(String name, Statistics values) {}
        List<Row> rows = Stream.concat(
                        Table.indices(panel.tenors().size()).stream()
                                .map(k -> new Row(panel.tenors().get(k).toString(), new Statistics(panel.column(k)))),
                        Stream.of(PanelStatistics.Shape.values())
                                .map(shape -> new Row(Words.of(shape), new Statistics(shape.history(panel)))))
                .toList();
        Caption caption = new Caption(
                "statistics",
                "Descriptive statistics, %",
                "ρ(k) is the correlation with the value k dates earlier. The level is 10Y, the slope 10Y − 3M, and the curvature 2 × 2Y − 3M − 10Y.");
        return StatisticsColumns.autocorrelations(
                        StatisticsColumns.moments(
                                Table.of(caption, rows).text("series", "Series", Row::name), Row::values, 100, 2),
                        Row::values)
                .build();
    }

    public static Figure medianCurve(YieldPanel panel) {
        List<Statistics> tenors = Table.indices(panel.tenors().size()).stream()
                .map(k -> new Statistics(panel.column(k)))
                .toList();
        DoubleFunction<double[]> quantile =
                p -> tenors.stream().mapToDouble(each -> 100 * each.quantile(p)).toArray();
        double[] years = Tenor.inYears(panel.tenors());
        Ink ink = Ink.second(0);
        return new Figure(
                new Caption(
                        "median-curve",
                        "The median curve",
                        "Half of the dates lie inside the band. A tenor that starts late is from other years than the rest."),
                XAxis.MATURITY,
                "Zero rate, %",
                List.of(
                        Series.of(
                                new Subject("Median", ink), "", Series.Mark.JOINED_POINTS, years, quantile.apply(0.5)),
                        Series.band(
                                new Subject("Quartiles", ink),
                                "",
                                Series.Mark.BAND,
                                years,
                                quantile.apply(0.25),
                                quantile.apply(0.75))));
    }

    /** Before and after a date, or else the middle one. {@code panel} should have the file's own frequency. */
    public static Figure volatility(YieldPanel panel, Optional<LocalDate> split) {
        int middle = split.map(panel::nearest)
                .filter(index -> index > 2 && index < panel.size() - 3)
                .orElse(panel.size() / 2);
        double[] steps = panel.steps();
        XAxis axis = XAxis.of(panel.tenors());
        List<Series> series = new ArrayList<>();
        for (int[] period : List.of(new int[] {0, middle}, new int[] {middle, panel.size() - 1})) {
            String name = Formats.month(panel.dates().get(period[0])) + " to "
                    + Formats.month(panel.dates().get(period[1]));
            series.add(Series.of(
                    new Subject(name, Ink.second(series.size())),
                    "",
                    Series.Mark.BARS,
                    axis.places(),
                    Arrays.stream(axis.places())
                            .map(k -> 1e4
                                    * PanelStatistics.volatility(
                                            panel.column((int) k), steps, period[0] + 1, period[1] + 1))
                            .toArray()));
        }
        return new Figure(
                new Caption(
                        "volatility-by-tenor",
                        "Volatility in two periods",
                        "The yearly standard deviation of " + Words.of(panel.frequency())
                                + " changes. Pin a date on a time chart to split the periods there."),
                axis,
                "Volatility, bp a year",
                series);
    }

    public static Figure components(YieldPanel panel) {
        YieldPanel months = panel.sampled(Frequency.MONTHLY);
        int window = Math.min(PanelStatistics.WINDOW_MONTHS, months.size());
        List<double[]> shares = IntStream.rangeClosed(window, months.size())
                .parallel()
                .mapToObj(end -> PanelStatistics.componentShares(months, end - window, end))
                .toList();
        double[] days = Series.days(months.dates().subList(window - 1, months.size()));
        List<Series> series = Table.indices(PanelStatistics.COMPONENTS).stream()
                .map(i -> Series.of(
                        new Subject("Component " + (i + 1), Ink.second(i)),
                        "",
                        Series.Mark.LINE,
                        days,
                        shares.stream().mapToDouble(each -> 100 * each[i]).toArray()))
                .toList();
        return new Figure(
                new Caption(
                        "components",
                        "Principal components, rolling " + window + " months",
                        "Each component's share of the yields' variance. Where the third stands out, two factors are too few."),
                XAxis.HISTORY,
                "Share of variance, %",
                series);
    }
}
