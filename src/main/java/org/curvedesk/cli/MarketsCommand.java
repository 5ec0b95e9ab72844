package org.curvedesk.cli;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.base.InputException;
import org.curvedesk.cli.option.Arguments;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.markets.MarketAnalyses;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.YieldMarket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "markets",
        description = {
            "Compares markets, one to a file, without merging them.",
            "Tables: markets, statistics, fits, parameters, lights."
        })
final class MarketsCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--tenor",
            paramLabel = "TENOR",
            description = "The one that is compared; ${DEFAULT-VALUE} by default.")
    private Tenor tenor = Tenor.ofYears(2);

    @Option(names = "--common-span", description = "Use only the months that all markets have.")
    private boolean common;

    @Option(
            names = "--horizons",
            split = ",",
            paramLabel = "HORIZON",
            defaultValue = "1M,3M,6M,1Y",
            description = "Of the lights; by default ${DEFAULT-VALUE}.")
    private List<Tenor> horizons = new ArrayList<>();

    @Option(names = "--first-target", paramLabel = "MONTH", description = "The first month to forecast.")
    private Arguments.@Nullable Days firstTarget;

    @Option(
            names = "--refit",
            paramLabel = "SPAN",
            description = "From one estimation to the next; ${DEFAULT-VALUE} by default.")
    private Tenor refit = BacktestChoices.USUAL.refit();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        if (dataOptions.files().size() < 2) {
            throw new InputException(
                    "markets compares two or more files, one for each market; the command data describes one");
        }
        List<StudyData> all = dataOptions.readEach(Frequency.MONTHLY, output);
        BacktestChoices usual = BacktestChoices.USUAL;
        Settings settings = Settings.USUAL
                .with(
                        Settings.MARKETS,
                        all.stream()
                                .skip(1)
                                .map(YieldMarket::of)
                                .map(YieldMarket::warned)
                                .toList())
                .with(Settings.COMMON_SPAN, common)
                .with(MarketAnalyses.EXACT_TENOR, Optional.of(tenor))
                .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withSeed(modelOptions.seed()))
                .with(
                        Settings.BACKTEST,
                        new BacktestChoices(
                                horizons,
                                Optional.ofNullable(firstTarget).map(days -> YearMonth.from(days.first())),
                                usual.window(),
                                refit,
                                usual.overlap(),
                                usual.metric()));
        List<Study.Model> models =
                modelOptions
                        .choices(ModelCatalogue.defaults(), all.get(0).panel().tenors(), output)
                        .stream()
                        .map(choice -> new Study.Model(choice, true, Optional.empty()))
                        .toList();
        output.show(output.inputs(new Study(all.get(0), models, settings)), () -> {});
        return 0;
    }
}
