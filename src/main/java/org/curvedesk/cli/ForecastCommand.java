package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.ScenarioOptions;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.forecast.ForecastAnalyses;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "forecast", description = "Simulates yields from the last date. Table: fan.")
final class ForecastCommand implements Callable<Integer> {
    @Mixin
    private DataOptions data;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private ScenarioOptions scenarios;

    @Option(
            names = "--horizons",
            split = ",",
            paramLabel = "HORIZON",
            defaultValue = "3M,6M,1Y,2Y,3Y,5Y,7Y,10Y",
            description = "By default ${DEFAULT-VALUE}.")
    private List<Tenor> wanted = new ArrayList<>();

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.USUAL
                .with(Settings.SIMULATION, scenarios.settings(modelOptions.seed()))
                .with(ForecastAnalyses.HORIZONS, wanted);
        StudyData read = data.read(Frequency.MONTHLY, output);
        output.show(read, modelOptions.fit(read.panel(), output), settings);
        return 0;
    }
}
