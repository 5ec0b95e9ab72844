package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.Arguments;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "data",
        description =
                "Shows how yield files are read. Tables: quotes, yields, overview, checks, statistics, volatility, components.")
final class DataCommand implements Callable<Integer> {

    @Mixin
    private DataOptions options;

    @Option(
            names = "--split",
            paramLabel = "DATE",
            description = "Where the two periods of the volatility table meet; the middle by default.")
    private Arguments.@Nullable Days split;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        output.show(
                options.read(Frequency.DAILY, output),
                List.of(),
                Settings.USUAL.with(Settings.PINNED, Optional.ofNullable(split).map(Arguments.Days::last)));
        return 0;
    }
}
