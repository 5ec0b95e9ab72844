package org.curvedesk.feature.overview;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/**
 * The figures that the overview and a briefing are made of: the selected strategy under the model in focus, and its rivals.
 *
 * @param later the year that stands beside the first
 */
public record Answer(
        List<ByModel<CostSummary>> models,
        ByModel<CostSummary> focus,
        int strategy,
        int later,
        Amounts amounts,
        double level) {
    public static Answer of(Inputs in) {
        in.portfolio(); // asked for before the fits, so that the first missing step is named
        return of(in, in.simulated());
    }

    /** Of the model in focus alone, which need not wait for the others. */
    static Answer alone(Inputs in) {
        in.portfolio();
        return of(in, List.of(CostAnalyses.model(in)));
    }

    private static Answer of(Inputs in, List<FittedModel> models) {
        List<ByModel<CostSummary>> all = in.each(models, OverviewAnalyses.SUMMARY::of);
        return new Answer(
                all,
                all.get(in.focusAmong(models)),
                CostAnalyses.strategy(in),
                CostAnalyses.year(in),
                OverviewAnalyses.amounts(in),
                in.get(Settings.COST, CarSettings::level));
    }

    List<CostSummary.Course> courses() {
        return focus.result().strategies();
    }

    CostSummary.Course course() {
        return courses().get(strategy);
    }

    Money money() {
        return amounts.money();
    }

    String year(int year) {
        return amounts.year(year);
    }

    /** The first year, and the later one if it differs. */
    List<Integer> years() {
        return Stream.of(1, later).distinct().toList();
    }

    /** The chance of a cost above the Cost-at-Risk, as "5 %". */
    String chance() {
        return Words.percent(1 - level);
    }

    /** "£85.2 bn (2.9 % of GDP)". */
    String cost(double amount, int year) {
        return money().cost(amount)
                + amounts.ofGdp(amount, year, 1)
                        .map(share -> " (" + share + ")")
                        .orElse("");
    }

    /** The models from the lowest later Cost-at-Risk to the highest. */
    List<ByModel<CostSummary>> byRisk() {
        return models.stream()
                .sorted(Comparator.comparingDouble(each -> laterUnder(each).car()))
                .toList();
    }

    CostSummary.Year laterUnder(ByModel<CostSummary> model) {
        return model.result().strategies().get(strategy).in(later);
    }

    /** The year with the most of something. */
    int peak(IntToDoubleFunction amount) {
        return IntStream.rangeClosed(1, course().years().size())
                .boxed()
                .max(Comparator.comparingDouble(amount::applyAsDouble))
                .orElseThrow();
    }

    /** The year in which a stress costs most above what is expected. */
    int peak(Strain strain) {
        return peak(year -> strain.in(year) - course().in(year).mean());
    }
}
