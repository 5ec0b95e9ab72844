package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.ChangeOptions;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.VarianceOptions;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.study.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "volatility",
        description = "GARCH and its rivals for each yield. Tables: tenors, rules, history, changes.")
final class VolatilityCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--tenor",
            paramLabel = "TENOR",
            description = "Whose rules are compared: the nearest to ${DEFAULT-VALUE} by default.")
    private Tenor tenor = Tenor.ofYears(10);

    @Mixin
    private VarianceOptions variance;

    @Mixin
    private ChangeOptions changeOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Settings settings = changeOptions
                .settings(RiskSettings.Dynamics.DEFAULT.matrix(), variance.rule(), variance.days())
                .with(Settings.TENOR, tenor);
        output.show(dataOptions.read(Frequency.DAILY, output), List.of(), settings);
        return 0;
    }
}
