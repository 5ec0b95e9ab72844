package org.curvedesk.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.fit.DiagnosticExhibits;
import org.curvedesk.feature.fit.FitFigures;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.feature.fit.PricerExhibits;
import org.curvedesk.feature.fit.ShadowRateExhibits;
import org.curvedesk.feature.fit.ShortRateExhibits;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Once;
import org.curvedesk.study.PricerComparison;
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

    private final Map<String, Supplier<Table>> tables = new HashMap<>();
    private final List<Supplier<Stream<Figure>>> figures = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        StudyData data = dataOptions.read(Frequency.MONTHLY, output);
        YieldPanel panel = data.panel();
        List<FittedModel> models = modelOptions.fit(panel, output);
        int last = panel.size() - 1;
        Tenor tenor = panel.benchmarkTenor();
        addFit(models, last, tenor);
        addShortRate(models, data, tenor);
        addBounded(FittedModel.optionPriced(models), last, tenor);
        output.show(new Output.Results(
                () -> Stream.of(
                                FitTables.summary(models),
                                FitTables.parametersSideBySide(models),
                                ShadowRateExhibits.onDate(models, last, tenor))
                        .map(TableText::aligned)
                        .collect(joining("\n", panel + ".\n\n", "")),
                tables,
                () -> figures.stream().flatMap(Supplier::get).toList()));
        return 0;
    }

    private void addFit(List<FittedModel> models, int last, Tenor tenor) {
        tables.put("summary", () -> FitTables.summary(models));
        tables.put("ranking", () -> DiagnosticExhibits.ranking(models));
        tables.put("parameters", () -> FitTables.parameters(models));
        tables.put("factors", () -> FitTables.factors(models, false));
        tables.put("smoothed-factors", () -> FitTables.factors(models, true));
        tables.put("factor-statistics", () -> DiagnosticExhibits.factorStatistics(models, false));
        tables.put("residuals", () -> DiagnosticExhibits.residuals(models));
        tables.put("starts", () -> FitTables.starts(models));
        figures.add(() -> Stream.of(
                FitFigures.curves(models, last),
                FitFigures.loadings(models, last),
                FitFigures.factors(models, false),
                FitFigures.errorsByTenor(models, Optional.empty()),
                FitFigures.errorHistory(models, tenor),
                DiagnosticExhibits.starts(models)));
        figures.add(() -> models.stream().map(DiagnosticExhibits::heatMap));
        figures.add(() -> IntStream.range(0, FittedModel.mostFactors(models))
                .mapToObj(factor -> DiagnosticExhibits.againstData(models, factor, false)));
    }

    private void addShortRate(List<FittedModel> models, StudyData data, Tenor tenor) {
        double threshold = liftOff == null ? ShortRateOutlook.usualThreshold(data.panel()) : liftOff / 100;
        Supplier<List<ByModel<ShortRateOutlook>>> outlooks = output.each(
                models,
                "Simulating",
                (model, progress) -> ShortRateOutlook.simulate(
                        model.fit(),
                        data.panel().size() - 1,
                        ShortRateOutlook.USUAL_MONTHS,
                        threshold,
                        ScenarioSettings.DEFAULT.withSeed(modelOptions.seed()),
                        progress));
        Supplier<Figure> volatility = new Once<>(() -> ShortRateExhibits.volatility(
                models, data.unsampled(), data.panel().nearestTenor(1), Progress.NONE));
        tables.put("short-rate", () -> ShadowRateExhibits.shortRates(models));
        tables.put("term-premium", () -> ShadowRateExhibits.termPremia(models));
        tables.put("lift-off", () -> ShortRateExhibits.table(outlooks.get()));
        tables.put(
                "volatility",
                () -> volatility
                        .get()
                        .table()
                        .named(Stream.concat(
                                        Stream.of("date", "realised_bp"),
                                        models.stream()
                                                .map(model -> model.choice().id() + "_bp"))
                                .toList()));
        figures.add(() -> Stream.of(
                ShadowRateExhibits.shadowRates(models),
                ShadowRateExhibits.termPremium(models, tenor),
                ShortRateExhibits.paths(outlooks.get()),
                ShortRateExhibits.liftOff(outlooks.get()),
                volatility.get()));
        figures.add(() -> models.stream().map(model -> ShadowRateExhibits.decomposition(model, tenor)));
    }

    private void addBounded(List<FittedModel> models, int last, Tenor tenor) {
        if (models.isEmpty()) {
            return;
        }
        Supplier<List<ByModel<PricerComparison>>> byTenor = output.each(
                models,
                "Pricing",
                (model, progress) -> PricerComparison.byTenor((OptionPricedFit) model.fit(), last, progress));
        Supplier<List<ByModel<PricerComparison>>> throughTime = output.each(
                models,
                "Pricing",
                (model, progress) -> PricerComparison.throughTime((OptionPricedFit) model.fit(), tenor, progress));
        Supplier<List<ByModel<BoundProfile>>> profiles = output.each(models, "Fitting at each bound", BoundProfile::of);
        tables.put("pricers", () -> PricerExhibits.table(byTenor.get()));
        tables.put("bound-profile", () -> DiagnosticExhibits.boundProfiles(profiles.get()));
        figures.add(() -> byTenor.get().stream().map(PricerExhibits::byTenor));
        figures.add(() -> throughTime.get().stream().map(PricerExhibits::throughTime));
        figures.add(() ->
                profiles.get().stream().map(each -> DiagnosticExhibits.boundProfile(each.model(), each.result())));
    }
}
