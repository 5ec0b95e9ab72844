package org.curvedesk.feature.markets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.StatisticsColumns;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.Parameter;
import org.curvedesk.series.PanelStatistics;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;

/** Markets side by side. A market has one colour in all of them. */
final class MarketExhibits {
    private MarketExhibits() {}

    private static Subject subject(MarketAnalyses.Side side) {
        return Subject.second(side.name(), side.index());
    }

    /** Between a date's quoted tenors it is interpolated, and beyond them it is missing. */
    static double[] rates(YieldPanel panel, Tenor tenor) {
        int column = panel.tenors().indexOf(tenor);
        if (column >= 0) {
            return panel.column(column);
        }
        return IntStream.range(0, panel.size())
                .mapToDouble(date -> {
                    DoubleSummaryStatistics quoted = IntStream.range(
                                    0, panel.tenors().size())
                            .filter(k -> !Double.isNaN(panel.get(date, k)))
                            .mapToDouble(k -> panel.tenors().get(k).years())
                            .summaryStatistics();
                    return quoted.getMin() < tenor.years() && tenor.years() < quoted.getMax()
                            ? panel.curve(date).rate(tenor.years())
                            : Double.NaN;
                })
                .toArray();
    }

    static List<String> gaps(List<MarketAnalyses.Side> sides, Tenor tenor) {
        return sides.stream()
                .filter(side -> !side.panel().tenors().contains(tenor))
                .map(side -> side.name() + " has no " + tenor + " yield"
                        + (new Statistics(rates(side.panel(), tenor)).count() == 0
                                ? ", nor tenors on both sides of it."
                                : "; it is interpolated."))
                .toList();
    }

    /** The thesis's Table 5.1. */
    static Table statistics(List<MarketAnalyses.Side> sides, Tenor tenor) {
        record Row(String name, List<LocalDate> dates, Statistics rates) {
            Value day(int index) {
                return dates.isEmpty() ? new Value.Text("", "") : new Value.Day(dates.get(index));
            }
        }
        List<Row> rows = sides.stream()
                .map(side -> {
                    double[] rates = rates(side.panel(), tenor);
                    return new Row(
                            side.name(),
                            IntStream.range(0, rates.length)
                                    .filter(i -> !Double.isNaN(rates[i]))
                                    .mapToObj(side.panel().dates()::get)
                                    .toList(),
                            new Statistics(rates));
                })
                .toList();
        return StatisticsColumns.moments(
                        Table.of(
                                        new Caption(
                                                "markets",
                                                "The " + tenor + " zero rate by market, %",
                                                "Rates are continuously compounded, however each file quotes them."),
                                        rows)
                                .text("market", "Market", Row::name)
                                .column("from", "From", false, row -> row.day(0))
                                .column(
                                        "to",
                                        "To",
                                        false,
                                        row -> row.day(row.dates().size() - 1))
                                .number("count", "Dates", 0, row -> row.dates().size()),
                        Row::rates,
                        100,
                        2)
                .build();
    }

    /** Its Tables 5.2 and 5.3. */
    static Table shapes(List<MarketAnalyses.Side> sides) {
        record Row(String market, String series, Statistics values) {}
        List<Row> rows = Stream.concat(
                        Stream.of(PanelStatistics.Shape.values())
                                .flatMap(shape -> sides.stream()
                                        .map(side -> new Row(
                                                side.name(),
                                                Words.of(shape),
                                                new Statistics(shape.history(side.panel()))))),
                        sides.stream()
                                .flatMap(side -> side.panel().tenors().stream())
                                .distinct()
                                .sorted()
                                .flatMap(tenor -> sides.stream()
                                        .filter(side -> side.panel().tenors().contains(tenor))
                                        .map(side -> new Row(
                                                side.name(),
                                                tenor.toString(),
                                                new Statistics(rates(side.panel(), tenor))))))
                .toList();
        Table.Builder<Row> table = Table.of(
                        new Caption(
                                "market-statistics",
                                "Descriptive statistics by market, %",
                                "ρ(k) is the correlation with the value k dates earlier. The level is 10Y, the slope 10Y − 3M, and the curvature 2 × 2Y − 3M − 10Y."),
                        rows)
                .text("market", "Market", Row::market)
                .text("series", "Series", Row::series);
        return StatisticsColumns.autocorrelations(StatisticsColumns.moments(table, Row::values, 100, 2), Row::values)
                .build();
    }

