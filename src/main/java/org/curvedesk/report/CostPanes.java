package org.curvedesk.report;

import static org.curvedesk.report.ReportPane.Use.ON_REQUEST;
import static org.curvedesk.report.ReportPane.Use.WITH_PORTFOLIO;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.cost.CostFigures;
import org.curvedesk.feature.cost.CostTables;
import org.curvedesk.feature.cost.FinancingExhibits;
import org.curvedesk.feature.cost.FrontierExhibits;
import org.curvedesk.feature.cost.LedgerTables;
import org.curvedesk.feature.cost.ScenarioExhibits;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.study.Analyses;
import org.curvedesk.study.Settings;

/** The report's panes of the Cost-at-Risk page. */
final class CostPanes {
    private CostPanes() {}

    static PagePanes cost() {
        return new PagePanes("Cost-at-Risk")
                .add(
                        "side-by-side",
                        "Strategies and models",
                        WITH_PORTFOLIO,
                        in -> CostTables.sideBySide(in.costs.get(), in.comparedYear()))
                .add(
                        "cost-fan",
                        "Annual cost",
                        WITH_PORTFOLIO,
                        in -> CostFigures.fanByModel(
                                in.costs.get(),
                                in.strategy(),
                                in.focusCosts()
                                        .stressed(
                                                in.strategy(),
                                                in.get(Settings.STRESSES),
                                                in.study().data().imported().zeroRates()),
                                in.focus()))
                .add(
                        "cost-measures",
                        "Cost-at-Risk",
                        WITH_PORTFOLIO,
                        in -> CostFigures.measures(in.costs.get(), in.strategy()))
                .add(
                        "cost-table",
                        "Cost-at-Risk by year",
                        WITH_PORTFOLIO,
                        in -> CostTables.byYear(in.costs.get(), in.strategy()))
                .add(
                        "cost-centre",
                        "Centre of the scenarios",
                        WITH_PORTFOLIO,
                        in -> ScenarioExhibits.centre(
                                in.costs.get(), in.get(Settings.SIMULATION).centre()))
                .add(
                        "strategy-fans",
                        "Annual cost by strategy",
                        WITH_PORTFOLIO,
                        in -> CostFigures.fanByStrategy(in.focusCosts()))
                .add(
                        "cost-histogram",
                        "Cost in one year",
                        ON_REQUEST,
                        in -> CostFigures.histogram(in.focusCosts(), in.comparedYear()))
                .add(
                        "cost-difference",
                        "Difference between two strategies",
                        ON_REQUEST,
                        in -> CostFigures.difference(in.costs.get(), in.strategy(), versus(in), in.comparedYear()));
    }

    static PagePanes structure() {
        return new PagePanes("Cost-at-Risk")
                .add(
                        "financing",
                        "Gross financing need",
                        WITH_PORTFOLIO,
                        in -> FinancingExhibits.stacked(in.focusCosts(), in.strategy()))
                .add(
                        "accrued-and-cash",
                        "Accrued and cash cost",
                        ON_REQUEST,
                        in -> CostFigures.accruedAndCash(in.focusCosts(), in.strategy()))
                .add(
                        "financing-table",
                        "Financing by year",
                        WITH_PORTFOLIO,
                        in -> FinancingExhibits.byYear(in.focusCosts(), in.strategy()))
                .add(
                        "ledger",
                        "Ledger of one path",
                        ON_REQUEST,
                        in -> ledger(in).usedMonths())
                .add(
                        "ledger-payments",
                        "Payments of one path",
                        ON_REQUEST,
                        in -> ledger(in).payments())
                .add(
                        "duration",
                        "Duration and average times",
                        WITH_PORTFOLIO,
                        in -> StructureExhibits.times(in.focusCosts()))
                .add(
                        "refinancing",
                        "Debt that matures or refixes",
                        ON_REQUEST,
                        in -> StructureExhibits.shares(in.focusCosts()))
                .add(
                        "indicators",
                        "Portfolio indicators",
                        ON_REQUEST,
                        in -> StructureExhibits.indicators(List.of(in.focusCosts()))
                                .without("model"))
                .add(
                        "exposure",
                        "Swap exposure",
                        ON_REQUEST,
                        in -> StructureExhibits.exposureByYear(in.focusCosts(), in.progress()))
                .add("frontier", "Cost against risk", ON_REQUEST, in -> FrontierExhibits.scatter(in.frontier.get()))
                .add(
                        "efficient",
                        "Efficient strategies",
                        ON_REQUEST,
                        in -> FrontierExhibits.efficient(in.frontier.get()))
                .add(
                        "savings",
                        "What the search saves",
                        ON_REQUEST,
                        in -> FrontierExhibits.savings(List.of(in.frontier.get()))
                                .without("model"))
                .add(
                        "redemptions",
                        "Redemption profile",
                        WITH_PORTFOLIO,
                        in -> StructureExhibits.redemptions(
                                in.portfolio(), in.panel().lastDate()));
    }

    private static LedgerTables ledger(Analyses in) {
        return LedgerTables.of(in.focusCosts(), in.strategy(), in.get(Settings.LEDGER_PATH), in.comparedYear());
    }

    /** The index of the strategy that the selected one is compared with. */
    private static int versus(Analyses in) {
        List<Strategy> all = in.get(Settings.STRATEGIES);
        return IntStream.range(0, all.size())
                .filter(index -> index != in.strategy())
                .boxed()
                .min(Comparator.comparing(index -> !all.get(index).name().equals(in.get(Settings.VERSUS))))
                .orElseThrow(() -> new InputException("it needs a second strategy"));
    }
}
