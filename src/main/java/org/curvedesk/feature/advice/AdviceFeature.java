package org.curvedesk.feature.advice;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.Mandate;
import org.curvedesk.debt.frontier.Menu;
import org.curvedesk.debt.frontier.RuleGain;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** Advice: a few efficient strategies that an office could follow, against what it does now. */
public final class AdviceFeature {
    private static final ControlSpec ITEM = ControlSpec.choice(
            "menu-item",
            "",
            in -> advice(in).menu().all().stream().map(Menu.Item::name).toList(),
            name -> name,
            in -> advice(in).item(item(in)).name(),
            Settings.MENU_ITEM);

    private static final ViewSpec MENU = ViewSpec.of(
            "Menu",
            2,
            20,
            ITEM,
            new ControlSpec.Apply(
                    "adopt",
                    "Adopt",
                    in -> adopt(
                            in,
                            advice(in).item(item(in)).strategy(),
                            advice(in).item(item(in)).name())));
    private static final ViewSpec PLANS = ViewSpec.of("Plans", 1, 2);
    private static final ViewSpec REGRET = ViewSpec.of("Regret", 1, 2, SharedControls.CENTRE);
    private static final ViewSpec LIMITS = ViewSpec.of("Limits", 15, 1);
    private static final ViewSpec SEARCH = ViewSpec.of("Frontier", 20, 10);
    private static final ViewSpec RULE = ViewSpec.of(
            "Rule",
            1,
            2,
            new ControlSpec.Apply(
                    "adopt-rule", "Adopt", in -> adopt(in, rule(in).result().rule(), "Rule")));

    public static final Feature FEATURE = Feature.of("Advice", "advice.md", MENU, PLANS, REGRET, LIMITS, SEARCH, RULE)
            .ofModels()
            .controls(
                    ControlSpec.focus("", Inputs::simulated)
                            .when(in -> in.simulated().size() > 1),
                    ControlSpec.button("search", "Search…", Errand.FRONTIER),
                    ControlSpec.button("limits", "Limits…", Errand.LIMITS),
                    ControlSpec.button("demand", "Market…", Errand.DEMAND))
            .command("car", AdvicePrintout::of)
            .panes(
                    MENU.pane("menu", "The menu", 0, 0, 2, 9)
                            .lasting()
                            .shows(in -> MenuExhibits.overview(advice(in), money(in))),
                    PLANS.pane("menu-words", "The menu in words", 0, 0)
                            .lasting()
                            .shows(in -> MenuExhibits.words(advice(in), money(in))),
                    MENU.pane("menu-plan", "Issuance plan", 0, 9, 1, 11)
                            .lasting()
                            .meanwhile(AdviceFeature::firstPoints)
                            .shows(in -> MenuExhibits.plan(advice(in), item(in), money(in))),
                    PLANS.pane("menu-amounts", "Issuance plans by year", 0, 1)
                            .lasting()
                            .shows(in -> MenuExhibits.amounts(advice(in), money(in))),
                    MENU.pane("item-limits", "Limits that bind one strategy", 1, 9, 1, 11)
                            .lasting()
                            .shows(in -> binding(in, advice(in).item(item(in)).name()::equals)
                                    .without("name")
                                    .without("terms")),
                    LIMITS.pane("limit-list", "The limits", 0, 0, 7, 1)
                            .shows(in -> LimitExhibits.limits(List.of(inFocus(in, AdviceAnalyses.MANDATE)), money(in))
                                    .without("model")),
                    LIMITS.pane("menu-limits", "Limits that bind", 7, 0, 8, 1)
                            .lasting()
                            .shows(in -> binding(in, name -> true).without("terms")),
                    REGRET.pane("menu-savings", "Savings under other views", 0, 0)
                            .lasting()
                            .shows(in -> MenuExhibits.savings(advice(in), money(in))),
                    REGRET.pane("regret", "Regret", 0, 1)
                            .lasting()
                            .shows(in -> MenuExhibits.regrets(advice(in), money(in))),
                    SEARCH.pane("frontier", "Cost against risk", 0, 0, 10, 7)
                            .lasting()
                            .onPick(AdviceFeature::pick)
                            .meanwhile(AdviceFeature::firstPoints)
                            .shows(in -> FrontierExhibits.scatter(frontier(in), money(in))),
                    SEARCH.pane("efficient", "Efficient strategies", 10, 0, 10, 7)
                            .lasting()
                            .shows(in -> FrontierExhibits.efficient(frontier(in), money(in))),
                    SEARCH.pane("savings", "What the search saves", 0, 7, 20, 3)
                            .lasting()
                            .shows(in -> FrontierExhibits.savings(List.of(frontier(in)), money(in))
                                    .without("model")),
                    RULE.pane("rule-coefficients", "A rule that reacts", 0, 0)
                            .lasting()
                            .shows(in -> LimitExhibits.rule(rule(in).result(), mandate(in))),
                    RULE.pane("rule", "What reacting gains", 0, 1)
                            .lasting()
                            .shows(in -> LimitExhibits.gain(List.of(rule(in)), mandate(in), money(in))
                                    .without("model")
                                    .without("strategy")));