    static Figure history(List<MarketAnalyses.Side> sides, Tenor tenor) {
        return new Figure(
                new Caption(
                        "market-history", "The " + tenor + " zero rate through time", "Each market on its own dates."),
                XAxis.OUTLOOK,
                "Zero rate, %",
                sides.stream()
                        .map(side -> Series.of(
                                subject(side),
                                "",
                                Series.Mark.LINE,
                                Series.days(side.panel().dates()),
                                Series.percent(rates(side.panel(), tenor))))
                        .toList());
    }

    /** Its Figure 5.1. */
    static Figure medians(List<MarketAnalyses.Side> sides) {
        List<Series> series = new ArrayList<>();
        for (MarketAnalyses.Side side : sides) {
            double[] years = Tenor.inYears(side.panel().tenors());
            DoubleFunction<double[]> quantile = p -> IntStream.range(0, years.length)
                    .mapToDouble(k -> 100 * new Statistics(side.panel().column(k)).quantile(p))
                    .toArray();
            series.add(Series.of(subject(side), "", Series.Mark.JOINED_POINTS, years, quantile.apply(0.5)));
            series.add(Series.band(
                    subject(side), "quartiles", Series.Mark.BAND, years, quantile.apply(0.25), quantile.apply(0.75)));
        }
        return new Figure(
                new Caption("market-curves", "Median curves", "Half of a market's dates lie inside its band."),
                XAxis.MATURITY,
                "Zero rate, %",
                series);
    }

    private static <R> Table.Builder<MarketAnalyses.Trial<R>> start(
            Caption caption, List<MarketAnalyses.Trial<R>> trials) {
        return Table.of(caption, trials)
                .text("market", "Market", trial -> trial.market().name())
                .model(MarketAnalyses.Trial::model);
    }

