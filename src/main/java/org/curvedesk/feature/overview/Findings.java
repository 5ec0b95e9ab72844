package org.curvedesk.feature.overview;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Statement;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** What the figures mean, in sentences that are made from them. */
public final class Findings {
    /** A difference within so many standard errors may be the simulation's. */
    private static final double ERRORS = 2;

    /** A financing need that differs by this factor is worth a sentence. */
    private static final double OTHER_NEED = 1.2;

    private final Answer answer;
    private final CostSummary.Course run;
    private final Money money;
    private final int later;

    public Findings(Answer answer) {
        this.answer = answer;
        run = answer.course();
        money = answer.money();
        later = answer.later();
    }

    /** The finding, as a title. */
    public String headline() {
        return "The debt is expected to cost " + money.cost(run.in(1).mean()) + " in " + answer.year(1) + ", with a "
                + answer.chance() + " chance of more than "
                + money.cost(run.in(1).car());
    }

    public String trend() {
        return later == 1
                ? "Cost and risk in " + answer.year(1)
                : "By " + answer.year(later) + " the expected cost is "
                        + money.cost(run.in(later).mean()) + ", and a bad year adds " + money.cost(excess(later))
                        + " or more";
    }

    public String debt(DebtToday today) {
        return Words.format(
                "The debt is %s%s. It matures in %.1f years on average, and %.0f %% of it has its rate set anew within a year.",
                money.stock(today.debt()),
                answer.amounts()
                        .ofGdp(today.debt(), 0, 0)
                        .map(share -> " (" + share + ")")
                        .orElse(""),
                today.maturity(),
                100 * today.refixed());
    }

    public String cost() {
        return "With the strategy " + name(run) + ", the expected cost is "
                + answer.years().stream()
                        .map(year -> answer.cost(run.in(year).mean(), year) + " in " + answer.year(year))
                        .collect(Collectors.joining(" and "))
                + ".";
    }

    public String risk() {
        return "There is a " + answer.chance() + " chance that it is at least "
                + answer.years().stream()
                        .map(year -> money.cost(excess(year)) + " higher in " + answer.year(year))
                        .collect(Collectors.joining(", and "))
                + ".";
    }

    private double excess(int year) {
        return run.in(year).risk();
    }

    private static String name(CostSummary.Course run) {
        return "“" + run.name() + "”";
    }

    /** The indices of the other strategies, the cheapest first. */
    private List<Integer> rivals() {
        return Table.indices(answer.courses().size()).stream()
                .filter(index -> index != answer.strategy())
                .sorted(Comparator.comparingDouble(
                        index -> answer.courses().get(index).in(later).mean()))
                .toList();
    }

    public String choice() {
        if (rivals().isEmpty()) {
            return "Only one strategy has been tried";
        }
        List<CostSummary.Course> runs = answer.courses();
        CostSummary.Course cheapest = Collections.min(
                runs, Comparator.comparingDouble(each -> each.in(later).mean()));
        CostSummary.Course safest = Collections.min(
                runs, Comparator.comparingDouble(each -> each.in(later).car()));
        return "In " + answer.year(later) + " " + name(safest) + " has the lowest Cost-at-Risk"
                + (cheapest.equals(safest)
                        ? " and the lowest expected cost"
                        : isClear(answer.focus().result().extra(runs.indexOf(safest), runs.indexOf(cheapest), later))
                                ? ", and " + name(cheapest) + " the lowest expected cost"
                                : ", at no clear extra cost");
    }

    private boolean isClear(Measure difference) {
        return Math.abs(difference.value()) > ERRORS * difference.error() && !vanishes(difference.value());
    }

    /** A sentence on each other strategy. */
    public List<String> strategies() {
        return rivals().stream().map(this::against).toList();
    }