    private AdviceFeature() {}

    private static <R> ByModel<R> inFocus(Inputs in, PerModel<R> analysis) {
        FittedModel model = AdviceAnalyses.focus(in);
        return new ByModel<>(model, in.get(analysis.of(model)));
    }

    private static Advice advice(Inputs in) {
        return inFocus(in, AdviceAnalyses.ADVICE).result();
    }

    private static Mandate mandate(Inputs in) {
        return inFocus(in, AdviceAnalyses.MANDATE).result();
    }

    private static CheckedFrontier frontier(Inputs in) {
        return inFocus(in, AdviceAnalyses.FRONTIER).result();
    }

    private static ByModel<RuleGain> rule(Inputs in) {
        return inFocus(in, AdviceAnalyses.RULE);
    }

    private static Money money(Inputs in) {
        return Money.of(mandate(in).model());
    }

    private static Exhibit firstPoints(Inputs in) {
        ByModel<Frontier> glance = inFocus(in, AdviceAnalyses.GLANCE);
        return FrontierExhibits.scatter(
                new CheckedFrontier(glance.model(), mandate(in), glance.result(), List.of()), money(in));
    }

    private static Table binding(Inputs in, Predicate<String> strategy) {
        Mandate mandate = advice(in).mandate(); // first, so that the pane shows the search's progress
        return LimitExhibits.binding(List.of(inFocus(in, AdviceAnalyses.LOOSENINGS)), strategy, mandate, money(in))
                .without("model");
    }

    /** The chosen strategy, counted with Current as 0; until one is chosen, the middle one. */
    private static int item(Inputs in) {
        List<String> names =
                advice(in).menu().all().stream().map(Menu.Item::name).toList();
        int chosen = names.indexOf(in.get(Settings.MENU_ITEM));
        return chosen >= 0 ? chosen : names.size() / 2;
    }

    private static UnaryOperator<Settings> pick(Inputs in, String name) {
        return frontier(in).frontier().points().stream()
                .map(Frontier.Point::strategy)
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .map(strategy -> adopt(in, strategy, "Frontier"))
                .orElse(UnaryOperator.identity());
    }

    /** Makes it one of the user's strategies, with any instrument of Current's that it needs. */
    private static UnaryOperator<Settings> adopt(Inputs in, Strategy strategy, String stem) {
        CarSettings defined = mandate(in).model().settings();
        boolean plain =
                strategy.instruments().isEmpty() && strategy.reaction().within().isEmpty();
        return settings -> (plain ? settings : settings.with(Settings.COST, defined))
                .adding(strategy, stem.replaceFirst(" \\d+$", ""));
    }
}