    private static <R> double figure(MarketAnalyses.Trial<R> trial, ToDoubleFunction<R> figure) {
        return trial.result().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    static Table fits(List<MarketAnalyses.Trial<FittedModel>> trials) {
        return start(
                        new Caption(
                                "market-fits",
                                "Fits by market",
                                "Errors compare across markets with like tenors; log-likelihoods only within a market."),
                        trials)
                .number(
                        "rmse_bp",
                        "RMSE, bp",
                        1,
                        trial -> figure(trial, model -> 1e4 * model.residuals().rmse()))
                .number(
                        "log_likelihood",
                        "Log-likelihood",
                        2,
                        trial -> figure(
                                trial,
                                model -> model.fit() instanceof LikelihoodFit fit ? fit.logLikelihood() : Double.NaN))
                .flag(
                        "converged",
                        "Converged",
                        trial -> trial.result()
                                .filter(model -> model.fit().converged())
                                .isPresent())
                .text("failure", "Failure", MarketAnalyses.Trial::failure)
                .build();
    }

    /** A column for each market. */
    static Table parameters(List<MarketAnalyses.Trial<FittedModel>> trials) {
        record Row(ModelChoice model, Parameter parameter) {}
        Map<Row, Map<String, Double>> values = new LinkedHashMap<>();
        for (MarketAnalyses.Trial<FittedModel> trial : trials) {
            trial.result().stream()
                    .flatMap(model -> model.fit().estimates().stream())
                    .forEach(estimate -> values.computeIfAbsent(
                                    new Row(trial.model(), estimate.parameter()), row -> new HashMap<>())
                            .put(
                                    trial.market().name(),
                                    (estimate.parameter().unit() == Parameter.Unit.RATE ? 100 : 1) * estimate.value()));
        }
        Table.Builder<Map.Entry<Row, Map<String, Double>>> table = Table.of(
                        new Caption(
                                "market-parameters",
                                "Parameters by market",
                                "Rates are in percent; kappa and lambda are per year."),
                        List.copyOf(values.entrySet()))
                .model(row -> row.getKey().model())
                .text("name", "Parameter", row -> row.getKey().parameter().name());
        trials.stream()
                .map(trial -> trial.market().name())
                .distinct()
                .forEach(name ->
                        table.number(name, name, 4, row -> row.getValue().getOrDefault(name, Double.NaN)));
        return table.build();
    }

    static Figure errors(List<MarketAnalyses.Trial<FittedModel>> trials, String focus) {
        ModelChoice model = trials.stream()
                .map(MarketAnalyses.Trial::model)
                .filter(each -> each.label().equals(focus))
                .findFirst()
                .orElse(trials.get(trials.size() - 1).model());
        return new Figure(
                new Caption(
                        "market-errors-" + model.id(),
                        "Fitting errors by tenor, " + model.label(),
                        "The root of the mean squared difference between fitted and observed yields."),
                XAxis.MATURITY,
                "RMSE, bp",
                trials.stream()
                        .filter(trial -> trial.model().equals(model))
                        .flatMap(trial -> trial.result().stream()
                                .map(fitted -> Series.of(
                                        subject(trial.market()),
                                        "",
                                        Series.Mark.JOINED_POINTS,
                                        Tenor.inYears(trial.market().panel().tenors()),
                                        IntStream.range(
                                                        0,
                                                        trial.market()
                                                                .panel()
                                                                .tenors()
                                                                .size())
                                                .mapToDouble(k -> 1e4
                                                        * fitted.residuals()
                                                                .of(k)
                                                                .rootMeanSquare())
                                                .toArray())))
                        .toList());
    }

    /** Of the tenors that pass a test in each market. */
    static Table lights(List<MarketAnalyses.Trial<Verdicts>> trials, BiPredicate<YieldPanel, Tenor> shown) {
        record Row(MarketAnalyses.Trial<Verdicts> trial, Verdict verdict) {
            TrackRecord past() {
                return verdict.record();
            }
        }
        List<Row> rows = trials.stream()
                .flatMap(trial -> trial.result().stream()
                        .flatMap(found -> found.all().stream())
                        .filter(verdict -> shown.test(
                                trial.market().panel(), verdict.record().tenor()))
                        .map(verdict -> new Row(trial, verdict)))
                .sorted(Comparator.<Row>comparingInt(row -> row.trial().model().colour())
                        .thenComparing(row -> row.past().horizon()))
                .toList();
        return Table.of(
                        new Caption(
                                "market-lights",
                                "Traffic lights by market",
                                "Yellow happens to one true model in 20, and red to one in 10,000. With a ? the band held far too few or too many outcomes. A ratio below 1 beats the random walk."),
                        rows)
                .text("market", "Market", row -> row.trial().market().name())
                .model(row -> row.trial().model())
                .text("horizon", "Horizon", row -> row.past().horizon())
                .text("tenor", "Tenor", row -> row.past().tenor())
                .column(
                        "light",
                        "Light",
                        false,
                        row -> new Value.Text(
                                row.verdict().light().toString(),
                                row.verdict().light() + (row.verdict().doubtful() ? "?" : "")))
                .number("coverage90", "In 90 % band", 0, row -> 100 * row.past().coverage(0.9))
                .number(
                        "independent",
                        "Independent",
                        0,
                        row -> row.past().independent().size())
                .number(
                        "rmse_bp",
                        "RMSE, bp",
                        1,
                        row -> 1e4 * row.past().errors().rootMeanSquare())
                .number("ratio", "Ratio", 2, row -> row.past().ratio())
                .text("verdict", "Verdict", row -> row.verdict().sentence())
                .build();
    }
}