    private String against(int index) {
        CostSummary.Course rival = answer.courses().get(index);
        Measure extra = answer.focus().result().extra(index, answer.strategy(), later);
        double bad = rival.in(later).car() - run.in(later).car();
        boolean clear = isClear(extra);
        List<String> against = answer.models().stream()
                .filter(costs -> extra.value()
                                * costs.result()
                                        .extra(index, answer.strategy(), later)
                                        .value()
                        < 0)
                .map(costs -> costs.model().label())
                .toList();
        return name(rival) + " would cost "
                + (clear
                        ? money.cost(Math.abs(extra.value())) + (extra.value() < 0 ? " less" : " more")
                        : "about the same")
                + " in " + answer.year(later) + ", and its Cost-at-Risk is "
                + (vanishes(bad) ? "about the same." : money.cost(Math.abs(bad)) + (bad < 0 ? " lower." : " higher."))
                + (Math.abs(Math.log(rival.in(later).financing() / run.in(later).financing())) > Math.log(OTHER_NEED)
                        ? " It must raise " + money.stock(rival.in(later).financing()) + " that year, against "
                                + money.stock(run.in(later).financing()) + "."
                        : "")
                + (clear && !against.isEmpty()
                        ? " The models disagree: under " + and(against) + " it is the "
                                + (extra.value() < 0 ? "dearer" : "cheaper") + " of the two."
                        : "");
    }

    private boolean vanishes(double amount) {
        return money.vanishes(amount);
    }

    /** Empty with one model. */
    public Optional<String> range() {
        List<ByModel<CostSummary>> models = answer.byRisk();
        if (models.size() == 1) {
            return Optional.empty();
        }
        double lowest = answer.laterUnder(models.get(0)).car();
        double highest = answer.laterUnder(models.get(models.size() - 1)).car();
        DoubleSummaryStatistics strategies = answer.courses().stream()
                .mapToDouble(each -> each.in(later).car())
                .summaryStatistics();
        return Optional.of("The " + models.size() + " models put the Cost-at-Risk of " + answer.year(later)
                + " between "
                + money.cost(lowest) + " and " + money.cost(highest)
                + (rivals().isEmpty()
                        ? "."
                        : ": the choice of model matters "
                                + (highest - lowest > strategies.getMax() - strategies.getMin() ? "more" : "less")
                                + " than the choice of strategy."));
    }

    public String worstHeading(Strain worst) {
        int year = answer.peak(worst);
        return "The worst of history would "
                + (worst.in(year) > run.in(year).mean()
                        ? "add " + money.cost(worst.in(year) - run.in(year).mean()) + " in " + answer.year(year)
                        : "cost no more than is expected");
    }

    public String stress(Strain stressed) {
        int year = answer.peak(stressed);
        double cost = stressed.in(year);
        return (stressed.worst()
                        ? "If rates moved again as from " + stressed.name()
                        : "Under the stress “" + stressed.name() + "”")
                + ", " + answer.year(year) + " would cost " + answer.cost(cost, year) + ", which is "
                + (cost > run.in(year).car() ? "beyond" : "within") + " that year's Cost-at-Risk of "
                + money.cost(run.in(year).car()) + ".";
    }

    /** The year with most to raise. */
    public String financing() {
        IntToDoubleFunction need = year -> run.in(year).financing();
        int year = answer.peak(each -> answer.amounts().scale(each) * need.applyAsDouble(each));
        return "The need to borrow is heaviest in " + answer.year(year) + ", at "
                + money.stock(need.applyAsDouble(year))
                + answer.amounts()
                        .ofGdp(need.applyAsDouble(year), year, 0)
                        .map(share -> " (" + share + ")")
                        .orElse("")
                + ", with a bill counted each time that it is rolled.";
    }

    /** Empty if all passed. */
    public Optional<String> implausible() {
        List<String> failed = answer.models().stream()
                .map(ByModel::model)
                .filter(model -> !model.plausibility().passed())
                .map(FittedModel::label)
                .toList();
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of("Do not quote " + and(failed) + ": " + (failed.size() == 1 ? "its" : "their")
                        + " scenarios are implausible against the history.");
    }

    /** "A", "A and B", "A, B and C". */
    static String and(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** The overview's few. */
    Statement brief(Optional<Strain> worst) {
        return new Statement(
                new Caption(
                        "answer-words",
                        "What it means, under " + answer.focus().model().label(),
                        ""),
                "",
                Stream.of(
                                implausible().stream(),
                                Stream.of(cost() + " " + risk()),
                                strategies().stream().limit(1),
                                range().stream(),
                                worst.map(this::stress).stream())
                        .flatMap(lines -> lines)
                        .toList());
    }
}
