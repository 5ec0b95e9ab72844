package org.curvedesk.feature.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Menu;
import org.curvedesk.debt.frontier.Robustness;
import org.curvedesk.debt.frontier.Score;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;

/** The menu, its plans and its checks. */
final class MenuExhibits {
    private MenuExhibits() {}

    private record Row(Advice advice, int strategy) {
        static List<Row> of(List<Advice> all, int first) {
            return all.stream()
                    .flatMap(advice -> IntStream.rangeClosed(
                                    first, advice.menu().items().size())
                            .mapToObj(strategy -> new Row(advice, strategy)))
                    .toList();
        }

        Menu.Item item() {
            return advice.item(strategy);
        }

        Score fresh() {
            return item().fresh().score();
        }

        String verdict() {
            return strategy == 0 ? "" : advice.robustness().standing(strategy).toString();
        }
    }

    /** For programs: without Current. */
    static Table menu(List<Advice> all, Money money) {
        Mandate mandate = all.get(0).mandate();
        Gauge cost = Gauge.ofCost(mandate, money);
        Gauge risk = Gauge.ofRisk(mandate, money);
        Table.Builder<Row> table = Table.of(new Caption("menu", "The menu", "Quote the fresh figures."), Row.of(all, 1))
                .model(row -> row.advice.model())
                .text("name", "Name", row -> row.item().name())
                .text("strategy", "Strategy", row -> row.item().strategy().spelled())
                .number(
                        "mean",
                        "Cost",
                        cost.decimals(),
                        row -> cost.of(row.item().score().cost().value()))
                .number(
                        "risk",
                        "Risk",
                        risk.decimals(),
                        row -> risk.of(row.item().score().risk().value()))
                .number(
                        "time_to_maturity",
                        "Maturity",
                        1,
                        row -> row.advice.timeToMaturity(row.item().plan()))
                .number(
                        "peak_gross_issuance",
                        "Peak issuance",
                        money.stockDecimals(),
                        row -> money.factor()
                                * row.advice.peakIssuance(row.item().plan()))
                .text("verdict", "Verdict", Row::verdict);
        return withChecks(table, cost, risk).build();
    }

    private static Table.Builder<Row> withChecks(Table.Builder<Row> table, Gauge cost, Gauge risk) {
        return table.number(
                        "fresh_mean",
                        "Fresh cost",
                        cost.decimals(),
                        row -> cost.of(row.fresh().cost().value()))
                .number(
                        "fresh_risk",
                        "Fresh risk",
                        risk.decimals(),
                        row -> risk.of(row.fresh().risk().value()))
                .number(
                        "saving",
                        "Saving",
                        cost.decimals(),
                        row -> cost.of(row.item().fresh().saving().value()))
                .number(
                        "saving_se",
                        "±",
                        cost.decimals(),
                        row -> cost.of(row.item().fresh().saving().error()))
                .number(
                        "term_premium",
                        "Of it, premium",
                        cost.decimals(),
                        row -> cost.of(row.advice.robustness().premium(row.strategy)))
                .number(
                        "worst_regret",
                        "Worst regret",
                        cost.decimals(),
                        row -> cost.of(row.advice.robustness().worstRegret(row.strategy)))
                .text(
                        "sentence",
                        "In words",
                        row -> row.advice
                                .recommendation(row.strategy, cost.money())
                                .sentence())
                .number(
                        "supply_effect",
                        "Of it, supply effect",
                        cost.decimals(),
                        row -> cost.of(row.advice.robustness().supply(row.strategy)));
    }

