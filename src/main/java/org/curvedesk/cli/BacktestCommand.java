package org.curvedesk.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.curvedesk.backtest.Metric;
import org.curvedesk.cli.option.BacktestOptions;
import org.curvedesk.cli.option.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description =
                "Gives past forecast bands a traffic light. Tables: lights, exceptions, errors, forecasts, failures.")
final class BacktestCommand implements Callable<Integer> {
    @Mixin
    private BacktestOptions options;

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = "cramer-von-mises (the default), anderson-darling or kolmogorov-smirnov; or cvm, ad, ks.")
    private Metric metric = Metric.CRAMER_VON_MISES;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        options.show(metric, output);
        return 0;
    }
}
