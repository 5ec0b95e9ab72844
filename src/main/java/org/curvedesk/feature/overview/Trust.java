package org.curvedesk.feature.overview;

import java.util.List;
import java.util.Optional;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.backtest.cost.CostRecord;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.cost.TrackRecordAnalyses;
import org.curvedesk.model.Plausibility;
import org.curvedesk.model.ScenarioCheck;
import org.curvedesk.study.ByModel;

/**
 * How far each model has earned trust: the checks of its scenarios, and its Cost-at-Risk run from past dates.
 *
 * @param records of the models that could be backtested, each with its gravest verdict
 * @param lack why none could
 */
public record Trust(Answer answer, List<ByModel<CostRecord>> records, Optional<String> lack) {
    public static Trust of(Inputs in) {
        Answer answer = Answer.of(in);
        try {
            return new Trust(answer, TrackRecordAnalyses.verdicts(in), Optional.empty());
        } catch (InputException e) {
            return new Trust(answer, List.of(), Optional.of(e.getMessage()));
        }
    }

    private Optional<CostRecord> record(ByModel<CostSummary> costs) {
        return records.stream()
                .filter(each -> each.model().id().equals(costs.model().id()))
                .map(ByModel::result)
                .findFirst();
    }

    public Table table() {
        Money money = answer.money();
        return Table.of(
                        new Caption(
                                "answer-trust",
                                "The models, " + answer.year(answer.later()) + ", " + money.label(),
                                "The backtest runs today's debt from past dates, and counts how often the cost breached the Cost-at-Risk."),
                        answer.models())
                .model(ByModel::model)
                .number(
                        "mean",
                        "Cost",
                        money.decimals(),
                        costs -> money.factor() * answer.laterUnder(costs).mean())
                .number(
                        "absolute_car",
                        "CaR",
                        money.decimals(),
                        costs -> money.factor() * answer.laterUnder(costs).car())
                .text("checks", "Scenarios", costs -> scenarios(costs.model().plausibility()))
                .text(
                        "verdict",
                        "CaR in the backtest",
                        costs -> record(costs)
                                .map(own -> own.verdict().toString())
                                .orElse("not tested"))
                .text(
                        "breaches",
                        "Breaches",
                        costs -> record(costs)
                                .map(own ->
                                        own.breaches() + " of " + own.outcomes().size())
                                .orElse(""))
                .build();
    }

    private static String scenarios(Plausibility checks) {
        return !checks.passed()
                ? "implausible"
                : checks.checks().stream().anyMatch(check -> check.kind() == ScenarioCheck.Kind.DRIFT)
                        ? "plausible"
                        : "not checked";
    }

    public String heading() {
        if (!answer.focus().model().plausibility().passed()) {
            return "These figures rest on implausible scenarios";
        }
        return record(answer.focus())
                .map(own -> switch (own.verdict()) {
                    case TOO_LOW -> "In the past this Cost-at-Risk was too low";
                    case FAR_EXCEEDED -> "In the past this Cost-at-Risk was at times far exceeded";
                    case TOO_HIGH -> "In the past this Cost-at-Risk was on the high side";
                    case TOO_FEW_YEARS -> "The history is too short to confirm this Cost-at-Risk";
                    case NOT_REJECTED -> "History does not reject this Cost-at-Risk";
                })
                .orElse("This Cost-at-Risk has not been tested against history");
    }

    /** On the model in focus. */
    public String sentence() {
        String model =
                "The figures are from the model " + answer.focus().model().label() + ". ";
        return model
                + record(answer.focus())
                        .map(own -> Words.format(
                                "Run from %d past dates, the cost of year %d breached its Cost-at-Risk from %d of them, where %s would be right%s. The dates overlap, so they amount to only %s.",
                                own.outcomes().size(),
                                own.year(),
                                own.breaches(),
                                Words.format(
                                        "about %.0f",
                                        (1 - own.level()) * own.outcomes().size()),
                                own.breaches() == 0
                                        ? ""
                                        : "; the worst excess was "
                                                + answer.money().cost(own.worstExcess()) + ", from "
                                                + Formats.month(own.worst().origin()),
                                Words.count(own.independent(), "independent test")))
                        .orElse("It has no backtest"
                                + lack.map(reason -> ": " + reason).orElse("") + ".");
    }
}
