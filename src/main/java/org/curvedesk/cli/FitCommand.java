package org.curvedesk.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = {
            "Estimates models. Tables: summary, ranking, parameters, factors, smoothed-factors, factor-statistics,",
            "residuals, short-rate, term-premium, lift-off, volatility, starts, pricers, bound-profile."
        })
final class FitCommand implements Callable<Integer> {

    @Mixin
    private DataOptions dataOptions;

    @Mixin
    private ModelOptions modelOptions;

    @Option(names = "--lift-off", paramLabel = "PERCENT", description = "The short rate that counts as lift-off.")
    private @Nullable Double liftOff;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        StudyData data = dataOptions.read(Frequency.MONTHLY, output);
        output.show(
                data,
                modelOptions.fit(data.panel(), output),
                Settings.USUAL
                        .with(Settings.LIFT_OFF, Optional.ofNullable(liftOff).map(percent -> percent / 100))
                        .with(Settings.SIMULATION, ScenarioSettings.DEFAULT.withSeed(modelOptions.seed())));
        return 0;
    }
}
