package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.sharpe.SharpeAnalyses;
import org.curvedesk.forecast.Holding;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sharpe",
        description =
                "Conditional Sharpe ratios of bonds. Tables: sharpe, portfolios, realised, volatility-errors, campbell-shiller.")
final class SharpeCommand implements Callable<Integer> {
    @Mixin
    private DataOptions dataOptions;

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--horizons",
            split = ",",
            paramLabel = "HORIZON",
            defaultValue = "3M,6M,1Y",
            description = "Holding periods; ${DEFAULT-VALUE} by default.")
    private List<Tenor> wanted = new ArrayList<>();

    @Option(
            names = "--maturities",
            split = ",",
            paramLabel = "TENOR",
            defaultValue = "2Y,5Y,10Y",
            description = "What is left at the end; ${DEFAULT-VALUE} by default.")
    private List<Tenor> maturities = new ArrayList<>();

    @Option(
            names = "--refit",
            paramLabel = "SPAN",
            description = "Between the estimations behind campbell-shiller; ${DEFAULT-VALUE} by default.")
    private Tenor refit = Tenor.ofYears(1);

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        StudyData data = dataOptions.read(Frequency.MONTHLY, output);
        SharpeAnalyses.Request request =
                new SharpeAnalyses.Request(wanted.stream().distinct().sorted().toList(), Holding.each(maturities));
        output.show(
                data,
                modelOptions.fit(data.panel(), output),
                Settings.USUAL
                        .with(SharpeAnalyses.REQUEST, Optional.of(request))
                        .with(Settings.PREMIUM_REFIT, refit));
        return 0;
    }
}
