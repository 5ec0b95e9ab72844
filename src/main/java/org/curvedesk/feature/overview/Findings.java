package org.curvedesk.feature.overview;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Statement;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.feature.Money;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;

/** What the figures mean, in sentences that are made from them. */
public final class Findings {
    /** A difference within so many standard errors may be the simulation's. */
    private static final double ERRORS = 2;

    private final Answer answer;
    private final CostAtRisk run;
    private final Money money;
    private final int later;

    public Findings(Answer answer) {
        this.answer = answer;
        run = answer.run();
        money = answer.money();
        later = answer.later();
    }

    /** The finding, as a title. */
    public String headline() {
        return "The debt is expected to cost " + money.cost(Answer.mean(run, 1)) + " in " + answer.year(1) + ", with a "
                + answer.chance() + " chance of more than " + money.cost(Answer.car(run, 1));
    }

    public String trend() {
        return later == 1
                ? "Cost and risk in " + answer.year(1)
                : "By " + answer.year(later) + " the expected cost is " + money.cost(Answer.mean(run, later))
                        + ", and a bad year adds " + money.cost(excess(later)) + " or more";
    }

    public String debt() {
        DebtModel debt = answer.focus().debt();

        return Words.format(
                "The debt is %s%s. It matures in %.1f years on average, and %.0f %% of it has its rate set anew within a year.",
                money.stock(debt.debt()),
                answer.ofGdp(debt.debt(), 1, 0).map(share -> " (" + share + ")").orElse(""),
                answer.today(MtdsIndicator.ATM),
                100 * answer.today(MtdsIndicator.REFIXING_1Y));
    }

    public String cost() {
        return "With the strategy " + name(run) + ", the expected cost is "
                + answer.years().stream()
                        .map(year -> answer.cost(Answer.mean(run, year), year) + " in " + answer.year(year))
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
        return Answer.car(run, year) - Answer.mean(run, year);
    }

    private static String name(CostAtRisk run) {
        return "“" + run.strategy().name() + "”";
    }

    /** The indices of the other strategies, the cheapest first. */
    private List<Integer> rivals() {
        return Table.indices(answer.focus().runs().size()).stream()
                .filter(index -> index != answer.strategy())
                .sorted(Comparator.comparingDouble(
                        index -> Answer.mean(answer.focus().runs().get(index), later)))
                .toList();
    }

    public String choice() {
        if (rivals().isEmpty()) {
            return "Only one strategy has been tried";
        }
        List<CostAtRisk> runs = answer.focus().runs();
        CostAtRisk cheapest = Collections.min(runs, Comparator.comparingDouble(each -> Answer.mean(each, later)));
        CostAtRisk safest = Collections.min(runs, Comparator.comparingDouble(each -> Answer.car(each, later)));
        return "In " + answer.year(later) + " " + name(safest) + " has the lowest Cost-at-Risk"
                + (cheapest.equals(safest)
                        ? " and the lowest expected cost"
                        : isClear(safest.less(cheapest, later).mean())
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
        CostAtRisk rival = answer.focus().runs().get(index);
        Measure extra = rival.less(run, later).mean();
        double bad = Answer.car(rival, later) - Answer.car(run, later);
        boolean clear = isClear(extra);
        List<String> against = answer.models().stream()
                .filter(costs -> extra.value()
                                * (Answer.mean(costs.runs().get(index), later)
                                        - Answer.mean(costs.runs().get(answer.strategy()), later))
                        < 0)
                .map(costs -> costs.model().label())
                .toList();
        return name(rival) + " would cost "
                + (clear
                        ? money.cost(Math.abs(extra.value())) + (extra.value() < 0 ? " less" : " more")
                        : "about the same")
                + " in " + answer.year(later) + ", and its Cost-at-Risk is "
                + (vanishes(bad) ? "about the same." : money.cost(Math.abs(bad)) + (bad < 0 ? " lower." : " higher."))
                + (clear && !against.isEmpty()
                        ? " The models disagree: under " + and(against) + " it is the "
                                + (extra.value() < 0 ? "dearer" : "cheaper") + " of the two."
                        : "");
    }

    private boolean vanishes(double amount) {
        return money.cost(Math.abs(amount)).equals(money.cost(0));
    }

    /** Empty with one model. */
    public Optional<String> range() {
        List<ModelCosts> models = answer.byRisk();
        if (models.size() == 1) {
            return Optional.empty();
        }
        double lowest = answer.laterCar(models.get(0));
        double highest = answer.laterCar(models.get(models.size() - 1));
        DoubleSummaryStatistics strategies = answer.focus().runs().stream()
                .mapToDouble(each -> Answer.car(each, later))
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

    public String worstHeading(ModelCosts.Stressed worst) {
        int year = answer.peak(worst);
        return "The worst of history would "
                + (worst.costs().get(year - 1) > Answer.mean(run, year)
                        ? "add " + money.cost(worst.costs().get(year - 1) - Answer.mean(run, year)) + " in "
                                + answer.year(year)
                        : "cost no more than is expected");
    }

    public String stress(ModelCosts.Stressed stressed) {
        int year = answer.peak(stressed);
        double cost = stressed.costs().get(year - 1);
        return (stressed.stress() instanceof Stress.Dear
                        ? "If rates moved again as from " + Answer.period(stressed.stress())
                        : "Under the stress “" + stressed.stress() + "”")
                + ", " + answer.year(year) + " would cost " + answer.cost(cost, year) + ", which is "
                + (cost > Answer.car(run, year) ? "beyond" : "within") + " that year's Cost-at-Risk of "
                + money.cost(Answer.car(run, year)) + ".";
    }

    /** The year with most to raise. */
    public String financing() {
        IntToDoubleFunction need = year -> run.accounts(year).of(Account.GROSS_FINANCING);
        int year = IntStream.rangeClosed(1, run.years().size())
                .boxed()
                .max(Comparator.comparingDouble(each -> answer.amounts().scale(each) * need.applyAsDouble(each)))
                .orElseThrow();
        return "The need to borrow is heaviest in " + answer.year(year) + ", at "
                + money.stock(need.applyAsDouble(year))
                + answer.ofGdp(need.applyAsDouble(year), year, 0)
                        .map(share -> " (" + share + ")")
                        .orElse("")
                + ", with a bill counted each time that it is rolled.";
    }

    /** Empty if all passed. */
    public Optional<String> implausible() {
        List<String> failed = answer.models().stream()
                .map(ModelCosts::model)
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
    Statement brief(Optional<ModelCosts.Stressed> worst) {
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
