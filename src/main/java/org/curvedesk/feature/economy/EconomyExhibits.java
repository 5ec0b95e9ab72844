package org.curvedesk.feature.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.budget.EconomyFan;
import org.curvedesk.debt.budget.RiskShares;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.macro.Equation;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;

/** The simulated economy: its fans, its equations, and which of its risks the debt bears. */
final class EconomyExhibits {
    private EconomyExhibits() {}

    private record FanYear(FittedModel model, EconomyFan fan, int year) {
        double of(ToDoubleFunction<Distribution> figure) {
            return scale(fan) * figure.applyAsDouble(fan.years().get(year - 1));
        }
    }

    private record Row(String variable, Equation equation, String driver) {}

    /** The shares of one strategy under one model. */
    record Sources(FittedModel model, CostAtRisk run, List<RiskShares> shares) {}

    private record SourceRow(RiskShares shares, RiskSource source) {}

    private static double scale(EconomyFan fan) {
        return fan.variable() == EconomyFan.Variable.EXCHANGE_RATE ? 1 : 100;
    }

    static double[] years(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    static Table table(List<ByModel<List<EconomyFan>>> fans) {
        List<FanYear> rows = fans.stream()
                .flatMap(each -> IntStream.rangeClosed(
                                1, each.result().get(0).years().size())
                        .boxed()
                        .flatMap(year -> each.result().stream().map(fan -> new FanYear(each.model(), fan, year))))
                .toList();
        return Table.of(
                        new Caption(
                                "economy",
                                "The simulated economy",
                                "Inflation and nominal growth in percent, the primary deficit in percent of GDP, and each currency's price in home units."),
                        rows)
                .model(FanYear::model)
                .number("year", "Year", 0, FanYear::year)
                .text("variable", "Variable", row -> row.fan.name())
                .number("mean", "Mean", 2, row -> row.of(Distribution::mean))
                .number("sd", "SD", 2, row -> row.of(Distribution::sd))
                .number("p5", "5 %", 2, row -> row.of(each -> each.percentile(5)))
                .number("p95", "95 %", 2, row -> row.of(each -> each.percentile(95)))
                .number("p50", "Median", 2, row -> row.of(each -> each.percentile(50)))
                .build();
    }

    /** One variable under each model. */
    static Figure fan(List<ByModel<List<EconomyFan>>> fans, EconomyFan.Variable variable, Amounts amounts) {
        List<Series> series = fans.stream()
                .flatMap(each -> each.result().stream()
                        .filter(fan -> fan.variable() == variable)
                        .flatMap(
                                fan -> Outlooks.fan(
                                        Subject.of(each.model()),
                                        years(fan.years().size()),
                                        fan.years(),
                                        index -> 100)
                                        .stream()))
                .toList();
        Caption caption = switch (variable) {
            case INFLATION ->
                new Caption(
                        "inflation",
                        "Inflation",
                        "Of consumer prices, around your baseline. It is higher on paths with high rates.");
            case GROWTH ->
                new Caption(
                        "growth",
                        "Growth of nominal GDP",
                        "Real growth and inflation together. The first year's is measured from the baseline.");
            case PRIMARY_DEFICIT, EXCHANGE_RATE ->
                new Caption("primary-deficit", "Primary deficit", "Before interest. It widens after weak growth.");
        };
        return new Figure(
                caption,
                amounts.yearAxis(),
                variable == EconomyFan.Variable.PRIMARY_DEFICIT ? "% of GDP" : "% a year",
                series);
    }

    /** Each currency over today's price, so that they share an axis. */
    static Figure exchangeRates(ByModel<List<EconomyFan>> fans, Portfolio portfolio, Amounts amounts) {
        List<Series> series = new ArrayList<>();
        for (ForeignCurrency currency : portfolio.currencies()) {
            Subject subject = Subject.second(
                    currency.code() + " (" + Words.number(currency.spot()) + " today)",
                    1 + portfolio.currencies().indexOf(currency));
            fans.result().stream()
                    .filter(fan -> fan.currency().equals(currency.code()))
                    .forEach(fan -> series.addAll(Outlooks.fan(
                            subject, years(fan.years().size()), fan.years(), index -> 100 / currency.spot())));
        }
        return new Figure(
                new Caption(
                        "exchange-rates",
                        "Price of foreign currency, " + fans.model().label(),
                        "A rise is a weaker home currency. All currencies share one shock, so none hedges another."),
                amounts.yearAxis(),
                "Today = 100",
                series);
    }

    /** The cost of one strategy with and without what exchange rates do to the principal. */
    static Figure revaluation(CostAtRisk run, FittedModel model) {
        Amounts amounts = Amounts.of(run);
        List<Series> series = new ArrayList<>();
        for (int without = 0;
                without < 2 && !run.model().portfolio().currencies().isEmpty();
                without++) {
            List<YearCost> years = without == 0 ? run.years() : run.yearsWithoutRevaluation();
            series.addAll(Outlooks.fan(
                    Subject.second(without == 0 ? "With revaluation" : "Without", without),
                    years(years.size()),
                    years.stream().map(YearCost::cost).toList(),
                    index -> amounts.scale(index + 1)));
        }
        return new Figure(
                new Caption(
                        "revaluation",
                        run.strategy().name() + ": cost and revaluation, " + model.label(),
                        "Revaluation is foreign principal times the change in its price. Government accounts keep it out of interest."),
                amounts.yearAxis(),
                "Cost, " + amounts.unit(),
                series);
    }

    static Table withoutRevaluation(List<ModelCosts> results) {
        List<RunRow<YearCost>> rows = results.stream()
                .flatMap(costs -> costs.runs().stream()
                        .flatMap(run -> run.yearsWithoutRevaluation().stream()
                                .map(year -> new RunRow<>(costs.model(), run, year))))
                .toList();
        int decimals = Money.asGiven(results.get(0).debt()).decimals();
        Table.Builder<RunRow<YearCost>> table = RunRow.table(
                        new Caption("without-revaluation", "Cost without revaluation", "In the portfolio's unit."),
                        rows)
                .number("year", "Year", 0, row -> row.item().year())
                .number("mean", "Mean", decimals, row -> row.item().mean().value())
                .number("sd", "SD", decimals, row -> row.item().cost().sd());
        for (RiskMeasure risk : List.of(RiskMeasure.ABSOLUTE, RiskMeasure.RELATIVE, RiskMeasure.TAIL)) {
            table.number(
                    Words.of(risk) + "_car",
                    risk.title(),
                    decimals,
                    row -> row.item().risk(risk).value());
        }
        return table.build();
    }

    static Table equations(MacroModel model) {
        List<Row> rows = List.of(
                new Row("Inflation", model.inflation(), "3M rate"),
                new Row("Real growth", model.growth(), "its change"),
                new Row("Primary deficit", model.deficit(), "past growth"),
                new Row("Real exchange rate", model.exchangeRate(), ""));
        return Table.of(
                        new Caption(
                                "equations",
                                "Quarterly equations: " + model.name(),
                                Words.format(
                                        "Gap from the baseline = persistence × last gap + response × driver + a shock. Inflation's and growth's shocks have a correlation of %.2f. The links are correlations, not causes.",
                                        model.correlation())),
                        rows)
                .text("variable", "Variable", Row::variable)
                .number("persistence", "Persistence", 3, row -> row.equation.persistence())
                .number("response", "Response", 3, row -> row.equation.response())
                .text("driver", "To", Row::driver)
                .number("volatility", "Shock, %", 2, row -> 100 * row.equation.volatility())
                .build();
    }

    static Figure sources(Sources sources, PathMeasure measure) {
        List<RiskShares> years = sources.shares.stream()
                .filter(each -> each.measure() == measure)
                .toList();
        Map<String, double[]> parts = new LinkedHashMap<>();
        for (RiskSource source : RiskSource.values()) {
            parts.put(
                    source.title(),
                    years.stream().mapToDouble(year -> 100 * year.share(source)).toArray());
        }
        return new Figure(
                new Caption(
                        "sources-" + Words.of(measure),
                        sources.run.strategy().name() + ": sources of risk to "
                                + measure.title().toLowerCase(Locale.ROOT) + (measure.overGdp() ? " over GDP, " : ", ")
                                + sources.model.label(),
                        "Each source is run with the others off, and answers for all that follows from it, such as the inflation that goes with high rates."),
                Amounts.of(sources.run).yearAxis(),
                "% of variance",
                Series.stacked(years(years.size()), parts));
    }

    static Table sources(List<Sources> all) {
        List<RunRow<SourceRow>> rows = all.stream()
                .flatMap(whose -> whose.shares.stream()
                        .flatMap(shares -> Stream.of(RiskSource.values())
                                .map(source -> new RunRow<>(whose.model, whose.run, new SourceRow(shares, source)))))
                .toList();
        return RunRow.table(
                        new Caption(
                                "risk-sources",
                                "Sources of risk",
                                "The sd with only that source on: of cost in the portfolio's unit, and of the rest in percent of GDP."),
                        rows)
                .number("year", "Year", 0, row -> row.item().shares.year())
                .text(
                        "measure",
                        "Measure",
                        row -> Stream.of(BudgetLine.values())
                                .filter(line ->
                                        line.measure() == row.item().shares.measure())
                                .map(BudgetLine::id)
                                .findFirst()
                                .orElse("cost"))
                .text("source", "Source", row -> row.item().source.name().toLowerCase(Locale.ROOT))
                .number(
                        "sd",
                        "SD alone",
                        3,
                        row -> (row.item().shares.measure().overGdp() ? 100 : 1)
                                * row.item().shares.sd(row.item().source))
                .number("share", "Share, %", 1, row -> 100 * row.item().shares.share(row.item().source))
                .build();
    }
}
