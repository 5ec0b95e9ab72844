package org.curvedesk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.InputException;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.DebtOptions;
import org.curvedesk.cli.option.FrontierOptions;
import org.curvedesk.cli.option.LedgerOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.TrackRecordOptions;
import org.curvedesk.curve.Frequency;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.importing.scenarios.ScenarioImporter;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.CurrentStrategy;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "car",
        description =
                "The Cost-at-Risk of issuance strategies. Tables: cost, cash, ledger, ledger-payments, ledger-issues, ledger-buy-backs, ledger-accruals, indicators, centre, difference, stress, exposure, economy, equations, budget, risk-sources, without-revaluation, mtds, redemptions, shocks, frontier, savings, menu, menu-plan, menu-limits, limits, regret, rule, backtest, backtest-summary.")
final class CarCommand implements Callable<Integer> {

    @Mixin
    private DataOptions data;

    @Mixin
    private DebtOptions debt;

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "Also write every path's zero rates to this CSV file.")
    private @Nullable Path scenarioFile;

    @Option(
            names = "--own-scenarios",
            paramLabel = "FILE",
            description = "Your own paths, in the layout of --scenarios, as the model own.")
    private @Nullable Path ownFile;

    @Mixin
    private TrackRecordOptions trackRecord;

    @Mixin
    private LedgerOptions ledger;

    @Mixin
    private FrontierOptions search;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Settings settings = trackRecord.choose(ledger.choose(debt.settings(modelOptions.seed())));
        StudyData all = data.read(Frequency.MONTHLY, output);
        Portfolio portfolio = debt.portfolio(data.dateOrder(), output);
        StudyData read = data.endingFor(portfolio, all, output);
        LocalDate today = read.panel().lastDate();
        Settings resolved = CurrentStrategy.resolved(settings.with(Settings.PORTFOLIO, Optional.of(portfolio)), today);
        Optional<FrontierSettings> frontier = search.settings(
                read.panel().longestTenor(),
                () -> CurrentStrategy.among(resolved.get(Settings.STRATEGIES))
                        .orElseGet(() -> Current.of(
                                        portfolio,
                                        today,
                                        resolved.get(Settings.COST).instruments())
                                .strategy()));
        if (settings.get(Settings.STRATEGIES).isEmpty() && frontier.isEmpty()) {
            throw new InputException("give a --strategy, such as \"Short=3M:30,2Y:70\", or --frontier N");
        }
        portfolio.outstandingOn(read.panel().lastDate()); // refuses before the fits
        Optional.ofNullable(ownFile)
                .ifPresent(file -> modelOptions.include(
                        output.during("Reading " + file, progress -> ScenarioImporter.read(file, progress))));
        List<FittedModel> fits = modelOptions.fit(read.panel(), output);
        Inputs in = output.inputs(Study.of(
                read,
                fits,
                resolved.with(Settings.FRONTIER, frontier)
                        .with(Settings.FOCUS, fits.get(0).label())
                        .with(
                                CostAnalyses.READY,
                                frontier.map(FrontierSettings::tenors).orElse(Set.of()))));
        output.show(in, () -> {
            ledger.save(in);
            if (scenarioFile != null) {
                TableText.saveCsv(CostAnalyses.scenarios(in), scenarioFile);
            }
        });
        in.ifUsed(CostAnalyses.LEDGER)
                .ifPresent(books -> output.note(List.of("The ledger is of " + books.subject() + ".")));
        return 0;
    }
}
