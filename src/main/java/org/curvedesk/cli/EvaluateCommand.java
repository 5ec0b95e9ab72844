package org.curvedesk.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.BacktestOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.study.BacktestChoices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "evaluate", description = "Measures the errors of past forecasts. Tables: errors, forecasts, failures.")
final class EvaluateCommand implements Callable<Integer> {
    @Mixin
    private BacktestOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        options.show(BacktestChoices.USUAL.metric(), output);
        return 0;
    }
}
