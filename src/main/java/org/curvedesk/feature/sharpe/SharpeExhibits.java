package org.curvedesk.feature.sharpe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.Dated;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.RealisedReturns;
import org.curvedesk.series.Statistics;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.SharpeStudy;

/** Conditional and realised Sharpe ratios of bonds and portfolios. */
public final class SharpeExhibits {

    private SharpeExhibits() {}

    /** A row for each date of single bonds, or of portfolios. */
    public static Table table(List<ByModel<ExpectedReturns>> results, boolean portfolios) {
        record Row(Dated dated, ExpectedReturns returns, Holding holding) {}
        List<Row> rows = results.stream()
                .flatMap(each -> Dated.all(List.of(each.model())).stream()
                        .flatMap(dated -> each.result().holdings().stream()
                                .filter(holding -> (holding.maturities().size() > 1) == portfolios)
                                .map(holding -> new Row(dated, each.result(), holding))))
                .toList();
        return Table.of(
                        new Caption(
                                portfolios ? "portfolios" : "sharpe",
                                "Conditional Sharpe ratios",
                                "Returns and volatilities are in percent over the horizon."),
                        rows)
                .model(row -> row.dated().model())
                .date(row -> row.dated().date())
                .text("horizon", "Horizon", row -> row.returns().horizon())
                .text(
                        portfolios ? "portfolio" : "maturity",
                        "Maturity at sale",
                        row -> row.holding().name())
                .percent(
                        "excess_return",
                        "Excess return",
                        row -> row.returns().excess(row.holding(), row.dated().index()))
                .percent(
                        "volatility",
                        "Volatility",
                        row -> row.returns()
                                .volatility(row.holding(), row.dated().index()))
                .number(
                        "sharpe",
                        "Sharpe",
                        3,
                        row -> row.returns().sharpe(row.holding(), row.dated().index()))
                .build();
    }

    /** The same figures on one date. */
    public static Table onDate(List<ByModel<ExpectedReturns>> results, List<Holding> holdings, int date) {
        record Row(FittedModel model, ExpectedReturns returns, Holding holding) {}
        return Table.of(
                        new Caption(
                                "sharpe-on-date",
                                "Expected on "
                                        + Formats.day(panel(results).dates().get(date)),
                                "Over the horizon, not annualised. A portfolio holds equal amounts of 6M and yearly maturities."),
                        results.stream()
                                .flatMap(each ->
                                        holdings.stream().map(holding -> new Row(each.model(), each.result(), holding)))
                                .toList())
                .model(Row::model)
                .text("horizon", "Horizon", row -> row.returns().horizon())
                .text("maturity", "Maturity", row -> row.holding().name())
                .percent("excess_return", "Excess, %", row -> row.returns().excess(row.holding(), date))
                .percent("volatility", "Volatility, %", row -> row.returns().volatility(row.holding(), date))
                .number("sharpe", "Sharpe", 2, row -> row.returns().sharpe(row.holding(), date))
                .build();
    }

    /** The issuer's reading of one model's bond on one date. */
    public static String reading(ByModel<ExpectedReturns> result, Holding bond, int date) {
        double excess = 100 * result.result().excess(bond, date);
        return Words.format(
                "The investor's premium is the borrower's price for certainty: in %s, %s expects the %s bond to cost %s %% %s than bills over %s.",
                Formats.month(result.model().fit().panel().dates().get(date)),
                result.model().label(),
                bond.name(),
                Formats.number(Math.abs(excess), 2),
                excess < 0 ? "less" : "more",
                result.result().horizon());
    }

    public static Figure ratios(List<ByModel<ExpectedReturns>> results, Holding holding) {
        return history(
                results,
                holding,
                "ratio",
                "Sharpe ratio",
                "Ratio",
                "Expected excess return per unit of risk, not annualised. The realised ratio looks back 36 months, so it lags and swings more.",
                ExpectedReturns::sharpe,
                window -> window.sd() > 0 ? window.mean() / window.sd() : Double.NaN);
    }

    public static Figure excessReturns(List<ByModel<ExpectedReturns>> results, Holding holding) {
        return history(
                results,
                holding,
                "excess-return",
                "Expected excess return",
                "%",
                "The log return less that of a bill with the same horizon: what the issuer expects to pay for a fixed rate.",
                (returns, held, date) -> 100 * returns.excess(held, date),
                window -> 100 * window.mean());
    }

    public static Figure volatilities(List<ByModel<ExpectedReturns>> results, Holding holding) {
        return history(
                results,
                holding,
                "return-volatility",
                "Volatility",
                "%",
                "The standard deviation of the log return over the horizon.",
                (returns, held, date) -> 100 * returns.volatility(held, date),
                window -> 100 * window.sd());
    }

