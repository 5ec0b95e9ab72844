package org.curvedesk.feature.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.XAxis;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Outlooks;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;

/** Figures of the cost of the debt. */
public final class CostFigures {
    private static final List<Series.Mark> STRESS_MARKS =
            List.of(Series.Mark.DASHED, Series.Mark.DOTTED, Series.Mark.THIN);

    private CostFigures() {}

    /** Strategy {@code index} under each model, with its stresses, which are from the centre of {@code stressed}, drawn over. */
    public static Figure fanByModel(
            List<ModelCosts> results, int index, List<ModelCosts.Stressed> stresses, FittedModel stressed) {
        CostAtRisk first = results.get(0).runs().get(index);
        List<Series> series = new ArrayList<>();
        results.forEach(costs ->
                series.addAll(fan(Subject.of(costs.model()), costs.runs().get(index))));
        for (int i = 0; i < stresses.size(); i++) {
            List<Double> costs = stresses.get(i).costs();
            Subject subject = new Subject(
                    stresses.get(i).stress().toString(), i < STRESS_MARKS.size() ? Ink.OBSERVED : Ink.second(i));
            series.add(line(
                    subject, "", STRESS_MARKS.get(i % STRESS_MARKS.size()), first, year -> costs.get(year.year() - 1)));
        }
        return figure(
                "cost-fan",
                first.strategy().name() + ": annual cost",
                stresses.stream().noneMatch(each -> each.stress().isShift())
                        ? "Accrued cost. The fan widens as old debt is refinanced at rates not yet known."
                        : "Accrued cost. Shifts are added to the centre of " + stressed.label() + ".",
                first,
                series);
    }

    /** Strategy {@code index} under each model. */
    public static Figure measures(List<ModelCosts> results, int index) {
        List<Series> series = new ArrayList<>();
        Map<RiskMeasure, Series.Mark> marks = new TreeMap<>(Map.of(
                RiskMeasure.ABSOLUTE,
                Series.Mark.LINE,
                RiskMeasure.RELATIVE,
                Series.Mark.DASHED,
                RiskMeasure.TAIL,
                Series.Mark.DOTTED));
        for (ModelCosts costs : results) {
            marks.forEach((risk, mark) -> series.add(line(
                    Subject.of(costs.model()),
                    Words.of(risk),
                    mark,
                    costs.runs().get(index),
                    year -> year.risk(risk).value())));
        }
        CostAtRisk first = results.get(0).runs().get(index);
        return figure(
                "cost-at-risk",
                first.strategy().name() + ": CaR, " + CostTables.level(first),
                "The gap between the models' lines is model risk.",
                first,
                series);
    }

    /** Every strategy under one model: its mean and 90 % band. */
    public static Figure fanByStrategy(ModelCosts costs) {
        List<Series> series = IntStream.range(0, costs.runs().size())
                .boxed()
                .flatMap(i ->
                        fan(
                                Subject.second(costs.runs().get(i).strategy().name(), i),
                                costs.runs().get(i))
                                .stream())
                .filter(each -> each.mark() != Series.Mark.INNER_BAND)
                .toList();
        return figure(
                "strategy-fans",
                "Annual cost, " + costs.model().label(),
                "All strategies run on the same scenarios.",
                costs.runs().get(0),
                series);
    }

    public static Figure histogram(ModelCosts costs, int year) {
        Map<Subject, Distribution> samples = new LinkedHashMap<>();
        for (CostAtRisk run : costs.runs()) {
            samples.put(
                    Subject.second(run.strategy().name(), samples.size()),
                    run.years().get(year - 1).cost());
        }
        Amounts amounts = Amounts.of(costs.runs().get(0));
        return new Figure(
                new Caption(
                        "cost-histogram",
                        "Cost in " + amounts.year(year) + ", " + costs.model().label(),
                        "A narrow hump is a certain cost; a long right tail is the risk."),
                XAxis.of(XAxis.Kind.NUMBER, "Cost, " + amounts.unit()),
                "Share of paths, %",
                Outlooks.histograms(samples, amounts.scale(year)));
    }

    /** The cost of strategy {@code index} less that of strategy {@code base}, path by path, under each model. */
    public static Figure difference(List<ModelCosts> results, int index, int base, int year) {
        Map<Subject, Distribution> samples = new LinkedHashMap<>();
        List<String> findings = new ArrayList<>();
        Amounts amounts = Amounts.of(results.get(0).runs().get(0));
        for (ModelCosts costs : results) {
            CostAtRisk.Difference difference =
                    costs.runs().get(index).less(costs.runs().get(base), year);
            samples.put(Subject.of(costs.model()), difference.extra());
            findings.add(Words.format(
                    "%s: mean %s, dearer on %.0f %% of paths.",
                    costs.model().label(),
                    Amounts.withError(difference.mean(), amounts.scale(year), amounts.decimals() + 1)
                            .shown(),
                    100 * difference.dearer()));
        }
        List<CostAtRisk> runs = results.get(0).runs();
        return new Figure(
                new Caption(
                        "cost-difference",
                        runs.get(index).strategy().name() + " less "
                                + runs.get(base).strategy().name() + ", " + amounts.year(year),
                        String.join(" ", findings)),
                XAxis.of(XAxis.Kind.NUMBER, "Extra cost, " + amounts.unit()),
                "Share of paths, %",
                Outlooks.histograms(samples, amounts.scale(year)));
    }

    /** One strategy's two costs under one model. */
    public static Figure accruedAndCash(ModelCosts costs, int index) {
        CostAtRisk run = costs.runs().get(index);
        List<Series> series = new ArrayList<>();
        for (Account account : List.of(Account.ACCRUED_COST, Account.CASH_COST)) {
            List<YearCost> years = account == Account.CASH_COST ? run.cashYears() : run.years();
            Subject subject = new Subject(account.title(), Ink.second(series.size() / 2));
            series.add(line(
                    subject,
                    "mean",
                    Series.Mark.LINE,
                    run,
                    year -> years.get(year.year() - 1).mean().value()));
            series.add(line(
                    subject,
                    "absolute CaR",
                    Series.Mark.DASHED,
                    run,
                    year -> years.get(year.year() - 1)
                            .risk(RiskMeasure.ABSOLUTE)
                            .value()));
        }
        return figure(
                "accrued-and-cash",
                run.strategy().name() + ": accrued and cash cost, "
                        + costs.model().label(),
                "Cash cost counts coupons when paid, discounts at redemption, and no uplift.",
                run,
                series);
    }

    private static List<Series> fan(Subject subject, CostAtRisk run) {
        return Outlooks.fan(
                subject,
                years(run),
                run.years().stream().map(YearCost::cost).toList(),
                index -> Amounts.of(run).scale(index + 1));
    }

    private static Series line(
            Subject subject, String aspect, Series.Mark mark, CostAtRisk run, ToDoubleFunction<YearCost> amount) {
        return Series.of(
                subject,
                aspect,
                mark,
                years(run),
                run.years().stream()
                        .mapToDouble(year -> Amounts.of(run).scale(year.year()) * amount.applyAsDouble(year))
                        .toArray());
    }

    static double[] years(CostAtRisk run) {
        return run.years().stream().mapToDouble(YearCost::year).toArray();
    }

    private static Figure figure(String name, String title, String help, CostAtRisk like, List<Series> series) {
        return new Figure(
                new Caption(name, title, help),
                Amounts.of(like).yearAxis(),
                "Cost, " + Amounts.of(like).unit(),
                series);
    }
}