    /** For people: with Current, on fresh paths. */
    static Table overview(Advice advice, Money money) {
        Mandate mandate = advice.mandate();
        Gauge cost = Gauge.ofCost(mandate, money);
        Gauge risk = Gauge.ofRisk(mandate, money);
        Table table = Table.of(
                        new Caption(
                                "menu",
                                "The menu, " + Gauge.period(mandate) + ", " + cost.unit() + ", "
                                        + advice.model().label(),
                                "On fresh scenarios, against Current; maturity is at the horizon. A saving is robust only if it holds under every ticked model and centre, and in the worst of history."),
                        Row.of(List.of(advice), 0))
                .text("name", "Strategy", row -> row.item().name())
                .number(
                        "fresh_mean",
                        cost.measure().title(),
                        cost.decimals(),
                        row -> cost.of(row.fresh().cost().value()))
                .number(
                        "fresh_risk",
                        mandate.settings().riskTitle() + (risk.unit().equals(cost.unit()) ? "" : ", " + risk.unit()),
                        risk.decimals(),
                        row -> risk.of(row.fresh().risk().value()))
                .column(
                        "saving",
                        "Saving",
                        true,
                        row -> Amounts.withError(
                                row.strategy == 0
                                        ? Measure.NONE
                                        : row.item().fresh().saving(),
                                cost.of(1),
                                cost.decimals()))
                .number(
                        "term_premium",
                        "Of it, term premium",
                        cost.decimals(),
                        row -> row.strategy == 0
                                ? Double.NaN
                                : cost.of(advice.robustness().premium(row.strategy)))
                .number(
                        "supply_effect",
                        "Supply effect",
                        cost.decimals(),
                        row -> row.strategy == 0
                                ? Double.NaN
                                : cost.of(advice.robustness().supply(row.strategy)))
                .number(
                        "time_to_maturity",
                        "Maturity, years",
                        1,
                        row -> advice.timeToMaturity(row.item().plan()))
                .number(
                        "peak_gross_issuance",
                        "Peak issuance" + (cost.measure().overGdp() ? ", " + money.label() : ""),
                        money.stockDecimals(),
                        row -> money.factor() * advice.peakIssuance(row.item().plan()))
                .text("verdict", "Verdict", Row::verdict)
                .build();
        return advice.robustness().supplies().isEmpty() ? table.without("supply_effect") : table;
    }