    @FunctionalInterface
    private interface Moment {
        double of(ExpectedReturns returns, Holding holding, int date);
    }

    private static Figure history(
            List<ByModel<ExpectedReturns>> results,
            Holding holding,
            String name,
            String title,
            String unit,
            String help,
            Moment expected,
            ToDoubleFunction<Statistics> realised) {
        YieldPanel panel = panel(results);
        Tenor horizon = results.get(0).result().horizon();
        RealisedReturns past = new RealisedReturns(panel, horizon, holding);
        List<Series> series = new ArrayList<>();
        double[] seen = IntStream.range(0, past.dates().size())
                .mapToObj(past::window)
                .mapToDouble(realised)
                .toArray();
        if (Arrays.stream(seen).anyMatch(Double::isFinite)) {
            series.add(Series.of(
                    new Subject("Realised, 36 months", Ink.MUTED),
                    "",
                    Series.Mark.THIN,
                    Series.days(past.dates()),
                    seen));
        }
        results.forEach(each -> series.add(Series.of(
                Subject.of(each.model()),
                "",
                Series.Mark.LINE,
                Series.days(panel.dates()),
                IntStream.range(0, panel.size())
                        .mapToDouble(date -> expected.of(each.result(), holding, date))
                        .toArray())));
        return new Figure(
                new Caption(
                        name + "-" + holding.name().replace(' ', '-') + "-" + horizon,
                        title + ", " + holding.name() + " after " + horizon,
                        help + gaps(results, List.of(holding))),
                XAxis.HISTORY,
                unit,
                series);
    }

    public static Figure termStructure(List<ByModel<ExpectedReturns>> results, int date) {
        ExpectedReturns first = results.get(0).result();
        List<Holding> bonds = first.holdings().stream()
                .filter(holding -> holding.maturities().size() == 1)
                .toList();
        return new Figure(
                new Caption(
                        "ratio-by-maturity-" + first.horizon(),
                        "Sharpe ratios on " + Formats.day(panel(results).dates().get(date)),
                        "By the maturity that is left when the bond is sold. Where the ratio is high, certainty is dear for the issuer."
                                + gaps(results, bonds)),
                XAxis.MATURITY,
                "Ratio over " + first.horizon(),
                results.stream()
                        .map(each -> Series.of(
                                Subject.of(each.model()),
                                "",
                                Series.Mark.JOINED_POINTS,
                                bonds.stream().mapToDouble(Holding::longest).toArray(),
                                bonds.stream()
                                        .mapToDouble(bond -> each.result().sharpe(bond, date))
                                        .toArray()))
                        .toList());
    }

    public static Table realisedQuantiles(YieldPanel panel, List<Tenor> horizons, List<Holding> holdings) {
        Map<SharpeStudy.Case, Statistics> ratios = new LinkedHashMap<>();
        horizons.forEach(horizon -> holdings.forEach(holding -> ratios.put(
                new SharpeStudy.Case(horizon, holding),
                new Statistics(new RealisedReturns(panel, horizon, holding).sharpe()))));
        return quantiles(ratios);
    }

    public static Table realisedQuantiles(YieldPanel panel) {
        return realisedQuantiles(
                panel,
                SharpeStudy.HORIZONS,
                Holding.each(Stream.of(2, 5, 10).map(Tenor::ofYears).toList()));
    }

    public static Table quantiles(Map<SharpeStudy.Case, Statistics> ratios) {
        Table.Builder<Map.Entry<SharpeStudy.Case, Statistics>> table = Table.of(
                        new Caption(
                                "realised",
                                "Quantiles of realised Sharpe ratios",
                                "Mean excess return over its standard deviation in each 36-month window. A bond beyond the longest tenor has no window."),
                        List.copyOf(ratios.entrySet()))
                .text("horizon", "Horizon", row -> row.getKey().horizon())
                .text("maturity", "Maturity", row -> row.getKey().holding().name())
                .number("count", "Windows", 0, row -> (double) row.getValue().count());
        DoubleStream.of(2.5, 25, 50, 75, 97.5)
                .forEach(percent -> table.number(
                        "p" + Words.number(percent),
                        Words.number(percent) + " %",
                        2,
                        row -> row.getValue().quantile(percent / 100)));
        return table.build();
    }

    private static String gaps(List<ByModel<ExpectedReturns>> results, List<Holding> holdings) {
        return results.stream().anyMatch(each -> holdings.stream().anyMatch(each.result()::hasGaps))
                ? " A model has no ratio where it sees no risk at all."
                : "";
    }

    private static YieldPanel panel(List<ByModel<ExpectedReturns>> results) {
        return results.get(0).model().fit().panel();
    }
}
