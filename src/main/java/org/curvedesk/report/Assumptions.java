package org.curvedesk.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.overview.Answer;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.study.Settings;

/** What a briefing rests on, in a few lines. The audit trail of the full report has the rest. */
final class Assumptions {
    private Assumptions() {}

    static Table of(Inputs in, Answer answer) {
        Economy economy = answer.amounts().economy();
        Money money = answer.amounts().money();
        ScenarioSettings simulation = in.get(Settings.SIMULATION);
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Data",
                in.data().imported().source() + " to " + Formats.day(in.panel().lastDate()) + "; debt from "
                        + in.portfolio().name());
        lines.put("New borrowing", mix(in.get(Settings.STRATEGIES).get(answer.strategy())));
        lines.put("Rates", answer.focus().model().label() + "; the centre is " + simulation.centre());
        lines.put(
                "Primary deficit",
                path(economy.deficit(), money::cost) + " a year; interest is "
                        + (economy.interest() == InterestRule.BORROWED ? "borrowed" : "paid from the budget"));
        lines.put(
                "Economy",
                "Inflation " + path(economy.inflation(), Words::percent)
                        + (economy.hasGdp()
                                ? "; GDP " + money.stock(economy.gdp()) + ", growing by "
                                        + path(economy.growth(), Words::percent)
                                : "")
                        + (economy.macro().isCertain()
                                ? "; taken as certain"
                                : "; simulated (" + economy.macro().name() + ")"));
        lines.put(
                "Cost-at-Risk",
                "The " + Words.percent(answer.level()) + " level of accrued cost, on "
                        + (answer.focus().model().choice().isOwn()
                                ? "the office's own paths"
                                : Words.count(simulation.paths(), "path")));
        return Table.of(new Caption("assumptions", "Assumptions", ""), List.copyOf(lines.entrySet()))
                .text("item", "Item", Map.Entry::getKey)
                .text("value", "Assumption", Map.Entry::getValue)
                .build();
    }

    private static String mix(Strategy strategy) {
        return strategy.mix().entrySet().stream()
                .map(share -> Words.format("%s %.0f %%", share.getKey(), 100 * share.getValue()))
                .collect(Collectors.joining(
                        ", ", "", " of the " + Words.of(strategy.basis()) + ". " + strategy.extras()))
                .strip();
    }

    /** The first year's figure, and the last if it differs. */
    private static String path(Yearly yearly, DoubleFunction<String> spelled) {
        String first = spelled.apply(yearly.in(0));
        String last = spelled.apply(yearly.in(yearly.values().size()));
        return first.equals(last) ? first : first + " at first and " + last + " later";
    }
}
