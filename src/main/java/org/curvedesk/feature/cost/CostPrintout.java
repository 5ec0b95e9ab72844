package org.curvedesk.feature.cost;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.ScenarioChecks;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;

/** The output of {@code car}. Where only one model can be shown, it is the one in focus. */
final class CostPrintout {

    private final Printout printout = new Printout();
    private final Inputs in;
    private final List<ModelCosts> results;

    private CostPrintout(Inputs in) {
        this.in = in;
        results = CostAnalyses.costs(in);
    }

    static Printout of(Inputs in) {
        CostPrintout car = new CostPrintout(in);
        car.addScenarios();
        if (car.hasStrategies()) {
            car.addStrategies();
            car.addLedger();
        }
        if (in.get(TrackRecordAnalyses.ASKED)) {
            car.addBacktest();
        }

        return car.printout;
    }

    private boolean hasStrategies() {
        return !in.get(Settings.STRATEGIES).isEmpty();
    }

    private void addScenarios() {
        Centre centre = in.get(Settings.SIMULATION).centre();
        printout.says(() -> ScenarioExhibits.centreInWords(results, centre))
                .table("checks", () -> ScenarioChecks.table(in.simulated()))
                .table("centre", () -> ScenarioExhibits.centreByYear(results))
                .figure(() -> ScenarioExhibits.centre(results, centre))
                .figure(() -> StructureExhibits.redemptions(in.portfolio(), CostAnalyses.timeline(in)));
    }

    private void addStrategies() {
        ModelCosts focus = CostAnalyses.focus(in);
        int last = CostAnalyses.year(in);
        List<Stress> stresses = in.get(Settings.STRESSES);
        YieldPanel history = in.data().imported().zeroRates();
        Table stressed = CostTables.stresses(results, stresses, history);
        printout.table("cost", () -> CostTables.cost(results))
                .table("cash", () -> FinancingExhibits.cash(results))
                .table("indicators", () -> StructureExhibits.indicators(results, Money.asGiven(focus.debt())))
                .table("difference", () -> CostTables.differences(results))
                .table("exposure", () -> StructureExhibits.exposure(results, in.progress()))
                .table("stress", () -> stressed);
        for (int index : Table.indices(focus.runs().size())) {
            printout.shows(() -> CostTables.byYear(results, index));
            if (in.get(TrackRecordAnalyses.ASKED)) {
                printout.says(() -> String.join(
                        "\n",
                        TrackRecordExhibits.of(in)
                                .verdicts(focus.runs().get(index).strategy().name())));
            }
            printout.shows(() -> FinancingExhibits.byYear(focus, index))
                    .figures(() -> Stream.concat(
                                    Stream.of(
                                            CostFigures.fanByModel(
                                                    results,
                                                    index,
                                                    focus.stressed(index, stresses, history),
                                                    focus.model()),
                                            CostFigures.measures(results, index),
                                            FinancingExhibits.stacked(focus, index),
                                            CostFigures.accruedAndCash(focus, index)),
                                    index == 0
                                            ? Stream.empty()
                                            : Stream.of(CostFigures.difference(results, index, 0, last)))
                            .map(figure -> figure.numbered("-" + (index + 1))));
        }
        if (!stresses.isEmpty()) {
            printout.shows(() -> stressed);
        }
        results.forEach(costs -> printout.figures(() -> Stream.of(
                        CostFigures.fanByStrategy(costs),
                        CostFigures.histogram(costs, last),
                        StructureExhibits.times(costs),
                        StructureExhibits.shares(costs),
                        StructureExhibits.exposureByYear(costs, in.progress()))
                .map(figure -> figure.numbered("-" + costs.model().id()))));
    }

    private void addLedger() {
        Supplier<LedgerTables> ledger = () -> in.get(CostAnalyses.LEDGER);
        printout.table("ledger", () -> ledger.get().months())
                .table("ledger-payments", () -> ledger.get().payments())
                .table("ledger-issues", () -> ledger.get().issues())
                .table("ledger-buy-backs", () -> ledger.get().buyBacks())
                .table("ledger-accruals", () -> ledger.get().accruals());
    }

    private void addBacktest() {
        TrackRecordExhibits past = TrackRecordExhibits.of(in);
        TrackRecordExhibits plain = past.asGiven(in.portfolio());
        printout.table("backtest", plain::outcomes)
                .table("backtest-summary", plain::summary)
                .shows(past::summary);
        List<Strategy> strategies = in.get(Settings.STRATEGIES);
        for (int index : Table.indices(strategies.size())) {
            printout.figures(
                    () -> past.figures(strategies.get(index).name()).map(figure -> figure.numbered("-" + (index + 1))));
        }
    }
}
