package org.curvedesk.feature.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.marketrisk.PriceBacktest;
import org.curvedesk.marketrisk.PriceHistory;
import org.curvedesk.marketrisk.RiskBacktest;

/** Market prices, their spreads, and the VaR backtest against them. */
final class PriceExhibits {
    /** More lines than this cannot be told apart. */
    private static final int MOST_LINES = 8;

    private PriceExhibits() {}

    /** The paper's Figure 6. */
    static Figure prices(PriceHistory history, String chosen) {
        return lines(
                history,
                chosen,
                new Caption("price-history", "Market prices", "Clean prices per 100, as the file has them."),
                "Clean price",
                PriceHistory.Point::clean);
    }

    /** Its Figure 9. */
    static Figure spreads(PriceHistory history, String chosen) {
        return lines(
                history,
                chosen,
                new Caption(
                        "spread-history",
                        "Spreads over the curve",
                        "The constant spread that gives each market price; option-adjusted for a callable bond. VaR holds it fixed, so its moves are risk that VaR leaves out."),
                "Spread, bp",
                point -> 1e4 * point.spread());
    }

    private static Figure lines(
            PriceHistory history,
            String chosen,
            Caption caption,
            String unit,
            ToDoubleFunction<PriceHistory.Point> figure) {
        List<PriceHistory.Bond> all = history.bonds();
        List<PriceHistory.Bond> one =
                all.stream().filter(bond -> bond.position().id().equals(chosen)).toList();
        List<PriceHistory.Bond> shown = one.isEmpty()
                ? all.stream()
                        .sorted(Comparator.comparingDouble(
                                bond -> -bond.position().notional()))
                        .limit(MOST_LINES)
                        .toList()
                : one;
        List<Series> series = new ArrayList<>();
        for (PriceHistory.Bond bond : shown) {
            List<PriceHistory.Point> points = bond.points().values().stream()
                    .filter(point -> Double.isFinite(figure.applyAsDouble(point)))
                    .toList();
            if (!points.isEmpty()) {
                series.add(Series.of(
                        Subject.second(bond.position().id(), shown.indexOf(bond)),
                        "",
                        points.size() == 1 ? Series.Mark.POINTS : Series.Mark.LINE,
                        Series.days(
                                points.stream().map(PriceHistory.Point::date).toList()),
                        points.stream().mapToDouble(figure).toArray()));
            }
        }
        String part = !one.isEmpty()
                ? ", " + chosen
                : shown.size() < all.size() ? ", the " + shown.size() + " largest of " + all.size() + " bonds" : "";
        return new Figure(
                new Caption(caption.name(), caption.title() + part, caption.help()), XAxis.OUTLOOK, unit, series);
    }

    static Table table(PriceHistory history) {
        record Row(String id, PriceHistory.Point point) {}
        return Table.of(
                        new Caption(
                                "prices",
                                "Market prices and spreads",
                                "Yield and spread are empty on a date without a curve."),
                        history.bonds().stream()
                                .flatMap(bond -> bond.points().values().stream()
                                        .map(point -> new Row(bond.position().id(), point)))
                                .toList())
                .text("id", "Position", Row::id)
                .date(row -> row.point().date())
                .number("clean_price", "Clean", 3, row -> row.point().clean())
                .percent("yield", "Yield, %", row -> row.point().yieldToMaturity())
                .number("spread_bp", "Spread, bp", 1, row -> 1e4 * row.point().spread())
                .build();
    }

    private record Part(Value name, RiskBacktest past) {}

    private static List<Part> parts(PriceBacktest backtest) {
        return Stream.concat(
                        Stream.of(new Part(new Value.Text("all", "All together"), backtest.together())),
                        backtest.byBond().entrySet().stream()
                                .map(bond -> new Part(new Value.Text(bond.getKey(), bond.getKey()), bond.getValue())))
                .toList();
    }

    static Table counts(PriceBacktest backtest) {
        ToDoubleBiFunction<Part, ToDoubleFunction<RiskBacktest.Outcome>> beyond =
                (part, limit) -> (double) part.past().horizon().stream()
                        .filter(outcome -> outcome.loss() > limit.applyAsDouble(outcome))
                        .count();
        return Table.of(
                        new Caption(
                                "real-breaches",
                                "Real losses beyond the "
                                        + backtest.together().settings().label() + " VaR",
                                "Forecasts from every date overlap and breach in runs, so the Basel zones are those of the forecasts without overlap, and of those one step ahead."),
                        parts(backtest))
                .column("id", "Position", false, Part::name)
                .number("count", "Forecasts", 0, part -> part.past().horizon().size())
                .number(
                        "breaches",
                        "Breaches",
                        0,
                        part -> beyond.applyAsDouble(part, RiskBacktest.Outcome::valueAtRisk))
                .number(
                        "expected",
                        "Expected",
                        1,
                        part -> part.past().judge(part.past().horizon()).expected())
                .number(
                        "etl_breaches",
                        "Beyond ETL",
                        0,
                        part -> beyond.applyAsDouble(part, RiskBacktest.Outcome::tailLoss))
                .number(
                        "worst_excess",
                        "Worst, % over VaR",
                        0,
                        part -> part.past().horizon().stream()
                                .filter(outcome -> outcome.isBreach() && outcome.valueAtRisk() > 0)
                                .mapToDouble(outcome -> 100 * (outcome.loss() / outcome.valueAtRisk() - 1))
                                .max()
                                .orElse(Double.NaN))
                .text(
                        "zone",
                        "Without overlap",
                        part -> part.past().judge(part.past().independent()).zone())
                .text(
                        "one_step_zone",
                        "One step ahead",
                        part -> part.past().judge(part.past().oneStep()).zone())
                .build();
    }

    static Table outcomes(PriceBacktest backtest) {
        record Row(Value name, RiskBacktest.Outcome outcome) {}
        List<Row> rows = parts(backtest).stream()
                .flatMap(part -> part.past().horizon().stream().map(outcome -> new Row(part.name(), outcome)))
                .toList();
        return BreachExhibits.outcomes(
                Table.of(new Caption("real-backtest", "VaR forecasts and real losses", "Losses are positive."), rows)
                        .column("id", "Position", false, Row::name),
                Row::outcome);
    }

    /** Its Figures 7 and 8, for one bond or else for all. */
    static Figure profits(PriceBacktest backtest, String chosen) {
        Figure figure = BreachExhibits.profits(backtest.byBond().getOrDefault(chosen, backtest.together()), false);
        return new Figure(
                new Caption(
                        "real-profit-and-loss",
                        "Real profit and loss, "
                                + (backtest.byBond().containsKey(chosen) ? chosen : "all priced bonds"),
                        "From market prices and the payments in between. "
                                + figure.caption().help()),
                figure.xAxis(),
                figure.yLabel(),
                figure.series());
    }
}
