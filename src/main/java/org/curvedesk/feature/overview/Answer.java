package org.curvedesk.feature.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Formats;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.MtdsIndicator;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;

/**
 * The figures that the overview and a briefing are made of: the selected strategy under the model in focus, and its rivals.
 *
 * @param later the year that stands beside the first
 */
public record Answer(List<ModelCosts> models, ModelCosts focus, int strategy, int later) {
    public static Answer of(Inputs in) {
        return new Answer(
                CostAnalyses.costs(in), CostAnalyses.focus(in), CostAnalyses.strategy(in), CostAnalyses.year(in));
    }

    /** Of the model in focus alone, which need not wait for the others. */
    static Answer alone(Inputs in) {
        ModelCosts focus = CostAnalyses.alone(in);
        return new Answer(List.of(focus), focus, CostAnalyses.strategy(in), CostAnalyses.year(in));
    }

    /** An indicator of the whole debt on the last curve's date. */
    double today(MtdsIndicator indicator) {
        return new DebtProfile(run(), 0).value(indicator, DebtProfile.Scope.TOTAL);
    }

    CostAtRisk run() {
        return focus.runs().get(strategy);
    }

    Money money() {
        return Money.of(focus.debt());
    }

    Amounts amounts() {
        return Amounts.of(focus.debt());
    }

    String year(int year) {
        return amounts().year(year);
    }

    /** The first year, and the later one if it differs. */
    List<Integer> years() {
        return Stream.of(1, later).distinct().toList();
    }

    static double mean(CostAtRisk run, int year) {
        return run.years().get(year - 1).mean().value();
    }

    static double car(CostAtRisk run, int year) {
        return run.years().get(year - 1).risk(RiskMeasure.ABSOLUTE).value();
    }

    /** The chance of a cost above the Cost-at-Risk, as "5 %". */
    String chance() {
        return Words.percent(1 - focus.debt().settings().level());
    }

    /** "2.9 % of GDP", where GDP is given. */
    Optional<String> ofGdp(double amount, int year, int decimals) {
        return amounts().economy().hasGdp()
                ? Optional.of(Formats.number(amounts().scale(year) * amount, decimals) + " % of GDP")
                : Optional.empty();
    }

    /** "£85.2 bn (2.9 % of GDP)". */
    String cost(double amount, int year) {
        return money().cost(amount)
                + ofGdp(amount, year, 1).map(share -> " (" + share + ")").orElse("");
    }

    /** The models from the lowest later Cost-at-Risk to the highest. */
    List<ModelCosts> byRisk() {
        return models.stream()
                .sorted(Comparator.comparingDouble(this::laterCar))
                .toList();
    }

    double laterCar(ModelCosts costs) {
        return car(costs.runs().get(strategy), later);
    }

    /** The year in which a stress costs most above what is expected. */
    int peak(ModelCosts.Stressed stressed) {
        return IntStream.rangeClosed(1, stressed.costs().size())
                .boxed()
                .max(Comparator.comparingDouble(year -> stressed.costs().get(year - 1) - mean(run(), year)))
                .orElseThrow();
    }

    /** "Mar 1983 to Jun 1984", for a replay. */
    static String period(Stress stress) {
        return stress instanceof Stress.Dear dear
                ? Formats.month(dear.stretch().from().atDay(1)) + " to "
                        + Formats.month(dear.stretch().to().atDay(1))
                : stress.toString();
    }
}
