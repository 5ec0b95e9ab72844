package org.curvedesk.feature.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import org.curvedesk.feature.Observed;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.forecast.Fan;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** Tables and figures of forecast fans that share an origin and their horizons. */
public final class ForecastExhibits {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);
    private static final int YEARS_OF_HISTORY = 10;

    private ForecastExhibits() {}

    public static Table table(List<ByModel<Fan>> fans, List<Tenor> tenors, List<Tenor> horizons) {
        record Row(FittedModel model, Tenor tenor, Tenor horizon, Distribution outlook) {}
        List<Row> rows = new ArrayList<>();
        for (ByModel<Fan> fan : fans) {
            for (Tenor tenor : tenors) {
                horizons.forEach(horizon -> rows.add(
                        new Row(fan.model(), tenor, horizon, fan.result().at(tenor, horizon))));
            }
        }
        String what = tenors.size() == 1 ? "The " + tenors.get(0) + " yield" : "Yields";
        Table.Builder<Row> table = Table.of(
                        new Caption(
                                "fan",
                                what + " forecast from " + origin(fans) + ", %",
                                "Five paths in a hundred end below p5, and five above p95."),
                        rows)
                .model(Row::model)
                .text("tenor", "Tenor", Row::tenor)
                .text("horizon", "Horizon", Row::horizon)
                .percent("mean", "Mean", row -> row.outlook().mean());
        for (int p : PERCENTILES) {
            table.percent(
                    "p" + p, p == 50 ? "Median" : "p" + p, row -> row.outlook().percentile(p));
        }
        return table.percent("sd", "SD", row -> row.outlook().sd()).build();
    }

    /** Of monthly fans, at the usual horizons that they reach. */
    public static Table percentiles(List<ByModel<Fan>> fans, Tenor tenor) {
        List<Tenor> listed = Stream.of(3, 12, 24, 60, 120, 240, 360)
                .map(Tenor::ofMonths)
                .filter(fans.get(0).result().horizons()::contains)
                .toList();
        return table(fans, List.of(tenor), listed).only("model", "horizon", "mean", "p5", "p25", "p50", "p75", "p95");
    }

    /** The fans, joined to the history before their origin and drawn over any that came after it. */
    public static Figure fans(List<ByModel<Fan>> fans, Tenor tenor) {
        Fan first = fans.get(0).result();
        YieldPanel panel = fans.get(0).model().fit().panel();
        LocalDate end = first.horizons().get(first.horizons().size() - 1).after(first.origin());
        YieldPanel shown = panel.between(first.origin().minusYears(YEARS_OF_HISTORY), end);
        List<Series> series = new ArrayList<>();
        if (shown.tenors().contains(tenor)) {
            series.add(Observed.series(shown, tenor, Ink.OBSERVED));
        }
        for (ByModel<Fan> fan : fans) {
            series.addAll(
                    Outlooks.fan(Subject.of(fan.model()), days(first), outlooks(fan.result(), tenor), index -> 100));
        }
        String help = first.origin().equals(panel.lastDate())
                ? "The bands hold half and nine tenths of the simulated paths. Click a past date to start from there."
                : "The parameters were estimated on the whole sample, so this is no test of the forecast. Press Esc to return to the last date.";
        return new Figure(
                new Caption("fan-" + tenor, "The " + tenor + " yield, forecast from " + origin(fans), help),
                XAxis.OUTLOOK,
                "Zero rate, %",
                series);
    }

    public static Figure meansAndMedians(List<ByModel<Fan>> fans, Tenor tenor) {
        List<Series> series = new ArrayList<>();
        for (ByModel<Fan> fan : fans) {
            series.addAll(
                    Outlooks.meanAndMedian(Subject.of(fan.model()), days(fan.result()), outlooks(fan.result(), tenor)));
        }
        return new Figure(
                new Caption(
                        "mean-median-" + tenor,
                        "Mean and median of the " + tenor + " yield",
                        "Near the bound rates can rise more than they can fall, which lifts the mean above the median."),
                XAxis.OUTLOOK,
                "Zero rate, %",
                series);
    }

    public static Figure histogram(List<ByModel<Fan>> fans, Tenor tenor, Tenor horizon) {
        Map<Subject, Distribution> samples = new LinkedHashMap<>();
        fans.forEach(fan -> samples.put(Subject.of(fan.model()), fan.result().at(tenor, horizon)));
        String when = Formats.month(horizon.after(fans.get(0).result().origin()));
        return new Figure(
                new Caption(
                        "histogram-" + tenor,
                        "The " + tenor + " yield in " + when + " (" + horizon + " ahead)",
                        "Where the simulated paths stand at this horizon."),
                XAxis.of(XAxis.Kind.NUMBER, "Zero rate, %"),
                "Share of paths, %",
                Outlooks.histograms(samples, 100));
    }

    private static String origin(List<ByModel<Fan>> fans) {
        return Formats.day(fans.get(0).result().origin());
    }

    /** The origin, then each horizon. */
    private static double[] days(Fan fan) {
        return Series.days(Stream.concat(
                        Stream.of(fan.origin()), fan.horizons().stream().map(horizon -> horizon.after(fan.origin())))
                .toList());
    }

    private static List<Distribution> outlooks(Fan fan, Tenor tenor) {
        Distribution today = new Distribution(new double[] {fan.today(tenor)});
        return Stream.concat(Stream.of(today), fan.horizons().stream().map(horizon -> fan.at(tenor, horizon)))
                .toList();
    }
}
