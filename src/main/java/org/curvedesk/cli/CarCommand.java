package org.curvedesk.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.cli.option.BudgetOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.FrontierOptions;
import org.curvedesk.cli.option.LedgerOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.PortfolioOptions;
import org.curvedesk.cli.option.ScenarioOptions;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.cost.CostFigures;
import org.curvedesk.feature.cost.CostTables;
import org.curvedesk.feature.cost.FinancingExhibits;
import org.curvedesk.feature.cost.FrontierExhibits;
import org.curvedesk.feature.cost.ScenarioExhibits;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Stress;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.CostStudy;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "car",
        description =
                "The Cost-at-Risk of issuance strategies. Tables: cost, cash, ledger, ledger-payments, ledger-issues, ledger-buy-backs, ledger-accruals, indicators, centre, difference, stress, exposure, frontier, savings.")
final class CarCommand implements Callable<Integer> {
    /** Rows of the frontier in the printed summary. */
    private static final int SUMMARY_ROWS = 16;

    @Mixin
    private DataOptions data;

    @Mixin
    private PortfolioOptions portfolioOptions;

    @Option(
            names = "--strategy",
            paramLabel = "NAME=3M:30,2Y:70",
            description = {
                "Percent by tenor; repeatable. It may go on with basis:stock, buy-back:AMOUNT, and",
                "swap:AMOUNT or duration:YEARS, with swap-tenor:10Y and swap-limit:AMOUNT."
            })
    private List<Strategy> strategies = new ArrayList<>();

    @Option(
            names = "--stress",
            paramLabel = "STRESS",
            description = "parallel:PERCENT, steepening:PERCENT or replay:FROM:TO; repeatable.")
    private List<Stress> stresses = new ArrayList<>();

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "Also write every path's zero rates to this CSV file.")
    private @Nullable Path scenarioFile;

    @Mixin
    private LedgerOptions ledger;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private FrontierOptions search;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private ScenarioOptions scenarios;

    @Mixin
    private Output output;

    private final Map<String, Supplier<Table>> tables = new HashMap<>();
    private final List<Supplier<Table>> summary = new ArrayList<>();
    private final List<Supplier<Figure>> figures = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        CarSettings settings = budget.settings();
        ScenarioSettings simulation = scenarios.settings(modelOptions.seed());
        ledger.check(strategies);
        StudyData all = data.read(Frequency.MONTHLY, output);
        Portfolio portfolio = portfolioOptions.read(data.dateOrder(), output);
        StudyData read = data.endingFor(portfolio, all, output);
        YieldPanel history = read.imported().zeroRates();
        YieldPanel panel = read.panel();
        Optional<FrontierSettings> frontier = search.settings(panel.longestTenor());
        if (strategies.isEmpty() && frontier.isEmpty()) {
            throw new InputException("give a --strategy, such as \"Short=3M:30,2Y:70\", or --frontier N");
        }
        portfolio.outstandingOn(panel.lastDate()); // refuses before the fits
        CostStudy.Inputs inputs = new CostStudy.Inputs(
                modelOptions.fit(panel, output),
                portfolio,
                settings,
                simulation,
                frontier.map(each -> each.shares().keySet()).orElse(Set.of()));
        List<ModelCosts> results =
                output.during("Simulating", progress -> new CostStudy().run(inputs, strategies, progress));
        output.warn(results.stream().flatMap(costs -> costs.warnings().stream()).toList());

        tables.put("centre", () -> ScenarioExhibits.centreByYear(results));
        figures.add(() -> ScenarioExhibits.centre(results, simulation.centre()));
        figures.add(() -> StructureExhibits.redemptions(portfolio, panel.lastDate()));
        if (!strategies.isEmpty()) {
            addStrategies(results, history);
        }
        frontier.ifPresent(each -> addFrontier(results, each));
        Path target = scenarioFile;
        if (target != null) {
            output.during("Writing scenarios", progress -> {
                TableText.saveCsv(ScenarioExhibits.paths(results, progress), target);
                return target;
            });
        }
        output.show(new Output.Results(
                () -> summary.stream()
                        .map(Supplier::get)
                        .map(TableText::aligned)
                        .collect(
                                joining("\n", ScenarioExhibits.centreInWords(results, simulation.centre()) + "\n", "")),
                tables,
                () -> figures.stream().map(Supplier::get).toList()));

        return 0;
    }

    private void addStrategies(List<ModelCosts> results, YieldPanel history) {
        int last = results.get(0).debt().settings().years();
        Table stressed = CostTables.stresses(results, stresses, history);
        tables.put("cost", () -> CostTables.cost(results));
        tables.put("cash", () -> FinancingExhibits.cash(results));
        tables.putAll(ledger.tables(results.get(0), strategies, output));
        tables.put("indicators", () -> StructureExhibits.indicators(results));
        tables.put("difference", () -> CostTables.differences(results));
        tables.put(
                "exposure",
                () -> output.during("Valuing the swaps", progress -> StructureExhibits.exposure(results, progress)));
        tables.put("stress", () -> stressed);
        for (int index : IntStream.range(0, strategies.size()).toArray()) {
            String number = "-" + (index + 1);
            summary.add(() -> CostTables.byYear(results, index));
            figures.add(() -> CostFigures.fanByModel(
                            results,
                            index,
                            results.get(0).stressed(index, stresses, history),
                            results.get(0).model())
                    .numbered(number));
            figures.add(() -> CostFigures.measures(results, index).numbered(number));
            summary.add(() -> FinancingExhibits.byYear(results.get(0), index));
            figures.add(() -> FinancingExhibits.stacked(results.get(0), index).numbered(number));
            figures.add(() -> CostFigures.accruedAndCash(results.get(0), index).numbered(number));
            if (index > 0) {
                figures.add(
                        () -> CostFigures.difference(results, index, 0, last).numbered(number));
            }
        }
        if (!stresses.isEmpty()) {
            summary.add(() -> stressed);
        }
        for (ModelCosts costs : results) {
            Stream.<Supplier<Figure>>of(
                            () -> CostFigures.fanByStrategy(costs),
                            () -> CostFigures.histogram(costs, last),
                            () -> StructureExhibits.times(costs),
                            () -> StructureExhibits.shares(costs),
                            () -> StructureExhibits.exposureByYear(costs, Progress.NONE))
                    .forEach(figure -> figures.add(() ->
                            figure.get().numbered("-" + costs.model().choice().id())));
        }
    }

    private void addFrontier(List<ModelCosts> results, FrontierSettings settings) {
        List<CheckedFrontier> frontiers = results.stream()
                .map(costs -> output.during("Searching under " + costs.model().label(), progress -> {
                    Frontier frontier = Frontier.search(costs.debt(), settings, modelOptions.seed(), progress);
                    return new CheckedFrontier(costs.model(), frontier, frontier.compare(strategies, Progress.NONE));
                }))
                .toList();
        tables.put("frontier", () -> FrontierExhibits.points(frontiers, false));
        for (CheckedFrontier each : frontiers) {
            output.warn(each.frontier().warnings());
            summary.add(() -> FrontierExhibits.points(List.of(each), true)
                    .only("model", "strategy", "mean", "risk", "fresh_mean", "fresh_risk", "duration")
                    .thinned(SUMMARY_ROWS));
            figures.add(() -> FrontierExhibits.scatter(each));
        }
        if (!strategies.isEmpty()) {
            tables.put("savings", () -> FrontierExhibits.savings(frontiers));
            summary.add(() -> FrontierExhibits.savings(frontiers));
        }
    }
}
