package org.curvedesk.feature.cost;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCosts;

/** The scenarios behind a Cost-at-Risk: their centre, and the paths themselves. */
public final class ScenarioExhibits {
    private static final Tenor SHORT = Tenor.ofMonths(3);
    private static final Tenor LONG = Tenor.ofYears(10);

    private ScenarioExhibits() {}

    public static Table centreByYear(List<ModelCosts> results) {
        record Row(ModelCosts costs, int year, Tenor tenor) {}
        List<Row> rows = results.stream()
                .flatMap(costs -> IntStream.rangeClosed(
                                0, costs.debt().settings().years())
                        .boxed()
                        .flatMap(year -> costs.model().fit().panel().tenors().stream()
                                .map(tenor -> new Row(costs, year, tenor))))
                .toList();
        return Table.of(
                        new Caption(
                                "centre",
                                "The centre of the scenarios, %",
                                "The mean zero rate at the end of each year."),
                        rows)
                .model(row -> row.costs().model())
                .number("year", "Year", 0, Row::year)
                .text("tenor", "Tenor", Row::tenor)
                .percent(
                        "mean",
                        "Mean",
                        row -> mean(
                                row.costs(),
                                row.costs().debt().market().timeline().endOf(row.year()),
                                row.tenor()))
                .build();
    }

    /** One sentence a model on where its scenarios are centred at the horizon. */
    public static String centreInWords(List<ModelCosts> results, Centre centre) {
        return results.stream()
                .map(costs -> {
                    Timeline timeline = costs.debt().market().timeline();
                    return Words.format(
                            "%s: by %s the mean 3M rate goes from %.2f to %.2f %%, and the 10Y from %.2f to %.2f %%.\n",
                            costs.model().label(),
                            Formats.month(timeline.date(timeline.months())),
                            100 * mean(costs, 0, SHORT),
                            100 * mean(costs, timeline.months(), SHORT),
                            100 * mean(costs, 0, LONG),
                            100 * mean(costs, timeline.months(), LONG));
                })
                .collect(joining("", "The centre is " + centre + ".\n", ""));
    }

    public static Figure centre(List<ModelCosts> results, Centre centre) {
        List<Series> series = new ArrayList<>();
        for (ModelCosts costs : results) {
            Timeline timeline = costs.debt().market().timeline();
            List<Integer> months = Table.indices(timeline.months() + 1);
            double[] days = Series.days(months.stream().map(timeline::date).toList());
            for (Tenor tenor : List.of(LONG, SHORT)) {
                series.add(Series.of(
                        Subject.of(costs.model()),
                        tenor.toString(),
                        tenor.equals(LONG) ? Series.Mark.LINE : Series.Mark.DASHED,
                        days,
                        months.stream()
                                .mapToDouble(month -> 100 * mean(costs, month, tenor))
                                .toArray()));
            }
        }
        return new Figure(
                new Caption(
                        "scenario-centre",
                        "Centre of the scenarios",
                        "The centre is " + centre + ". It decides the expected cost."),
                XAxis.OUTLOOK,
                "Mean zero rate, %",
                series);
    }

    private static double mean(ModelCosts costs, int close, Tenor tenor) {
        return costs.debt().market().centreAt(close).rate(tenor.years());
    }

    /** Every path's zero rates by month, at the data's tenors and the one month that cash earns. Rows are drawn as they are read: read them in order, on one thread. */
    public static Table paths(List<ModelCosts> results, Progress progress) {
        PathReader reader = new PathReader(results, progress);
        List<Integer> rows = Table.indices(reader.rows);
        Table.Builder<Integer> table = Table.of(
                        new Caption("scenarios", "Scenarios", "Continuous zero rates in percent."), rows)
                .model(row -> reader.costs(row).model())
                .number("path", "Path", 0, row -> 1 + reader.path(row))
                .number("month", "Month", 0, row -> row % reader.months)
                .date(row -> reader.timeline.curveDate(row % reader.months));
        for (int k : Table.indices(reader.tenors.size())) {
            table.percent(reader.tenors.get(k).toString(), reader.tenors.get(k).toString(), row -> reader.rate(row, k));
        }
        return table.build();
    }

    /** Holds the one block of paths that the last row came from. */
    private static final class PathReader {
        final Timeline timeline;
        final List<Tenor> tenors;
        final int months;
        final int rows;
        /** By the number of paths before its first. */
        private final NavigableMap<Integer, ModelCosts> models = new TreeMap<>();

        private final Progress progress;
        private final double[][][] yields;
        private int firstRow = -1;

        PathReader(List<ModelCosts> results, Progress progress) {

            this.progress = progress;
            timeline = results.get(0).debt().market().timeline();
            tenors = Stream.concat(Stream.of(Tenor.ofMonths(1)), results.get(0).model().fit().panel().tenors().stream())
                    .distinct()
                    .sorted()
                    .toList();
            months = timeline.curves();
            int paths = 0;
            for (ModelCosts costs : results) {
                models.put(paths, costs);
                paths += costs.debt().market().paths().paths();
            }
            if ((long) paths * months > 100_000_000) {
                throw new InputException("that would be more than 100 million rows of scenarios; use fewer paths");
            }
            rows = paths * months;
            yields = new double[months][tenors.size()][CurvePaths.BLOCK];
        }

        ModelCosts costs(int row) {
            return requireNonNull(models.floorEntry(row / months)).getValue();
        }

        int path(int row) {
            return row / months - requireNonNull(models.floorKey(row / months));
        }

        double rate(int row, int tenor) {
            int inBlock = path(row) % CurvePaths.BLOCK;
            int first = row - row % months - inBlock * months;
            if (first != firstRow) {
                progress.stopIfCancelled();
                progress.report(row / (double) rows, "Writing scenarios");
                CurvePaths.Block block =
                        costs(row).debt().market().paths().block(path(row) / CurvePaths.BLOCK, Tenor.inYears(tenors));
                for (int month = 0; month < months; month++) {
                    block.advanceTo(month);
                    block.price(yields[month], 0);
                }
                firstRow = first;
            }
            return yields[row % months][tenor][inBlock];
        }
    }
}
