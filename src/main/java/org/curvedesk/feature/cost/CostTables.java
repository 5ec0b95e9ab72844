package org.curvedesk.feature.cost;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;

/** Tables of Cost-at-Risk. Those of the command line are in the portfolio's unit, with shares of GDP beside. */
public final class CostTables {
    private static final String MEASURES =
            "Of the accrued cost. Absolute CaR is a bad year's cost, relative CaR its excess over the mean, tail CaR the mean of still worse years, and year-on-year CaR a bad rise. ± is the simulation's standard error.";

    private CostTables() {}

    /** One item of one strategy's result under one model. */
    record Row<T>(FittedModel model, CostAtRisk run, T item) {
        static <T> List<Row<T>> all(List<ModelCosts> results, Function<CostAtRisk, List<T>> items) {
            return results.stream()
                    .flatMap(costs -> costs.runs().stream()
                            .flatMap(run -> items.apply(run).stream().map(item -> new Row<>(costs.model(), run, item))))
                    .toList();
        }

        Value year(int year) {
            return Amounts.of(run).yearCell(year);
        }

        /** A table that leads with the model and the strategy. */
        static <T> Table.Builder<Row<T>> table(Caption caption, List<Row<T>> rows) {
            return Table.of(caption, rows)
                    .model(Row::model)
                    .text("strategy", "Strategy", row -> row.run().strategy().name());
        }
    }

    public static Table cost(List<ModelCosts> results) {
        CostAtRisk first = results.get(0).runs().get(0);
        Amounts amounts = Amounts.of(first);
        int decimals = Money.asGiven(first.model()).decimals();
        Table.Builder<Row<YearCost>> table = Row.table(
                        new Caption("cost", "Cost-at-Risk by year, " + level(first), MEASURES),
                        Row.all(results, CostAtRisk::years))
                .year(row -> row.year(row.item().year()))
                .number("mean", "Mean", decimals, row -> row.item().mean().value())
                .number("sd", "SD", decimals, row -> row.item().cost().sd());
        for (RiskMeasure risk : RiskMeasure.values()) {
            table.number(
                    name(risk),
                    risk.title(),
                    decimals,
                    row -> row.item().risk(risk).value());
        }
        table.number("mean_se", "± mean", decimals, row -> row.item().mean().error());
        for (RiskMeasure risk : RiskMeasure.values()) {
            table.number(
                    name(risk) + "_se",
                    "± " + risk.title(),
                    decimals,
                    row -> row.item().risk(risk).error());
        }
        table.column(
                "year_end",
                "Ends",
                false,
                row -> new Value.Day(end(row.run(), row.item().year())));
        if (amounts.economy().hasGdp()) {
            table.number(
                    "mean_gdp",
                    "Mean, % of GDP",
                    3,
                    row -> amounts.scale(row.item().year()) * row.item().mean().value());
            for (RiskMeasure risk : RiskMeasure.values()) {
                table.number(
                        name(risk) + "_gdp",
                        risk.title() + ", % of GDP",
                        3,
                        row -> amounts.scale(row.item().year())
                                * row.item().risk(risk).value());
            }
        }
        Map<CostAtRisk, List<YearCost>> cash = new ConcurrentHashMap<>();
        return table.number("cash_cost", "Cash cost", decimals, row -> mean(row, Account.CASH_COST))
                .number(
                        "cash_absolute_car",
                        "Cash cost, absolute CaR",
                        decimals,
                        row -> cash.computeIfAbsent(row.run(), CostAtRisk::cashYears)
                                .get(row.item().year() - 1)
                                .risk(RiskMeasure.ABSOLUTE)
                                .value())
                .number("buy_back_gain", "Buy-back gain", decimals, row -> mean(row, Account.BUY_BACK_GAIN))
                .build();
    }

    private static double mean(Row<YearCost> row, Account account) {
        return row.run().accounts(row.item().year()).of(account);
    }

    /** Strategy {@code index} by year and model. */
    public static Table byYear(List<ModelCosts> results, int index) {
        CostAtRisk first = results.get(0).runs().get(index);
        List<Row<YearCost>> rows =
                Row.all(results, run -> run.strategy().equals(first.strategy()) ? run.years() : List.of());
        return withMeasures(
                        Table.of(
                                        new Caption(
                                                "cost-by-year",
                                                first.strategy().name() + ": Cost-at-Risk, " + level(first) + ", "
                                                        + Amounts.of(first).unit(),
                                                MEASURES),
                                        rows)
                                .model(Row::model)
                                .year(row -> row.year(row.item().year())),
                        first)
                .build();
    }

