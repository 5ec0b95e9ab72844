package org.curvedesk.feature.overview;

import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Place;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.study.Settings;

/** The answer on one page, whose parts lead to their evidence. */
public final class OverviewFeature {
    public static final Place CHANGED = new Place("Overview", "What changed");

    private static final String COST_PAGE = "Cost-at-Risk";
    private static final Place COST = new Place(COST_PAGE, "Cost");
    private static final Place COMPARE = new Place(COST_PAGE, "Compare");

    private static final ViewSpec ANSWER = ViewSpec.of(
            "Answer",
            10,
            20,
            ControlSpec.button("answer-assumptions", "Assumptions…", Errand.ASSUMPTIONS),
            ControlSpec.button("briefing", "Briefing…", Errand.BRIEFING));

    private static final ViewSpec CHANGES = ViewSpec.of(
            CHANGED.view(),
            2,
            10,
            ControlSpec.button("earlier-study", "Earlier study…", Errand.EARLIER_STUDY),
            ControlSpec.button("briefing", "Briefing…", Errand.BRIEFING));

    private static final ViewSpec FACTORS = ViewSpec.of("Two or three factors", 2, 5);

    public static final Feature FEATURE = Feature.of(CHANGED.page(), "overview.md", ANSWER, FACTORS, CHANGES)
            .ofModels()
            .controls(
                    new ControlSpec.Pick<String>(
                            "answer-strategy",
                            "",
                            OverviewFeature::strategies,
                            name -> name,
                            in -> strategies(in).get(CostAnalyses.strategy(in)),
                            (settings, name) -> settings.with(
                                    Settings.STRATEGY,
                                    settings.get(Settings.STRATEGIES).stream()
                                            .map(Strategy::name)
                                            .toList()
                                            .indexOf(name))),
                    ControlSpec.focus("", Inputs::simulated),
                    CostAnalyses.YEAR)
            .command("changes", ChangeExhibits::printout)
            .panes(
                    ANSWER.pane("answer-debt", "Debt today", 0, 0, 2, 4)
                            .tile()
                            .leadsTo(new Place(COST_PAGE, "Portfolio"))
                            .shows(in -> Tiles.debt(in.get(OverviewAnalyses.TODAY), OverviewAnalyses.amounts(in))),
                    ANSWER.pane("answer-next", "Next year's cost", 2, 0, 2, 4)
                            .tile()
                            .leadsTo(COST)
                            .shows(in -> Tiles.cost(Answer.alone(in), "answer-next", 1)),
                    ANSWER.pane("answer-later", "A later year's cost", 4, 0, 2, 4)
                            .tile()
                            .leadsTo(COST)
                            .shows(in -> Tiles.cost(Answer.alone(in), "answer-later", CostAnalyses.year(in))),
                    ANSWER.pane("answer-range", "Gap between models", 6, 0, 2, 4)
                            .tile()
                            .leadsTo(COMPARE)
                            .shows(in -> Tiles.range(Answer.of(in))),
                    ANSWER.pane("answer-worst", "Worst of history", 8, 0, 2, 4)
                            .tile()
                            .leadsTo(COST)
                            .shows(in -> Tiles.worst(
                                    Answer.alone(in),
                                    OverviewAnalyses.worst(in)
                                            .orElseThrow(() -> new Missing(
                                                    "it needs a history of yields",
                                                    "Open a file with a history of yields.")))),
                    ANSWER.pane("answer-words", "What it means", 0, 4, 5, 9)
                            .shows(in -> new Findings(Answer.of(in)).brief(OverviewAnalyses.worst(in))),
                    ANSWER.pane("answer-fan", "Annual cost and its risk", 5, 4, 5, 9)
                            .leadsTo(COST)
                            .shows(in -> AnswerExhibits.fan(
                                    Answer.alone(in),
                                    OverviewAnalyses.worst(in).stream().toList())),
                    ANSWER.pane("answer-strategies", "The strategies", 0, 13, 5, 7)
                            .leadsTo(COMPARE)
                            .shows(in -> AnswerExhibits.strategies(Answer.alone(in))),
                    ANSWER.pane("answer-trust", "How far to trust each model", 5, 13, 5, 7)
                            .leadsTo(new Place(COST_PAGE, "Backtest"))
                            .shows(in -> Trust.of(in).table()),
                    FACTORS.pane("factors-fit", "Factors for describing the curve", 0, 0, 1, 2)
                            .leadsTo(new Place("Fit", "Overview"))
                            .shows(in -> FactorChoice.of(in).fit()),
                    FACTORS.pane("factors-risk", "Factors for Cost-at-Risk", 1, 0, 1, 2)
                            .leadsTo(new Place(COST_PAGE, "Backtest"))
                            .shows(in -> FactorChoice.of(in).risk(in)),
                    FACTORS.pane("factors-cost", "Cost under each model", 0, 2, 2, 3)
                            .leadsTo(COST)
                            .shows(in -> FactorChoice.costs(Answer.of(in))),
                    CHANGES.pane("change-in-cost", "Change in the expected cost", 0, 0, 1, 5)
                            .shows(in -> new ChangeExhibits(in).ofMean()),
                    CHANGES.pane("change-in-car", "Change in the Cost-at-Risk", 1, 0, 1, 5)
                            .shows(in -> new ChangeExhibits(in).ofCar()),
                    CHANGES.pane("change-words", "What changed, in words", 0, 5, 2, 2)
                            .shows(in -> new ChangeExhibits(in).words()),
                    CHANGES.pane("changes-by-year", "What changed, by year", 0, 7, 2, 3)
                            .shows(in -> new ChangeExhibits(in).byYear()));

    private OverviewFeature() {}

    private static List<String> strategies(Inputs in) {
        return in.get(Settings.STRATEGIES).stream().map(Strategy::name).toList();
    }
}
