package org.curvedesk.feature.economy;

import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Figure;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.EconomyFan;
import org.curvedesk.debt.budget.ShockTest;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.Widget;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.Settings;

/** The whole debt in its economy: the budget, the sources of risk, foreign currency and the MTDS tables. */
public final class EconomyFeature {
    private static final String NO_CURRENCY = "There is no foreign currency. Add one under Currencies.";
    private static final ControlSpec MODEL =
            SharedControls.FOCUS.when(in -> in.fits().size() > 1);
    private static final ControlSpec THRESHOLDS = ControlSpec.button("thresholds", "Thresholds…", Errand.THRESHOLDS);

    private static final ViewSpec BUDGET = ViewSpec.of("Budget", 2, 2, THRESHOLDS);
    private static final ViewSpec RISKS = ViewSpec.of(
            "Risks",
            20,
            2,
            MODEL,
            ControlSpec.choice(
                    "budget-line",
                    "",
                    List.of(BudgetLine.values()),
                    line -> line == BudgetLine.FINANCING_GDP
                            ? "Financing"
                            : line == BudgetLine.BALANCE_GDP ? "Balance" : line.title(),
                    Settings.BUDGET_LINE),
            THRESHOLDS);
    private static final ViewSpec OUTLOOK = ViewSpec.of(
            "Outlook", 20, 2, ControlSpec.button("macro-history", "Estimate from a file…", Errand.MACRO_HISTORY));
    private static final ViewSpec CURRENCIES =
            ViewSpec.of("Currencies", 2, 2, MODEL, ControlSpec.button("currencies", "Currencies…", Errand.CURRENCIES));
    private static final ViewSpec MTDS = ViewSpec.of(
            "MTDS",
            20,
            1,
            MODEL,
            ControlSpec.choice(
                    "debt-scope",
                    "",
                    List.of(DebtProfile.Scope.values()),
                    scope -> Words.capitalised(scope) + " debt",
                    Settings.DEBT_SCOPE));
    private static final ViewSpec SHOCKS = ViewSpec.of(
            "Shocks",
            20,
            1,
            MODEL,
            ControlSpec.choice("shocked", "", ShockTest.MEASURES, PathMeasure::title, Settings.SHOCKED),
            ControlSpec.button("shocks", "Shocks…", Errand.SHOCKS));