    /** Every strategy under every model, in one year. */
    public static Table sideBySide(List<ModelCosts> results, int year) {
        CostAtRisk first = results.get(0).runs().get(0);
        Caption caption = new Caption(
                "side-by-side",
                "Cost in " + Amounts.of(first).year(year) + ", " + level(first) + ", "
                        + Amounts.of(first).unit(),
                "Where the models differ by more than the strategies do, the choice of model decides the answer.");
        return withMeasures(
                        Row.table(
                                caption,
                                Row.all(results, run -> List.of(run.years().get(year - 1)))),
                        first)
                .number(
                        "cash_cost",
                        "Mean cash cost",
                        Amounts.of(first).decimals(),
                        row -> Amounts.of(first).scale(year) * mean(row, Account.CASH_COST))
                .build();
    }

    private static Table.Builder<Row<YearCost>> withMeasures(Table.Builder<Row<YearCost>> table, CostAtRisk like) {
        Amounts amounts = Amounts.of(like);
        table.number(
                "mean",
                "Mean",
                amounts.decimals(),
                row -> amounts.scale(row.item().year()) * row.item().mean().value());
        for (RiskMeasure risk : RiskMeasure.values()) {
            table.column(
                    name(risk),
                    risk.title().replace(" CaR", ""),
                    true,
                    row -> amounts.withError(row.item().risk(risk), row.item().year()));
        }
        return table;
    }

    /** Each later strategy's cost less the first one's. */
    public static Table differences(List<ModelCosts> results) {
        CostAtRisk base = results.get(0).runs().get(0);
        List<Row<CostAtRisk.Difference>> rows = results.stream()
                .flatMap(costs -> Row.all(
                        List.of(costs),
                        run -> run.equals(costs.runs().get(0))
                                ? List.of()
                                : run.less(costs.runs().get(0)))
                        .stream())
                .toList();
        int decimals = Money.asGiven(base.model()).decimals();
        Table.Builder<Row<CostAtRisk.Difference>> table = Row.table(
                        new Caption(
                                "difference",
                                "Extra cost over " + base.strategy().name(),
                                "Path by path, on the same scenarios."),
                        rows)
                .text("versus", "Versus", row -> base.strategy().name())
                .year(row -> row.year(row.item().year()))
                .number("mean", "Mean", decimals, row -> row.item().mean().value())
                .number("mean_se", "± mean", decimals, row -> row.item().mean().error())
                .number("sd", "SD", decimals, row -> row.item().extra().sd());
        for (int p : List.of(5, 50, 95)) {
            table.number("p" + p, "p" + p, decimals, row -> row.item().extra().percentile(p));
        }
        return table.number(
                        "dearer",
                        "Dearer, % of paths",
                        1,
                        row -> 100 * row.item().dearer())
                .build();
    }

    public static Table stresses(List<ModelCosts> results, List<Stress> stresses, YieldPanel history) {
        record Line(FittedModel model, ModelCosts.Stressed stressed, int year) {}
        List<Line> lines = new ArrayList<>();
        for (ModelCosts costs : results) {
            for (int index = 0; index < costs.runs().size(); index++) {
                for (ModelCosts.Stressed stressed : costs.stressed(index, stresses, history)) {
                    IntStream.rangeClosed(1, stressed.costs().size())
                            .forEach(year -> lines.add(new Line(costs.model(), stressed, year)));
                }
            }
        }
        return Table.of(
                        new Caption(
                                "stress",
                                "Cost under stress, "
                                        + results.get(0).debt().unit().label(),
                                "The cost if the curve takes one given path."),
                        lines)
                .model(Line::model)
                .text("strategy", "Strategy", line -> line.stressed().strategy().name())
                .text("stress", "Stress", line -> line.stressed().stress())
                .year(line -> Amounts.of(results.get(0).debt()).yearCell(line.year()))
                .number(
                        "cost",
                        "Cost",
                        Money.asGiven(results.get(0).debt()).decimals(),
                        line -> line.stressed().costs().get(line.year() - 1))
                .build();
    }

    static LocalDate end(CostAtRisk run, int year) {
        Timeline timeline = run.model().market().timeline();
        return timeline.date(timeline.endOf(year));
    }

    static String level(CostAtRisk run) {
        return Words.percent(run.model().settings().level()) + " level";
    }

    private static String name(RiskMeasure risk) {
        return Words.of(risk).replace('-', '_') + "_car";
    }
}
