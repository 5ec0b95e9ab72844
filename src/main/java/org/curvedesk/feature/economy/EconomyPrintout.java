package org.curvedesk.feature.economy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.EconomyFan;
import org.curvedesk.debt.budget.RiskShares;
import org.curvedesk.debt.budget.ShockTest;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;

/** What {@code car} shows of the economy. Its summary grows only if the economy is simulated. */
final class EconomyPrintout {
    private final Printout printout = new Printout();
    private final Inputs in;
    private final CarSettings settings;

    private EconomyPrintout(Inputs in) {
        this.in = in;
        settings = in.get(Settings.COST);
    }

    static Printout of(Inputs in) {
        EconomyPrintout car = new EconomyPrintout(in);
        car.addEconomy();
        if (!in.get(Settings.STRATEGIES).isEmpty()) {
            car.addDebt();
            car.addBudget();
        }
        return car.printout;
    }

    private boolean isSimulated() {
        return !settings.economy().macro().isCertain();
    }

    private void addEconomy() {
        MacroModel macro = settings.economy().macro();
        printout.table("economy", () -> EconomyExhibits.table(in.get(EconomyAnalyses.FANS)))
                .table("equations", () -> EconomyExhibits.equations(macro));
        if (isSimulated()) {
            in.warn(macro.notes());
            printout.shows(() -> EconomyExhibits.equations(macro))
                    .figures(() -> Stream.of(
                                    EconomyFan.Variable.INFLATION,
                                    EconomyFan.Variable.GROWTH,
                                    EconomyFan.Variable.PRIMARY_DEFICIT)
                            .map(variable -> EconomyExhibits.fan(
                                    in.get(EconomyAnalyses.FANS), variable, EconomyFeature.amounts(in))));
        }
        if (!in.portfolio().currencies().isEmpty()) {
            printout.figure(() -> EconomyExhibits.exchangeRates(
                    EconomyAnalyses.focus(in, EconomyAnalyses.FANS), in.portfolio(), EconomyFeature.amounts(in)));
        }
    }

    private void addDebt() {
        List<ModelCosts> costs = CostAnalyses.costs(in);
        printout.table("mtds", () -> MtdsExhibits.table(in.get(EconomyAnalyses.PROFILES)))
                .table("redemptions", () -> MtdsExhibits.redemptions(in.get(EconomyAnalyses.PROFILES)));
        boolean foreign = !in.portfolio().currencies().isEmpty();
        if (foreign) {
            printout.table("without-revaluation", () -> EconomyExhibits.withoutRevaluation(costs))
                    .shows(() -> MtdsExhibits.byStrategy(
                            EconomyAnalyses.focus(in, EconomyAnalyses.PROFILES), DebtProfile.Scope.TOTAL))
                    .figure(() -> MtdsExhibits.redemptions(EconomyAnalyses.focus(in, EconomyAnalyses.PROFILES)
                            .result()
                            .get(0)
                            .today()));
        } else {
            printout.lacks("without-revaluation", "there is no foreign currency to revalue; give one with --fx");
        }
        if (foreign || isSimulated()) {
            printout.table(
                    "risk-sources",
                    () -> EconomyExhibits.sources(costs.stream()
                            .flatMap(each -> each.runs().stream()
                                    .map(run -> new EconomyExhibits.Sources(
                                            each.model(), run, RiskShares.of(run, in.progress()))))
                            .toList()));
        } else {
            printout.lacks(
                    "risk-sources", "rates are the only source of risk in a certain economy; give --economy typical");
        }
    }

    private void addBudget() {
        if (!settings.economy().hasGdp()) {
            Stream.of("budget", "shocks")
                    .forEach(name ->
                            printout.lacks(name, "the table " + name + " is in percent of GDP; give it with --gdp"));
            return;
        }
        Map<BudgetLine, Double> thresholds = in.get(Settings.THRESHOLDS);
        printout.table("budget", () -> BudgetExhibits.table(in.get(EconomyAnalyses.BUDGET), thresholds));
        if (settings.years() > 1) {
            printout.table("shocks", () -> MtdsExhibits.shocks(in.get(EconomyAnalyses.SHOCKS)))
                    .figures(() -> ShockTest.MEASURES.stream()
                            .map(measure -> MtdsExhibits.costAndRisk(
                                    EconomyAnalyses.focus(in, EconomyAnalyses.SHOCKS), measure)));
        } else {
            printout.lacks("shocks", "the shocks begin in year 2; give --years 2 or more");
        }
        if (isSimulated() || !thresholds.isEmpty()) {
            printout.shows(() -> BudgetExhibits.inYear(
                            in.get(EconomyAnalyses.BUDGET), settings.years(), List.of(BudgetLine.values()), thresholds))
                    .figures(() -> Table.indices(in.get(Settings.STRATEGIES).size()).stream()
                            .flatMap(index -> Stream.of(BudgetLine.values())
                                    .map(line -> BudgetExhibits.fan(
                                                    in.get(EconomyAnalyses.BUDGET),
                                                    index,
                                                    line,
                                                    line.threshold(thresholds))
                                            .numbered("-" + (index + 1)))));
        }
    }
}
