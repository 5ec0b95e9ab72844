package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.cli.option.ScenarioOptions;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.forecast.ForecastExhibits;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.study.ByModel;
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
        ScenarioSettings settings = scenarios.settings(modelOptions.seed());
        YieldPanel panel = data.forModels(output);
        List<ByModel<Fan>> fans = modelOptions.fit(panel, output).stream()
                .map(model -> output.during(
                        "Simulating " + model.label(),
                        progress -> model.forecast(panel.size() - 1, panel.tenors(), wanted, settings, progress)))
                .toList();
        fans.forEach(fan -> output.warn(fan.model().named(fan.result().warnings())));
        List<Tenor> horizons = fans.get(0).result().horizons();
        List<Tenor> headline = Stream.of(panel.tenors().get(0), panel.benchmarkTenor())
                .distinct()
                .toList();
        output.show(new Output.Results(
                () -> TableText.aligned(ForecastExhibits.table(fans, headline, horizons)
                        .only("model", "tenor", "horizon", "mean", "p5", "p50", "p95")),
                Map.of("fan", () -> ForecastExhibits.table(fans, panel.tenors(), horizons)),
                () -> panel.tenors().stream()
                        .flatMap(tenor -> Stream.of(
                                ForecastExhibits.fans(fans, tenor),
                                ForecastExhibits.meansAndMedians(fans, tenor),
                                ForecastExhibits.histogram(fans, tenor, horizons.get(horizons.size() - 1))))
                        .toList()));
        return 0;
    }
}
