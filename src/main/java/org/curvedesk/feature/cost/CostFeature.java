package org.curvedesk.feature.cost;

import static org.curvedesk.feature.cost.CostAnalyses.LEDGER;
import static org.curvedesk.feature.cost.CostAnalyses.costs;
import static org.curvedesk.feature.cost.CostAnalyses.focus;
import static org.curvedesk.feature.cost.CostAnalyses.strategy;
import static org.curvedesk.feature.cost.CostAnalyses.year;

import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.Widget;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.Settings;

/** Cost-at-Risk: the strategies at the left, and one of several views of their results. */
public final class CostFeature {
    private static final String INDICATORS = "Computing the indicators";
    private static final ControlSpec MODEL =
            ControlSpec.focus("", Inputs::simulated).when(in -> in.simulated().size() > 1);

    /** Not among the notices, where other warnings would fold it away. */
    private static final ControlSpec VERDICT = new ControlSpec.Remark(
                    "car-verdict", in -> TrackRecordAnalyses.brief(in).orElse(""))
            .when(in -> TrackRecordAnalyses.brief(in).isPresent());

    private static final ViewSpec COST = ViewSpec.of(
            "Cost",
            20,
            2,
            MODEL.when(in -> in.get(Settings.STRESSES).stream().anyMatch(Stress::isShift)),
            ControlSpec.button("stresses", "Stresses…", Errand.STRESSES),
            VERDICT);
    private static final ViewSpec COMPARE = ViewSpec.of(
            "Compare",
            3,
            8,
            MODEL,
            CostAnalyses.YEAR,
            ControlSpec.choice(
                    "versus", "", CostFeature::others, name -> "vs " + name, CostFeature::versus, Settings.VERSUS),
            VERDICT);
    private static final ViewSpec FINANCING = ViewSpec.of("Financing", 2, 2, MODEL);
    private static final ViewSpec BOOKS = ViewSpec.of(
            "Ledger",
            1,
            2,
            MODEL,
            ControlSpec.part(
                    "path",
                    "Path",
                    List.of(PathChoice.Kind.values()),
                    kind -> kind == PathChoice.Kind.CAR ? "At the CaR" : Words.capitalised(kind),
                    Settings.LEDGER_PATH,
                    PathChoice::kind,
                    (now, kind) -> new PathChoice(kind, now.number())),
            new ControlSpec.Field(
                            "path-number",
                            "",
                            in -> String.valueOf(in.get(Settings.LEDGER_PATH).number()),
                            in -> "",
                            (settings, text) -> settings.with(Settings.LEDGER_PATH, PathChoice.parse(text)))
                    .when(in -> in.get(Settings.LEDGER_PATH).kind() == PathChoice.Kind.NUMBER),
            ControlSpec.button("save-ledger", "Excel…", Errand.SAVE_LEDGER));
    private static final ViewSpec STRUCTURE = ViewSpec.of("Structure", 3, 9, MODEL);
    private static final ViewSpec HISTORY = ViewSpec.of(
                    "Backtest", 3, 2, ControlSpec.button("origins", "Origins…", Errand.COST_ORIGINS))
            .ofHistory();
    private static final ViewSpec PORTFOLIO = ViewSpec.of(
                    "Portfolio",
                    1,
                    9,
                    ControlSpec.button("open-portfolio", "Open…", Errand.OPEN_PORTFOLIO),
                    ControlSpec.button("add-loans", "Add…", Errand.ADD_LOANS),
                    ControlSpec.button("save-portfolio", "Save…", Errand.SAVE_PORTFOLIO))
            .with(Widget.POSITIONS, new ViewSpec.Cells(0, 0, 1, 5));

