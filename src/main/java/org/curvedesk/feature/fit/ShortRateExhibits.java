package org.curvedesk.feature.fit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.forecast.ModelVolatility;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.PanelStatistics;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** Where the models expect the short rate to go, and how much they expect yields to move. */
public final class ShortRateExhibits {
    private ShortRateExhibits() {}

    public static Figure paths(List<ByModel<ShortRateOutlook>> outlooks) {
        List<Series> series = outlooks.stream()
                .flatMap(each ->
                        Outlooks.meanAndMedian(
                                Subject.of(each.model()),
                                days(each.result()),
                                each.result().rates())
                                .stream())
                .toList();
        return new Figure(
                new Caption(
                        "short-rate-paths",
                        "The short rate from "
                                + Formats.day(outlooks.get(0).result().origin()),
                        "Each model's own paths. The bound cuts off the low ones, which lifts the mean above the median."),
                XAxis.OUTLOOK,
                "Short rate, %",
                series);
    }

    public static Figure liftOff(List<ByModel<ShortRateOutlook>> outlooks) {
        List<Series> series = outlooks.stream()
                .map(each -> Series.of(
                        Subject.of(each.model()),
                        "",
                        Series.Mark.LINE,
                        days(each.result()),
                        each.result().lifted().stream()
                                .mapToDouble(share -> 100 * share)
                                .toArray()))
                .toList();
        String help = outlooks.stream().allMatch(each -> each.result().lifted().get(0) == 1)
                ? "The short rate is above this level already. Pin an earlier date, or raise the level."
                : outlooks.stream()
                        .map(each -> each.model().label() + " "
                                + each.result().medianMonth().stream()
                                        .mapToObj(month ->
                                                Formats.month(each.result().date(month)))
                                        .findFirst()
                                        .orElse("beyond the chart"))
                        .collect(joining(", ", "The chance that it has happened by each date. Median: ", "."));
        return new Figure(
                new Caption(
                        "lift-off",
                        "Lift-off: the short rate first exceeds "
                                + Words.percent(outlooks.get(0).result().threshold()),
                        help),
                XAxis.OUTLOOK,
                "Chance so far, %",
                series);
    }

    public static Table table(List<ByModel<ShortRateOutlook>> outlooks) {
        record Row(FittedModel model, ShortRateOutlook outlook, int month) {}
        List<Row> rows = outlooks.stream()
                .flatMap(each -> Table.indices(each.result().rates().size()).stream()
                        .map(month -> new Row(each.model(), each.result(), month)))
                .toList();
        return Table.of(
                        new Caption(
                                "lift-off",
                                "The short rate's outlook, %",
                                "Lifted is the share of paths that have exceeded the threshold."),
                        rows)
                .model(Row::model)
                .date(row -> row.outlook().date(row.month()))
                .percent(
                        "mean",
                        "Mean",
                        row -> row.outlook().rates().get(row.month()).mean())
                .percent(
                        "median",
                        "Median",
                        row -> row.outlook().rates().get(row.month()).percentile(50))
                .percent("lifted", "Lifted", row -> row.outlook().lifted().get(row.month()))
                .percent("threshold", "Threshold", row -> row.outlook().threshold())
                .build();
    }

    /** {@code observed} should have the file's own frequency. */
    public static Figure volatility(List<FittedModel> models, YieldPanel observed, Tenor tenor, Progress progress) {
        YieldPanel panel = models.get(0).fit().panel();
        double[] days = Series.days(panel.dates());
        double[] realised =
                PanelStatistics.realisedVolatility(observed, observed.tenors().indexOf(tenor));
        List<Series> series = new ArrayList<>(List.of(Series.of(
                new Subject("Realised", Ink.MUTED),
                "",
                Series.Mark.THIN,
                days,
                panel.dates().stream()
                        .mapToDouble(date -> 1e4 * realised[observed.nearest(date)])
                        .toArray())));
        for (FittedModel model : models) {
            series.add(Series.of(
                    Subject.of(model),
                    "",
                    Series.Mark.LINE,
                    days,
                    Series.basisPoints(ModelVolatility.history(
                            model.fit(), tenor, progress.step(series.size() - 1, models.size())))));
        }
        return new Figure(
                new Caption(
                        "volatility",
                        "Volatility of the " + tenor + " yield",
                        Words.format(
                                "Each model's view of the next month, against %d months of %s changes. Only a bound makes it fall with rates.",
                                PanelStatistics.realisedMonths(observed), Words.of(observed.frequency()))),
                XAxis.HISTORY,
                "Volatility, bp a year",
                series);
    }

    private static double[] days(ShortRateOutlook outlook) {
        return Series.days(Table.indices(outlook.rates().size()).stream()
                .map(outlook::date)
                .toList());
    }
}