    static Table words(Advice advice, Money money) {
        List<List<String>> lines = advice.recommendations(money).stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(List.of(each.name(), each.changes())),
                        Stream.of(each.effects().split("(?<=\\.) (?=The )")).map(line -> List.of("", line))))
                .toList();
        return Table.of(
                        new Caption(
                                "menu-words",
                                "What each strategy changes, saves and risks",
                                "Against Current. Amounts sold are means over the years, on the centre path."),
                        lines)
                .text("name", "Strategy", line -> line.get(0))
                .text("words", "Against Current", line -> line.get(1))
                .build();
    }

    static Figure plan(Advice advice, int strategy, Money money) {
        Plan plan = advice.item(strategy).plan();
        double[] years = advice.years().asDoubleStream().toArray();
        List<String> names = plan.instruments();
        int tenors = (int) names.stream().filter(Strategy::isTenor).count();
        List<Series> bars = new ArrayList<>();
        double[] base = new double[years.length];
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            double[] top = MathArrays.ebeAdd(
                    base,
                    advice.years()
                            .mapToDouble(year -> money.factor() * plan.sales(name, year))
                            .toArray());
            int place = (int) names.stream()
                    .limit(k)
                    .filter(other -> Strategy.isTenor(other) == Strategy.isTenor(name))
                    .count();
            bars.add(Series.band(
                    new Subject(name, Strategy.isTenor(name) ? Ink.onScale(place, tenors) : Ink.second(place + 3)),
                    "",
                    Series.Mark.STACKED,
                    years,
                    base,
                    top));
            base = top;
        }
        return new Figure(
                new Caption(
                        "menu-plan",
                        "Issuance plan: " + advice.item(strategy).name(),
                        strategy == 0
                                ? "On the centre path; a bill counts each time that it is rolled."
                                : advice.recommendation(strategy, money).sentence()),
                Amounts.of(advice.mandate().model()).yearAxis(),
                "Gross issuance, " + money.label(),
                bars);
    }

    /** Every strategy's plan, with a column for each instrument. */
    static Table amounts(Advice advice, Money money) {
        record Year(Menu.Item item, int year) {}
        List<Menu.Item> items = advice.menu().all();
        Table.Builder<Year> table = Table.of(
                        new Caption(
                                "menu-amounts",
                                "Issuance plans, " + money.label(),
                                "On the centre path; a bill counts each time that it is rolled."),
                        items.stream()
                                .flatMap(item -> advice.years().mapToObj(year -> new Year(item, year)))
                                .toList())
                .text("name", "Strategy", row -> row.item.name())
                .year(row -> Amounts.of(advice.mandate().model()).yearCell(row.year));
        Stream.concat(
                        advice.mandate().searched().stream(),
                        items.stream().flatMap(item -> item.plan().instruments().stream()))
                .distinct()
                .filter(name -> items.stream()
                        .anyMatch(item -> item.plan().instruments().contains(name)))
                .forEach(name -> table.number(
                        name,
                        name,
                        money.stockDecimals(),
                        row -> money.factor() * row.item.plan().sales(name, row.year)));
        return table.number(
                        "gross_financing",
                        "Gross need",
                        money.stockDecimals(),
                        row -> money.factor() * row.item.plan().need(row.year))
                .number(
                        "maturing_share",
                        "Due in a year, %",
                        1,
                        row -> 100 * row.item.plan().maturingShare(row.year))
                .build();
    }

    /** The same for programs, in the file's unit. */
    static Table sales(List<Advice> all) {
        record Sale(Row row, int year, String instrument) {}
        List<Sale> sales = Row.of(all, 0).stream()
                .flatMap(row -> row.advice
                        .years()
                        .boxed()
                        .flatMap(year ->
                                row.item().plan().instruments().stream().map(name -> new Sale(row, year, name))))
                .toList();
        return Table.of(new Caption("menu-plan", "Issuance plans", "On the centre path."), sales)
                .model(sale -> sale.row.advice.model())
                .text("name", "Strategy", sale -> sale.row.item().name())
                .number("year", "Year", 0, Sale::year)
                .text("instrument", "Instrument", Sale::instrument)
                .number("amount", "Amount", 1, sale -> sale.row.item().plan().sales(sale.instrument, sale.year))
                .build();
    }

    static Table regrets(Advice advice, Money money) {
        Gauge cost = Gauge.ofCost(advice.mandate(), money);
        return byCase(
                advice,
                cost,
                0,
                Robustness.Case::regret,
                new Caption(
                        "regret",
                        "Regret, " + Gauge.period(advice.mandate()) + ", " + cost.unit(),
                        "What each strategy costs more than the cheapest of them, if that row comes true. In the worst of history, each has its own dearest stretch."));
    }

    static Table savings(Advice advice, Money money) {
        Gauge cost = Gauge.ofCost(advice.mandate(), money);
        return byCase(
                advice,
                cost,
                1,
                (each, strategy) -> each.trials().get(strategy).saving().value(),
                new Caption(
                        "menu-savings",
                        "Saving against Current, " + cost.unit(),
                        "Below zero it costs more. On the forward rates no term premium is expected, so a saving that is gone there rests on that premium."));
    }

    private static Table byCase(
            Advice advice,
            Gauge cost,
            int first,
            ToDoubleBiFunction<Robustness.Case, Integer> figure,
            Caption caption) {
        Table.Builder<Robustness.Case> table = Table.of(
                        caption, advice.robustness().cases())
                .text("under", "Model", Robustness.Case::model)
                .text("centre", "Centre", Robustness.Case::centre);
        Row.of(List.of(advice), first)
                .forEach(row -> table.number(
                        row.item().name(),
                        row.item().name(),
                        cost.decimals(),
                        each -> cost.of(figure.applyAsDouble(each, row.strategy))));
        return table.build();
    }

    /** Both for programs. */
    static Table cases(List<Advice> all, Money money) {
        record Cell(Row row, Robustness.Case under) {
            Mandate.Trial trial() {
                return under.trials().get(row.strategy);
            }
        }
        Gauge cost = Gauge.ofCost(all.get(0).mandate(), money);
        List<Cell> cells = Row.of(all, 0).stream()
                .flatMap(row -> row.advice.robustness().cases().stream().map(under -> new Cell(row, under)))
                .toList();
        return Table.of(new Caption("regret", "Regret", "Against the cheapest in each case."), cells)
                .model(cell -> cell.row.advice.model())
                .text("name", "Strategy", cell -> cell.row.item().name())
                .text("under", "Under", cell -> cell.under.model())
                .text("centre", "Centre", cell -> cell.under.centre())
                .number(
                        "mean",
                        "Cost",
                        cost.decimals(),
                        cell -> cost.of(cell.trial().score().cost().value()))
                .number(
                        "saving",
                        "Saving",
                        cost.decimals(),
                        cell -> cost.of(cell.trial().saving().value()))
                .number(
                        "saving_se",
                        "±",
                        cost.decimals(),
                        cell -> cost.of(cell.trial().saving().error()))
                .number("regret", "Regret", cost.decimals(), cell -> cost.of(cell.under.regret(cell.row.strategy)))
                .build();
    }
}