    public static final Feature FEATURE = Feature.of(
                    "Cost-at-Risk", "cost-at-risk.md", COST, HISTORY, COMPARE, FINANCING, BOOKS, STRUCTURE, PORTFOLIO)
            .ofModels()
            .beside(Widget.STRATEGIES)
            .controls(
                    ControlSpec.part(
                            "years",
                            "Years",
                            List.of(1, 2, 3, 5, 10, 15, 20, 25, 30),
                            String::valueOf,
                            Settings.COST,
                            CarSettings::years,
                            CarSettings::withYears),
                    ControlSpec.button("assumptions", "Assumptions…", Errand.ASSUMPTIONS),
                    SharedControls.CENTRE)
            .notices(BacktestAnalyses::summaries)
            .command("car", CostPrintout::of)
            .panes(
                    COMPARE.pane("side-by-side", "Strategies and models", 0, 5, 3, 3)
                            .usualWithPortfolio()
                            .shows(in -> CostTables.sideBySide(costs(in), year(in))),
                    COST.pane("cost-fan", "Annual cost", 0, 0, 11, 1)
                            .usualWithPortfolio()
                            .shows(in -> CostFigures.fanByModel(
                                    costs(in),
                                    strategy(in),
                                    StressAnalyses.stressed(in),
                                    focus(in).model())),
                    COST.pane("cost-measures", "Cost-at-Risk", 11, 0, 9, 1)
                            .usualWithPortfolio()
                            .shows(in -> CostFigures.measures(costs(in), strategy(in))),
                    COST.pane("cost-table", "Cost-at-Risk by year", 0, 1, 13, 1)
                            .usualWithPortfolio()
                            .shows(in -> CostTables.byYear(costs(in), strategy(in))),
                    COST.pane("cost-centre", "Centre of the scenarios", 13, 1, 7, 1)
                            .usualWithPortfolio()
                            .shows(in -> ScenarioExhibits.centre(
                                    costs(in), in.get(Settings.SIMULATION).centre())),
                    HISTORY.pane("car-track-record", "Track record of the CaR", 0, 1, 3, 1)
                            .usualWithPortfolio()
                            .lasting()
                            .shows(in -> TrackRecordExhibits.of(in).summary(TrackRecordAnalyses.strategy(in))),
                    pastCosts(1),
                    pastCosts(2),
                    pastCosts(3),
                    COMPARE.pane("strategy-fans", "Annual cost by strategy", 0, 0, 1, 5)
                            .usualWithPortfolio()
                            .shows(in -> CostFigures.fanByStrategy(focus(in))),
                    COMPARE.pane("cost-histogram", "Cost in one year", 1, 0, 1, 5)
                            .shows(in -> CostFigures.histogram(focus(in), year(in))),
                    COMPARE.pane("cost-difference", "Difference between two strategies", 2, 0, 1, 5)
                            .shows(in -> CostFigures.difference(
                                    costs(in), strategy(in), names(in).indexOf(versus(in)), year(in))),
                    FINANCING
                            .pane("financing", "Gross financing need", 0, 0)
                            .usualWithPortfolio()
                            .shows(in -> FinancingExhibits.stacked(focus(in), strategy(in))),
                    FINANCING
                            .pane("accrued-and-cash", "Accrued and cash cost", 1, 0)
                            .shows(in -> CostFigures.accruedAndCash(focus(in), strategy(in))),
                    FINANCING
                            .pane("financing-table", "Financing by year", 0, 1, 2, 1)
                            .usualWithPortfolio()
                            .shows(in -> FinancingExhibits.byYear(focus(in), strategy(in))),
                    BOOKS.pane("ledger", "Ledger of one path", 0, 0)
                            .shows(in -> in.get(LEDGER).usedMonths()),
                    BOOKS.pane("ledger-payments", "Payments of one path", 0, 1)
                            .shows(in -> in.get(LEDGER).payments()),
                    STRUCTURE
                            .pane("duration", "Duration and average times", 0, 0, 1, 5)
                            .usualWithPortfolio()
                            .computes(INDICATORS, in -> StructureExhibits.times(focus(in))),
                    STRUCTURE
                            .pane("refinancing", "Debt that matures or refixes", 1, 0, 1, 5)
                            .computes(INDICATORS, in -> StructureExhibits.shares(focus(in))),
                    STRUCTURE
                            .pane("indicators", "Portfolio indicators", 0, 5, 3, 4)
                            .computes(
                                    INDICATORS,
                                    in -> StructureExhibits.indicators(
                                                    List.of(focus(in)),
                                                    Money.of(focus(in).debt()))
                                            .without("model")),
                    STRUCTURE
                            .pane("exposure", "Swap exposure", 2, 0, 1, 5)
                            .ifEmpty(
                                    "There are no swaps. Add some to the portfolio, or give a strategy a swap programme.")
                            .computes(
                                    "Valuing the swaps",
                                    in -> StructureExhibits.exposureByYear(focus(in), in.progress())),
                    PORTFOLIO
                            .pane("redemptions", "Redemption profile", 0, 5, 1, 4)
                            .usualWithPortfolio()
                            .shows(in -> StructureExhibits.redemptions(in.portfolio(), CostAnalyses.timeline(in))));

    private CostFeature() {}

    private static PaneSpec pastCosts(int year) {
        return HISTORY.pane("car-backtest-" + year, "Past cost and CaR, year " + year, year - 1, 0)
                .lasting()
                .shows(in -> TrackRecordExhibits.of(in).figure(TrackRecordAnalyses.strategy(in), year));
    }

    private static List<String> names(Inputs in) {
        return in.get(Settings.STRATEGIES).stream().map(Strategy::name).toList();
    }

    private static List<String> others(Inputs in) {
        return names(in).stream()
                .filter(name -> !name.equals(names(in).get(strategy(in))))
                .toList();
    }

    /** The strategy that the selected one is compared with. */
    private static String versus(Inputs in) {
        List<String> others = others(in);
        if (others.isEmpty()) {
            throw new Missing("it needs a second strategy", "Add a second strategy with + to see the difference.");
        }
        return others.contains(in.get(Settings.VERSUS)) ? in.get(Settings.VERSUS) : others.get(0);
    }
}
