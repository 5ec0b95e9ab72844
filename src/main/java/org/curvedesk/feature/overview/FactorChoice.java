package org.curvedesk.feature.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Statement;
import org.curvedesk.chart.Subject;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** The first ticked model with two factors against the first with three, among those fitted by likelihood. */
record FactorChoice(FittedModel two, FittedModel three) {
    /** Backtest scores that differ by less than this share count as a tie. */
    private static final double TIE = 0.05;

    static FactorChoice of(Inputs in) {
        IntFunction<FittedModel> with = count -> in.fits().stream()
                .filter(model -> model.fit() instanceof LikelihoodFit
                        && model.fit().factorNames().size() == count)
                .findFirst()
                .orElseThrow(() -> new Missing(
                        "it needs fits with two and with three factors",
                        "This needs fits with two and with three factors, such as Shadow (2) and Shadow (3)."));
        return new FactorChoice(with.apply(2), with.apply(3));
    }

    private static double bic(FittedModel model) {
        return ((LikelihoodFit) model.fit()).bic();
    }

    Statement fit() {
        FittedModel better = bic(three) < bic(two) ? three : two;
        return new Statement(
                new Caption(
                        "factors-fit",
                        "For describing the curve",
                        "BIC is the likelihood, less a charge for each parameter."),
                name(better),
                Stream.concat(
                                Stream.of(Words.format(
                                        "%s misses a yield by %.1f bp, and %s by %.1f bp. Charged for its further parameters, the third factor %s BIC by %,.0f; over 10 is strong evidence.",
                                        two.label(),
                                        1e4 * two.residuals().rmse(),
                                        three.label(),
                                        1e4 * three.residuals().rmse(),
                                        better.equals(three) ? "improves" : "worsens",
                                        Math.abs(bic(three) - bic(two)))),
                                Stream.of(two, three)
                                        .filter(model -> !model.plausibility().passed())
                                        .map(model -> "The scenarios of " + model.label() + " are implausible."))
                        .toList());
    }

    /** By the backtest of the selected strategy's Cost-at-Risk, over all its years. */
    Statement risk(Inputs in) {
        String strategy =
                in.get(Settings.STRATEGIES).get(CostAnalyses.strategy(in)).name();
        in.portfolio();
        List<ByModel<List<CostRecord>>> both = ByModel.map(
                in.each(List.of(two, three), TrackRecordAnalyses.BACKTEST::of), backtest -> backtest.of(strategy));
        ToDoubleFunction<ByModel<List<CostRecord>>> loss = each -> each.result().stream()
                .mapToDouble(CostRecord::quantileScore)
                .average()
                .orElseThrow();
        List<ByModel<List<CostRecord>>> ranked =
                both.stream().sorted(Comparator.comparingDouble(loss)).toList();
        double gain = 1 - loss.applyAsDouble(ranked.get(0)) / loss.applyAsDouble(ranked.get(1));
        List<String> lines = new ArrayList<>();
        lines.add(Words.format(
                "Run from past dates, the Cost-at-Risk of %s scores %.0f %% better, on the mean quantile loss. So few years are independent that this is weak evidence.",
                ranked.get(0).model().label(), gain > 0 ? 100 * gain : 0));
        for (ByModel<List<CostRecord>> each : both) {
            CostRecord first = each.result().get(0);
            lines.add(Words.format(
                    "%s: next year's was breached from %d of %d dates; %s.",
                    each.model().label(), first.breaches(), first.outcomes().size(), first.verdict()));
        }
        return new Statement(
                new Caption("factors-risk", "For Cost-at-Risk", "A closer fit does not make better scenarios."),
                gain > TIE ? name(ranked.get(0).model()) : "Little to choose",
                lines);
    }

    private String name(FittedModel model) {
        return model.equals(three) ? "Three factors" : "Two factors";
    }

    /** Each model's expected cost and Cost-at-Risk. */
    static Figure costs(Answer answer) {
        List<Series> series = new ArrayList<>();
        for (ByModel<CostSummary> each : answer.models()) {
            CostSummary.Course course = each.result().strategies().get(answer.strategy());
            Subject subject = Subject.of(each.model());
            series.add(AnswerExhibits.series(
                    answer,
                    subject,
                    "mean",
                    Series.Mark.LINE,
                    year -> course.in(year).mean()));
            series.add(AnswerExhibits.series(
                    answer,
                    subject,
                    "Cost-at-Risk",
                    Series.Mark.DASHED,
                    year -> course.in(year).car()));
        }
        return new Figure(
                new Caption(
                        "factors-cost",
                        "What the choice does to the cost of “"
                                + answer.course().name() + "”",
                        "Where the lines lie far apart, quote the range."),
                answer.amounts().yearAxis(),
                "Cost, " + answer.money().label(),
                series);
    }
}
