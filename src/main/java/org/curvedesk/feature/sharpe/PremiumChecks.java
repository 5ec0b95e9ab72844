package org.curvedesk.feature.sharpe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.series.Slope;
import org.curvedesk.study.ByModel;

/** Two checks of a model's risk and reward: its volatility forecasts, and the Campbell-Shiller regressions. */
public final class PremiumChecks {
    private static final double NORMAL_95 = 1.96;

    private PremiumChecks() {}

    public static Table volatilityErrors(List<ByModel<List<VolatilityForecast>>> results) {
        List<ByModel<VolatilityForecast>> rows = results.stream()
                .flatMap(each -> each.result().stream().map(forecast -> new ByModel<>(each.model(), forecast)))
                .sorted(Comparator.comparing((ByModel<VolatilityForecast> row) ->
                                row.result().horizon())
                        .thenComparing(row -> row.result().tenor()))
                .toList();
        return Table.of(
                        new Caption(
                                "volatility-errors",
                                "Errors of the volatility forecasts",
                                "The root median squared difference from realised volatility. Near the bound, the shortest yield is at most 0.25 %; empty if it never is."),
                        rows)
                .model(ByModel::model)
                .text("horizon", "Horizon", row -> row.result().horizon())
                .text("tenor", "Tenor", row -> row.result().tenor())
                .number(
                        "rmedse_bp",
                        "All dates, bp",
                        1,
                        row -> 1e4 * row.result().errors(false).rootMedianSquare())
                .number(
                        "near_bound_bp",
                        "Near the bound, bp",
                        1,
                        row -> 1e4 * row.result().errors(true).rootMedianSquare())
                .number("near_bound_dates", "Dates near it", 0, row ->
                        (double) row.result().errors(true).count())
                .build();
    }

    /** Each model's forecasts must include this horizon and tenor. */
    public static Figure volatility(List<ByModel<List<VolatilityForecast>>> results, Tenor horizon, Tenor tenor) {
        double[] days = Series.days(results.get(0).model().fit().panel().dates());
        List<Series> series = new ArrayList<>();
        for (ByModel<List<VolatilityForecast>> each : results) {
            VolatilityForecast forecast = each.result().stream()
                    .filter(one -> one.horizon().equals(horizon) && one.tenor().equals(tenor))
                    .findFirst()
                    .orElseThrow();
            if (series.isEmpty()) {
                series.add(Series.of(
                        new Subject("Realised", Ink.MUTED),
                        "",
                        Series.Mark.THIN,
                        days,
                        Series.basisPoints(forecast.realised())));
            }
            series.add(Series.of(
                    Subject.of(each.model()), "", Series.Mark.LINE, days, Series.basisPoints(forecast.forecast())));
        }
        return new Figure(
                new Caption(
                        "volatility-forecast-" + tenor + "-" + horizon,
                        "Volatility of the " + tenor + " yield over " + horizon,
                        "Each model's standard deviation at the horizon. Realised volatility is from the last 3 months of daily or weekly changes, or 12 monthly ones, times √horizon."),
                XAxis.HISTORY,
                "bp",
                series);
    }

    public static Table slopeTable(List<ByModel<CampbellShiller>> results) {
        return Table.of(
                        new Caption(
                                "campbell-shiller",
                                "Campbell-Shiller slopes",
                                "Newey-West standard errors, with 18 lags for the overlap."),
                        results.stream()
                                .flatMap(each ->
                                        each.result().lines().stream().map(line -> new ByModel<>(each.model(), line)))
                                .toList())
                .model(ByModel::model)
                .text("maturity", "Maturity", row -> row.result().maturity())
                .number("count", "Months", 0, row -> row.result().plain().count())
                .number("plain", "Plain", 2, row -> row.result().plain().value())
                .number("plain_error", "Error", 2, row -> row.result().plain().standardError())
                .number(
                        "adjusted",
                        "With premium",
                        2,
                        row -> row.result().adjusted().value())
                .number(
                        "adjusted_error",
                        "Error",
                        2,
                        row -> row.result().adjusted().standardError())
                .build();
    }

    /** The plain slopes and those of the model at index {@code banded} have 95 % bands. */
    public static Figure slopes(List<ByModel<CampbellShiller>> results, int banded) {
        List<CampbellShiller.Line> lines = results.get(banded).result().lines();
        double[] years =
                lines.stream().mapToDouble(line -> line.maturity().years()).toArray();
        List<Series> series = new ArrayList<>();
        addSlopes(
                series,
                new Subject("No premium", Ink.MUTED),
                years,
                lines.stream().map(CampbellShiller.Line::plain).toList(),
                true);
        for (int i = 0; i < results.size(); i++) {
            addSlopes(
                    series,
                    Subject.of(results.get(i).model()),
                    years,
                    results.get(i).result().lines().stream()
                            .map(CampbellShiller.Line::adjusted)
                            .toList(),
                    i == banded);
        }
        series.add(Series.of(
                new Subject("A right premium", Ink.OBSERVED),
                "",
                Series.Mark.DOTTED,
                years,
                Arrays.stream(years).map(each -> 1).toArray()));
        return new Figure(
                new Caption(
                        "campbell-shiller-" + results.get(banded).model().id(),
                        "Does the real-time premium explain next year's yields?",
                        "The slope of a year's change in yield on the spread. It would be 1 without premia, and is 1 again once a right premium is added."),
                XAxis.MATURITY,
                "Slope",
                series);
    }

    private static void addSlopes(
            List<Series> series, Subject subject, double[] years, List<Slope> slopes, boolean band) {
        DoubleFunction<double[]> at = errors -> slopes.stream()
                .mapToDouble(slope -> slope.value() + errors * slope.standardError())
                .toArray();
        if (band) {
            series.add(
                    Series.band(subject, "95 %", Series.Mark.BAND, years, at.apply(-NORMAL_95), at.apply(NORMAL_95)));
        }
        series.add(Series.of(subject, "", Series.Mark.JOINED_POINTS, years, at.apply(0)));
    }
}
