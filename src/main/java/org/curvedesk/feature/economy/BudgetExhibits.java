package org.curvedesk.feature.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.budget.BudgetRisk;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.study.ByModel;

/** Debt, interest, the financing need and the balance, each in percent of its path's own GDP. */
final class BudgetExhibits {
    private BudgetExhibits() {}

    private record Cell(BudgetRisk budget, BudgetLine line, int year) {
        YearCost figures() {
            return budget.years(line.measure()).get(year - 1);
        }

        double percentile(int percent) {
            return 100 * line.sign() * figures().cost().percentile(line.sign() > 0 ? percent : 100 - percent);
        }
    }

    private static String help(BudgetLine line) {
        return switch (line) {
            case DEBT_GDP -> "At each year's end, with uplift and revaluation, less cash.";
            case INTEREST_GDP -> "The accrued cost, with uplift but without revaluation.";
            case FINANCING_GDP -> "Primary deficit, interest paid and redemptions; a rolled bill counts once a year.";
            case BALANCE_GDP -> "The primary balance less interest. Below zero is a deficit.";
        };
    }

    /** Strategy {@code index} under each model, with the threshold if the fan comes near it. */
    static Figure fan(List<ByModel<List<BudgetRisk>>> all, int index, BudgetLine line, double threshold) {
        CostAtRisk run = all.get(0).result().get(index).run();
        double[] x = EconomyExhibits.years(run.years().size());
        List<Series> series = new ArrayList<>();
        all.forEach(each -> series.addAll(Outlooks.fan(
                Subject.of(each.model()),
                x,
                each.result().get(index).years(line.measure()).stream()
                        .map(YearCost::cost)
                        .toList(),
                year -> 100 * line.sign())));
        DoubleSummaryStatistics reach = series.stream()
                .flatMapToDouble(each -> IntStream.range(0, each.size())
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(each.y(i), each.top(i))))
                .summaryStatistics();
        double height = reach.getMax() - reach.getMin();
        if (100 * threshold >= reach.getMin() - height && 100 * threshold <= reach.getMax() + height) {
            series.add(Series.of(
                    new Subject("Threshold", Ink.OBSERVED),
                    "",
                    Series.Mark.DASHED,
                    x,
                    Arrays.stream(x).map(year -> 100 * threshold).toArray()));
        }
        return new Figure(
                new Caption(
                        line.id().replace('_', '-'),
                        run.strategy().name() + ": " + line.title().toLowerCase(Locale.ROOT),
                        help(line)),
                Amounts.of(run).yearAxis(),
                "% of GDP",
                series);
    }

    static Figure chances(ByModel<List<BudgetRisk>> budgets, BudgetLine line, double threshold) {
        List<BudgetRisk> all = budgets.result();
        double[] x = EconomyExhibits.years(all.get(0).run().years().size());
        return new Figure(
                new Caption(
                        "chance",
                        line.title() + " " + line.beyond(threshold) + " of GDP, "
                                + budgets.model().label(),
                        "The share of paths beyond the threshold in each year, by strategy."),
                Amounts.of(all.get(0).run()).yearAxis(),
                "Chance, %",
                IntStream.range(0, all.size())
                        .mapToObj(i -> Series.of(
                                Subject.second(all.get(i).run().strategy().name(), i),
                                "",
                                Series.Mark.JOINED_POINTS,
                                x,
                                Arrays.stream(x)
                                        .map(year -> 100 * all.get(i).chance(line, (int) year, threshold))
                                        .toArray()))
                        .toList());
    }

    /** Every year, for programs. */
    static Table table(List<ByModel<List<BudgetRisk>>> all, Map<BudgetLine, Double> thresholds) {
        int years = all.get(0).result().get(0).run().years().size();
        return table(
                all,
                IntStream.rangeClosed(1, years).boxed().toList(),
                List.of(BudgetLine.values()),
                thresholds,
                "The budget, % of GDP");
    }

    /** One year of some lines, for people. */
    static Table inYear(
            List<ByModel<List<BudgetRisk>>> all, int year, List<BudgetLine> lines, Map<BudgetLine, Double> thresholds) {
        return table(
                        all,
                        List.of(year),
                        lines,
                        thresholds,
                        "The budget in "
                                + Amounts.of(all.get(0).result().get(0).run()).year(year) + ", % of GDP")
                .only("model", "strategy", "measure", "mean", "sd", "p5", "p50", "p95", "threshold", "chance");
    }

    private static Table table(
            List<ByModel<List<BudgetRisk>>> all,
            List<Integer> years,
            List<BudgetLine> lines,
            Map<BudgetLine, Double> thresholds,
            String title) {
        List<RunRow<Cell>> rows = all.stream()
                .flatMap(each -> each.result().stream()
                        .flatMap(budget -> years.stream()
                                .flatMap(year -> lines.stream()
                                        .map(line -> new RunRow<>(
                                                each.model(), budget.run(), new Cell(budget, line, year))))))
                .toList();
        Table.Builder<RunRow<Cell>> table = RunRow.table(
                        new Caption(
                                "budget",
                                title,
                                "Over each path's own GDP. The chance is that of lying above the threshold, or for the balance below it."),
                        rows)
                .number("year", "Year", 0, row -> row.item().year)
                .column(
                        "measure",
                        "Measure",
                        false,
                        row -> new Value.Text(
                                row.item().line.id(), row.item().line.title()))
                .number(
                        "mean",
                        "Mean",
                        2,
                        row -> 100
                                * row.item().line.sign()
                                * row.item().figures().mean().value())
                .number("sd", "SD", 2, row -> 100 * row.item().figures().cost().sd());
        for (int percent : List.of(5, 50, 95)) {
            table.number(
                    "p" + percent,
                    percent == 50 ? "Median" : percent + " %",
                    2,
                    row -> row.item().percentile(percent));
        }
        table.number("threshold", "Threshold", 1, row -> 100 * row.item().line.threshold(thresholds))
                .number(
                        "chance",
                        "Chance, %",
                        0,
                        row -> 100
                                * row.item()
                                        .budget
                                        .chance(
                                                row.item().line,
                                                row.item().year,
                                                row.item().line.threshold(thresholds)));
        for (RiskMeasure risk : RiskMeasure.values()) {
            table.number(
                    risk.name().toLowerCase(Locale.ROOT) + "_car",
                    risk.title(),
                    2,
                    row -> 100
                            * row.item().line.sign()
                            * row.item().figures().risk(risk).value());
        }
        return table.build();
    }
}