    public static final Feature FEATURE = Feature.of(
                    "Economy", "economy.md", BUDGET, RISKS, OUTLOOK, CURRENCIES, MTDS, SHOCKS)
            .ofModels()
            .beside(Widget.STRATEGIES)
            .controls(
                    new ControlSpec.Pick<>(
                            "economy",
                            "",
                            EconomyFeature::economies,
                            EconomyFeature::name,
                            EconomyFeature::macro,
                            (settings, next) -> settings.changed(Settings.COST, cost -> cost.with(next))),
                    ControlSpec.button("assumptions", "Assumptions…", Errand.ASSUMPTIONS))
            .notices(in -> macro(in).isCertain()
                    ? List.of(
                            "The economy is certain: only interest rates are simulated, so the budget's risk is understated.")
                    : macro(in).notes())
            .command("car", EconomyPrintout::of)
            .panes(
                    budget(BudgetLine.DEBT_GDP, 0, 0),
                    budget(BudgetLine.INTEREST_GDP, 1, 0),
                    budget(BudgetLine.FINANCING_GDP, 0, 1),
                    budget(BudgetLine.BALANCE_GDP, 1, 1),
                    RISKS.pane("chance", "Chance of passing a threshold", 0, 0, 9, 1)
                            .usualWithGdp()
                            .shows(in -> BudgetExhibits.chances(
                                    focus(in, EconomyAnalyses.BUDGET),
                                    in.get(Settings.BUDGET_LINE),
                                    in.get(Settings.BUDGET_LINE).threshold(in.get(Settings.THRESHOLDS)))),
                    RISKS.pane("budget-table", "The budget in one year", 9, 0, 11, 1)
                            .usualWithGdp()
                            .shows(in -> BudgetExhibits.inYear(
                                            List.of(focus(in, EconomyAnalyses.BUDGET)),
                                            CostAnalyses.year(in),
                                            List.of(BudgetLine.values()),
                                            in.get(Settings.THRESHOLDS))
                                    .only("strategy", "measure", "mean", "sd", "threshold", "chance")),
                    RISKS.pane("budget-sources", "Sources of the budget's risk", 0, 1, 9, 1)
                            .usualWithGdp()
                            .ifEmpty("Nothing that is simulated moves it.")
                            .shows(in ->
                                    sources(in, in.get(Settings.BUDGET_LINE).measure())),
                    RISKS.pane("cost-sources", "Sources of the cost's risk", 9, 1, 11, 1)
                            .usualWithGdp()
                            .ifEmpty("Nothing that is simulated moves the cost.")
                            .shows(in -> sources(in, PathMeasure.COST)),
                    OUTLOOK.pane("inflation", "Inflation", 0, 0, 9, 1)
                            .shows(in -> fan(in, EconomyFan.Variable.INFLATION)),
                    OUTLOOK.pane("growth", "Growth of nominal GDP", 9, 0, 11, 1)
                            .shows(in -> fan(in, EconomyFan.Variable.GROWTH)),
                    OUTLOOK.pane("primary-deficit", "Primary deficit", 0, 1, 9, 1)
                            .ifEmpty("The deficit is simulated as a share of GDP. Give GDP under Assumptions.")
                            .shows(in -> fan(in, EconomyFan.Variable.PRIMARY_DEFICIT)),
                    OUTLOOK.pane("equations", "Equations of the economy", 9, 1, 11, 1)
                            .shows(in -> EconomyExhibits.equations(macro(in))),
                    CURRENCIES
                            .pane("exchange-rates", "Price of foreign currency", 0, 0)
                            .ifEmpty(NO_CURRENCY)
                            .shows(in -> EconomyExhibits.exchangeRates(
                                    focus(in, EconomyAnalyses.FANS), in.portfolio(), amounts(in))),
                    CURRENCIES
                            .pane("revaluation", "Cost with and without revaluation", 1, 0)
                            .ifEmpty(NO_CURRENCY)
                            .computes("Measuring the cost", in -> EconomyExhibits.revaluation(run(in), in.focus())),
                    CURRENCIES
                            .pane("currency-profile", "Redemptions by currency", 0, 1)
                            .usualWithGdp()
                            .shows(in -> MtdsExhibits.redemptions(profiles(in).today())),
                    CURRENCIES
                            .pane("horizon-profile", "Redemptions after the horizon", 1, 1)
                            .ifEmpty("No debt is left at the horizon.")
                            .shows(in -> MtdsExhibits.redemptions(profiles(in).horizon())),
                    MTDS.pane("mtds-today", "Cost and risk of today's debt", 0, 0, 9, 1)
                            .usualWithGdp()
                            .shows(in -> MtdsExhibits.today(profiles(in).today())),
                    MTDS.pane("mtds", "Indicators by strategy", 9, 0, 11, 1)
                            .usualWithGdp()
                            .shows(in -> MtdsExhibits.byStrategy(
                                    focus(in, EconomyAnalyses.PROFILES), in.get(Settings.DEBT_SCOPE))),
                    SHOCKS.pane("cost-and-risk", "Cost against risk under shocks", 0, 0, 9, 1)
                            .usualWithGdp()
                            .shows(in -> MtdsExhibits.costAndRisk(
                                    focus(in, EconomyAnalyses.SHOCKS), in.get(Settings.SHOCKED))),
                    SHOCKS.pane("shock-table", "What each shock adds", 9, 0, 11, 1)
                            .usualWithGdp()
                            .shows(in ->
                                    MtdsExhibits.shocks(focus(in, EconomyAnalyses.SHOCKS), in.get(Settings.SHOCKED))));

    private EconomyFeature() {}

    private static <R> ByModel<R> focus(Inputs in, PerModel<R> analysis) {
        return EconomyAnalyses.focus(in, analysis);
    }

    private static MacroModel macro(Inputs in) {
        return in.get(Settings.COST, cost -> cost.economy().macro());
    }

    private static List<MacroModel> economies(Inputs in) {
        return macro(in).amongPresets();
    }

    private static String name(MacroModel model) {
        return MacroModel.PRESETS.contains(model) ? "Economy: " + model.name() : "Economy: your file";
    }

    static Amounts amounts(Inputs in) {
        return Amounts.of(CostAnalyses.debt(in, in.focus()));
    }

    private static CostAtRisk run(Inputs in) {
        return focus(in, CostAnalyses.COSTS).result().runs().get(CostAnalyses.strategy(in));
    }

    private static EconomyAnalyses.Profiles profiles(Inputs in) {
        return focus(in, EconomyAnalyses.PROFILES).result().get(CostAnalyses.strategy(in));
    }

    private static PaneSpec budget(BudgetLine line, int column, int row) {
        return BUDGET.pane(line.id().replace('_', '-'), line.title() + ", % of GDP", column, row)
                .usualWithGdp()
                .shows(in -> BudgetExhibits.fan(
                        EconomyAnalyses.all(in, EconomyAnalyses.BUDGET),
                        CostAnalyses.strategy(in),
                        line,
                        line.threshold(in.get(Settings.THRESHOLDS))));
    }

    private static Figure fan(Inputs in, EconomyFan.Variable variable) {
        return EconomyExhibits.fan(EconomyAnalyses.all(in, EconomyAnalyses.FANS), variable, amounts(in));
    }

    private static Figure sources(Inputs in, PathMeasure measure) {
        CostAtRisk run = run(in);
        if (measure.overGdp()) {
            EconomyAnalyses.requireGdp(in);
        }
        return EconomyExhibits.sources(
                new EconomyExhibits.Sources(
                        in.focus(), run, focus(in, EconomyAnalyses.SOURCES).result()),
                measure);
    }
}
