package org.curvedesk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.CarSettings;
import org.curvedesk.debt.CostAtRisk;
import org.curvedesk.debt.InterestRule;
import org.curvedesk.debt.RateScenarios;
import org.curvedesk.debt.Strategy;
import org.curvedesk.export.TableText;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.importing.PortfolioImporter;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.present.CostExhibits;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "car", description = "The Cost-at-Risk of issuance strategies. Table: cost.")
final class CarCommand implements Callable<Integer> {
    @Mixin
    private DataOptions data;

    @Option(names = "--portfolio", required = true, paramLabel = "FILE", description = "The outstanding debt.")
    private Path portfolioFile = Path.of("");

    @Option(
            names = "--strategy",
            required = true,
            paramLabel = "NAME=3M:30,2Y:70",
            description = "Percent of gross issuance by tenor; repeatable.")
    private List<Strategy> strategies = new ArrayList<>();

    @Option(names = "--years", paramLabel = "N", description = "The horizon; ${DEFAULT-VALUE} by default.")
    private int years = CarSettings.DEFAULT.years();

    @Option(names = "--level", paramLabel = "PERCENT", description = "The confidence level; 95 by default.")
    private double level = 95;

    @Option(
            names = "--deficit",
            split = ",",
            paramLabel = "AMOUNT",
            defaultValue = "0",
            description = "The primary deficit a year, or of each year; the last goes on.")
    private List<Double> deficits = new ArrayList<>();

    @Option(
            names = "--interest",
            paramLabel = "borrowed|budget",
            description = "Who pays the interest; borrowed by default.")
    private InterestRule interest = CarSettings.DEFAULT.interest();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private ScenarioOptions scenarios;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        CarSettings settings = new CarSettings(years, level / 100, deficits, interest);
        ScenarioSettings simulation = scenarios.settings(modelOptions.seed());
        Portfolio portfolio = PortfolioImporter.read(SourceFile.read(portfolioFile), data.dateOrder(), Progress.NONE);
        List<Tenor> issued = strategies.stream()
                .flatMap(strategy -> strategy.shares().keySet().stream())
                .toList();
        List<ByModel<CostAtRisk>> runs = new ArrayList<>();
        for (FittedModel model : modelOptions.fit(data.forModels(output), output)) {
            RateScenarios rates = new RateScenarios(model.fit(), issued, settings.months(), simulation);
            for (Strategy strategy : strategies) {
                runs.add(new ByModel<>(
                        model,
                        output.during(
                                "Simulating " + model.label(),
                                progress -> CostAtRisk.of(portfolio, strategy, settings, rates, progress))));
            }
        }
        output.warn(runs.stream()
                .flatMap(run -> run.result().warnings().stream())
                .distinct()
                .toList());
        List<ByModel<CostAtRisk>> first = runs.stream()
                .filter(run -> run.result().strategy().equals(strategies.get(0)))
                .toList();
        output.show(new Output.Results(
                () -> TableText.aligned(CostExhibits.cost(runs)
                        .only("model", "strategy", "year", "mean", "absolute_car", "relative_car", "tail_car")),
                Map.of("cost", () -> CostExhibits.cost(runs)),
                () -> List.of(CostExhibits.fan(first), CostExhibits.measures(first))));
        return 0;
    }
}
