package org.curvedesk.feature.risk;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.curvedesk.backtest.Exceptions;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.chart.XAxis;
import org.curvedesk.marketrisk.RiskBacktest;

/** A VaR backtest. */
public final class BreachExhibits {
    private BreachExhibits() {}

    public static Table counts(RiskBacktest backtest) {
        record Row(Value name, List<RiskBacktest.Outcome> outcomes, Exceptions found, boolean overlap) {
            double tested(double probability) {
                return overlap ? Double.NaN : probability;
            }
        }
        boolean overlap = backtest.independent().size() < backtest.horizon().size();
        BiFunction<Value, List<RiskBacktest.Outcome>, Row> row = (name, outcomes) -> new Row(
                name,
                outcomes,
                backtest.judge(outcomes),
                overlap && name.exact().equals("all"));
        return Table.of(
                        new Caption(
                                "breaches",
                                "Breaches of the " + backtest.settings().label() + " VaR",
                                "Overlapping forecasts breach in runs, so only the others get a Basel zone. One step ahead on 250 daily curves is Basel's own test."),
                        List.of(
                                row.apply(new Value.Text("all", "From every date"), backtest.horizon()),
                                row.apply(new Value.Text("independent", "Without overlap"), backtest.independent()),
                                row.apply(new Value.Text("one-step", "One step ahead"), backtest.oneStep())))
                .column("forecasts", "Forecasts", false, Row::name)
                .number("count", "Count", 0, each -> each.found().observations())
                .number("breaches", "Breaches", 0, each -> each.found().count())
                .number("expected", "Expected", 1, each -> each.found().expected())
                .number("etl_breaches", "Beyond ETL", 0, each -> (double) each.outcomes().stream()
                        .filter(outcome -> outcome.loss() > outcome.tailLoss())
                        .count())
                .text("zone", "Zone", each -> each.overlap() ? "" : each.found().zone())
                .number(
                        "kupiec_p",
                        "Kupiec",
                        3,
                        each -> each.tested(each.found().kupiec()))
                .number(
                        "christoffersen_p",
                        "Christoffersen",
                        3,
                        each -> each.tested(each.found().christoffersen()))
                .build();
    }

    public static Table outcomes(RiskBacktest backtest) {
        return outcomes(
                Table.of(
                        new Caption("backtest", "VaR forecasts and outcomes", "Losses are positive."),
                        backtest.horizon()),
                each -> each);
    }

    static <T> Table outcomes(Table.Builder<T> table, Function<T, RiskBacktest.Outcome> outcome) {
        return table.date(row -> outcome.apply(row).origin())
                .column(
                        "target",
                        "Target",
                        false,
                        row -> new Value.Day(outcome.apply(row).target()))
                .number("loss", "Loss", 3, row -> outcome.apply(row).loss())
                .number("var", "VaR", 3, row -> outcome.apply(row).valueAtRisk())
                .number("etl", "ETL", 3, row -> outcome.apply(row).tailLoss())
                .flag("breach", "Breach", row -> outcome.apply(row).isBreach())
                .build();
    }

    /** The paper's Figure 7, over the horizon or one step. */
    public static Figure profits(RiskBacktest backtest, boolean oneStep) {
        List<RiskBacktest.Outcome> outcomes = oneStep ? backtest.oneStep() : backtest.horizon();
        return new Figure(
                new Caption(
                        oneStep ? "profit-one-step" : "profit-and-loss",
                        "Profit and loss " + (oneStep ? "one step ahead" : "over the horizon")
                                + ", against VaR and ETL",
                        "By the date of the forecast, whose model had seen nothing later. A breach is a loss beyond the VaR."),
                XAxis.OUTLOOK,
                "Profit, " + backtest.unit().label(),
                List.of(
                        series(
                                new Subject("Outcome", Ink.MUTED),
                                Series.Mark.LINE,
                                outcomes,
                                RiskBacktest.Outcome::loss),
                        series(
                                new Subject("VaR", Ink.second(0)),
                                Series.Mark.LINE,
                                outcomes,
                                RiskBacktest.Outcome::valueAtRisk),
                        series(
                                new Subject("ETL", Ink.second(1)),
                                Series.Mark.DASHED,
                                outcomes,
                                RiskBacktest.Outcome::tailLoss),
                        series(
                                new Subject("Breach", Ink.OBSERVED),
                                Series.Mark.POINTS,
                                outcomes.stream()
                                        .filter(RiskBacktest.Outcome::isBreach)
                                        .toList(),
                                RiskBacktest.Outcome::loss)));
    }

    private static Series series(
            Subject subject,
            Series.Mark mark,
            List<RiskBacktest.Outcome> outcomes,
            ToDoubleFunction<RiskBacktest.Outcome> loss) {
        return Series.of(
                subject,
                "",
                mark,
                Series.days(outcomes.stream().map(RiskBacktest.Outcome::origin).toList()),
                outcomes.stream().mapToDouble(loss).map(each -> -each).toArray());
    }
}
