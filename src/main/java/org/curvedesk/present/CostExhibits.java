package org.curvedesk.present;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.curvedesk.base.Words;
import org.curvedesk.debt.CostAtRisk;
import org.curvedesk.debt.YearCost;
import org.curvedesk.study.ByModel;

/** Tables and figures of Cost-at-Risk. Amounts are in the portfolio's unit. */
public final class CostExhibits {
    private static final String COST = "Cost, portfolio units";

    private CostExhibits() {}

    public static Table cost(List<ByModel<CostAtRisk>> runs) {
        record Row(ByModel<CostAtRisk> run, YearCost year) {}
        List<Row> rows = runs.stream()
                .flatMap(run -> run.result().years().stream().map(year -> new Row(run, year)))
                .toList();
        int decimals = Formats.decimalsFor(rows.stream()
                .mapToDouble(row -> Math.abs(row.year().tail().value()))
                .max()
                .orElse(0));
        return Table.of(
                        new Caption(
                                "cost",
                                "Cost-at-Risk by year, " + level(runs),
                                "Absolute CaR is the cost that is exceeded only beyond this level; relative CaR is its distance from the mean; tail CaR is the mean of the costs beyond it."),
                        rows)
                .model(row -> row.run().model())
                .text(
                        "strategy",
                        "Strategy",
                        row -> row.run().result().strategy().name())
                .number("year", "Year", 0, row -> row.year().year())
                .number("mean", "Mean", decimals, row -> row.year().mean().value())
                .number("sd", "SD", decimals, row -> row.year().cost().sd())
                .number(
                        "absolute_car",
                        "Absolute CaR",
                        decimals,
                        row -> row.year().absolute().value())
                .number(
                        "relative_car",
                        "Relative CaR",
                        decimals,
                        row -> row.year().relative().value())
                .number(
                        "tail_car",
                        "Tail CaR",
                        decimals,
                        row -> row.year().tail().value())
                .number("mean_se", "± mean", decimals, row -> row.year().mean().error())
                .number(
                        "absolute_car_se",
                        "± absolute",
                        decimals,
                        row -> row.year().absolute().error())
                .number(
                        "relative_car_se",
                        "± relative",
                        decimals,
                        row -> row.year().relative().error())
                .number(
                        "tail_car_se",
                        "± tail",
                        decimals,
                        row -> row.year().tail().error())
                .build();
    }

    /** One strategy under each model. */
    public static Figure fan(List<ByModel<CostAtRisk>> runs) {
        List<Series> series = runs.stream()
                .flatMap(run -> Outlooks.fan(
                        Subject.of(run.model()),
                        years(run),
                        run.result().years().stream().map(YearCost::cost).toList(),
                        1)
                        .stream())
                .toList();
        return new Figure(
                new Caption(
                        "cost-fan",
                        "Annual cost of the debt",
                        "Accrued interest in each year. The fan widens as old debt is refinanced at rates that are not yet known."),
                XAxis.YEAR,
                COST,
                series);
    }

    /** One strategy under each model. */
    public static Figure measures(List<ByModel<CostAtRisk>> runs) {
        List<Series> series = new ArrayList<>();
        for (ByModel<CostAtRisk> run : runs) {
            series.add(measure(run, "tail", Series.Mark.DOTTED, YearCost::tail));
            series.add(measure(run, "absolute", Series.Mark.LINE, YearCost::absolute));
            series.add(measure(run, "relative", Series.Mark.DASHED, YearCost::relative));
        }
        return new Figure(
                new Caption(
                        "cost-at-risk",
                        "Cost-at-Risk, " + level(runs),
                        "Absolute CaR is a bad year's cost, relative CaR is its excess over the mean, and tail CaR is the mean of still worse years."),
                XAxis.YEAR,
                COST,
                series);
    }

    private static Series measure(
            ByModel<CostAtRisk> run, String aspect, Series.Mark mark, Function<YearCost, YearCost.Measure> measure) {
        return Series.of(
                Subject.of(run.model()),
                aspect,
                mark,
                years(run),
                run.result().years().stream()
                        .map(measure)
                        .mapToDouble(YearCost.Measure::value)
                        .toArray());
    }

    private static double[] years(ByModel<CostAtRisk> run) {
        return run.result().years().stream().mapToDouble(YearCost::year).toArray();
    }

    private static String level(List<ByModel<CostAtRisk>> runs) {
        return Words.percent(runs.get(0).result().level()) + " level";
    }
}
