package org.curvedesk.feature.advice;

import java.util.List;
import java.util.function.Predicate;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.frontier.Guardrails;
import org.curvedesk.debt.frontier.Limit;
import org.curvedesk.debt.frontier.Loosenings;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.RuleGain;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.Money;
import org.curvedesk.study.ByModel;

/** The limits in words, what loosening them would save, and the rule that reacts within them. */
final class LimitExhibits {
    private LimitExhibits() {}

    static Table limits(List<ByModel<Mandate>> mandates, Money money) {
        List<ByModel<Limit>> rows = mandates.stream()
                .flatMap(each -> each.result().limits().stream().map(limit -> new ByModel<>(each.model(), limit)))
                .toList();
        Mandate first = mandates.get(0).result();
        return Table.of(
                        new Caption(
                                "limits",
                                "The limits",
                                first.settings()
                                                .guardrails()
                                                .map(Guardrails::inWords)
                                                .orElse("The usual limits are off.")
                                        + " Supply effect: "
                                        + first.model()
                                                .settings()
                                                .demand()
                                                .supply()
                                                .inWords() + "."),
                        rows)
                .model(ByModel::model)
                .text("limit", "Limit on", row -> row.result().name())
                .text("terms", "Terms", row -> row.result().terms(money::stock))
                .build();
    }

    static Table binding(List<ByModel<Loosenings>> all, Predicate<String> strategy, Mandate mandate, Money money) {
        Gauge cost = Gauge.ofCost(mandate, money);
        Gauge risk = Gauge.ofRisk(mandate, money);
        List<ByModel<Loosenings.Loosening>> rows = all.stream()
                .flatMap(each -> each.result().all().stream()
                        .filter(found -> strategy.test(found.strategy()))
                        .map(found -> new ByModel<>(each.model(), found)))
                .toList();
        return Table.of(
                        new Caption(
                                "menu-limits",
                                "Limits that bind, " + cost.unit(),
                                "What loosening each alone would save at no more risk, or take off the risk at no more cost, to first order. The cheapest strategy may add risk, and the safest cost."),
                        rows)
                .model(ByModel::model)
                .text("name", "Strategy", row -> row.result().strategy())
                .text("limit", "Limit on", row -> row.result().limit().name())
                .text("terms", "Terms", row -> row.result().limit().terms(money::stock))
                .text("step", "Loosened", row -> row.result().limit().step())
                .number(
                        "saving",
                        "Saves",
                        cost.decimals() + 1,
                        row -> cost.of(row.result().saving()))
                .number(
                        "less_risk",
                        "Or less risk" + (risk.unit().equals(cost.unit()) ? "" : ", " + risk.unit()),
                        risk.decimals() + 1,
                        row -> risk.of(row.result().lessRisk()))
                .build();
    }

    static Table gain(List<ByModel<RuleGain>> all, Mandate mandate, Money money) {
        Gauge cost = Gauge.ofCost(mandate, money);
        Gauge risk = Gauge.ofRisk(mandate, money);
        return Table.of(
                        new Caption(
                                "rule",
                                "What reacting gains, " + Gauge.period(mandate) + ", " + cost.unit(),
                                "On fresh scenarios, against the cheapest fixed strategy of about the rule's risk. A rule lives on what the model says can be foreseen: adopt it, and compare it under the other models."),
                        all)
                .model(ByModel::model)
                .text("strategy", "Rule", row -> row.result().rule().spelled())
                .number(
                        "mean",
                        "Rule: cost",
                        cost.decimals(),
                        row -> cost.of(row.result().ruleTrial().score().cost().value()))
                .number(
                        "risk",
                        "Rule: risk",
                        risk.decimals(),
                        row -> risk.of(row.result().ruleTrial().score().risk().value()))
                .text("fixed", "Fixed strategy", row -> row.result().fixed().spelled())
                .number(
                        "fixed_mean",
                        "Fixed: cost",
                        cost.decimals(),
                        row -> cost.of(row.result().fixedScore().cost().value()))
                .number(
                        "fixed_risk",
                        "Fixed: risk",
                        risk.decimals(),
                        row -> risk.of(row.result().fixedScore().risk().value()))
                .number(
                        "gain",
                        "Gain",
                        cost.decimals(),
                        row -> cost.of(row.result().ruleTrial().saving().value()))
                .number(
                        "gain_se",
                        "±",
                        cost.decimals(),
                        row -> cost.of(row.result().ruleTrial().saving().error()))
                .text("verdict", "Verdict", row -> row.result().verdict())
                .build();
    }

    static Table rule(RuleGain found, Mandate mandate) {
        Reaction rule = found.rule().reaction();
        return Table.of(
                        new Caption(
                                "rule-coefficients",
                                "The rule, in points of share",
                                "It starts from "
                                        + Strategy.spell(found.rule().mix()).replace(",", ", ")
                                        + ". At the start of each year it moves the shares by these points for each point that a state stands above its centre, within the capacities."),
                        RuleGain.states(mandate))
                .text("state", "One point more of", Reaction.State::words)
                .number(
                        "bills",
                        "Bills and floaters",
                        1,
                        state -> rule.shift(state).bills())
                .number("medium", "Bonds to 5Y", 1, state -> rule.shift(state).medium())
                .number("longer", "Longer", 1, state -> rule.shift(state).longer())
                .build();
    }
}
