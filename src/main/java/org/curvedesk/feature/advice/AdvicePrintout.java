package org.curvedesk.feature.advice;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Printout;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** What {@code car --frontier} adds, in the portfolio's own unit. */
final class AdvicePrintout {
    /** Rows of the frontier in the printed summary. */
    private static final int SUMMARY_ROWS = 16;

    private AdvicePrintout() {}

    static Printout of(Inputs in) {
        Printout printout = new Printout();
        if (in.get(Settings.FRONTIER).isEmpty()) {
            return printout;
        }
        List<CheckedFrontier> frontiers =
                in.get(AdviceAnalyses.FRONTIER).stream().map(ByModel::result).toList();
        Mandate mandate = frontiers.get(0).mandate();
        Money money = Money.asGiven(mandate.model());
        printout.table("frontier", () -> FrontierExhibits.points(frontiers, false, money));
        for (CheckedFrontier each : frontiers) {
            printout.shows(() -> FrontierExhibits.points(List.of(each), true, money)
                            .only("model", "strategy", "mean", "risk", "fresh_mean", "fresh_risk", "duration")
                            .thinned(SUMMARY_ROWS))
                    .figure(() -> FrontierExhibits.scatter(each, money));
        }
        if (!in.get(Settings.STRATEGIES).isEmpty()) {
            printout.table("savings", () -> FrontierExhibits.savings(frontiers, money))
                    .shows(() -> FrontierExhibits.savings(frontiers, money));
        }
        Supplier<List<Advice>> all = () ->
                in.get(AdviceAnalyses.ADVICE).stream().map(ByModel::result).toList();
        printout.table("menu", () -> MenuExhibits.menu(all.get(), money))
                .table("menu-plan", () -> MenuExhibits.sales(all.get()))
                .table("regret", () -> MenuExhibits.cases(all.get(), money))
                .table("limits", () -> LimitExhibits.limits(in.get(AdviceAnalyses.MANDATE), money))
                .table(
                        "menu-limits",
                        () -> LimitExhibits.binding(in.get(AdviceAnalyses.LOOSENINGS), name -> true, mandate, money))
                .table("rule", () -> LimitExhibits.gain(in.get(AdviceAnalyses.RULE), mandate, money));
        return summarised(printout, in, mandate);
    }

    /** The menu of the model in focus, for people. */
    private static Printout summarised(Printout printout, Inputs in, Mandate mandate) {
        FittedModel focus = AdviceAnalyses.focus(in);
        Money money = Money.of(mandate.model());
        Supplier<Advice> advice = () -> in.get(AdviceAnalyses.ADVICE.of(focus));
        printout.shows(() -> MenuExhibits.overview(advice.get(), money))
                .says(() -> Stream.concat(
                                Stream.of(Current.NAME + " is "
                                        + mandate.current().spelled() + "."),
                                advice.get().recommendations(money).stream()
                                        .map(each -> each.name() + " is "
                                                + each.strategy().spelled() + ". " + each.sentence()))
                        .collect(Collectors.joining("\n")))
                .shows(() -> MenuExhibits.regrets(advice.get(), money));
        return mandate.limits().isEmpty()
                ? printout
                : printout.shows(() -> LimitExhibits.binding(
                                List.of(new ByModel<>(focus, in.get(AdviceAnalyses.LOOSENINGS.of(focus)))),
                                name -> true,
                                mandate,
                                money)
                        .without("model"));
    }
}
