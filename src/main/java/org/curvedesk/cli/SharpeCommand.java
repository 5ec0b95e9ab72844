package org.curvedesk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.chart.Figure;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.ModelOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.sharpe.PremiumChecks;
import org.curvedesk.feature.sharpe.SharpeExhibits;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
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
        YieldPanel panel = data.panel();
        List<FittedModel> models = modelOptions.fit(panel, output);
        List<Tenor> horizons = wanted.stream().distinct().sorted().toList();
        List<Holding> bonds = Holding.each(maturities);
        List<Holding> holdings =
                Stream.concat(bonds.stream(), Holding.PORTFOLIOS.stream()).toList();
        List<List<ByModel<ExpectedReturns>>> byHorizon = horizons.stream()
                .map(horizon -> output.each(
                                models,
                                "Computing returns",
                                (model, progress) -> ExpectedReturns.of(model.fit(), horizon, holdings, progress))
                        .get())
                .toList();
        List<ByModel<ExpectedReturns>> all = models.stream()
                .flatMap(model -> byHorizon.stream().map(each -> each.get(models.indexOf(model))))
                .toList();
        Tenor longest = horizons.get(horizons.size() - 1);
        output.warn(ExpectedReturns.warnings(panel, longest, holdings));
        Supplier<List<ByModel<List<VolatilityForecast>>>> volatility = output.each(
                models,
                "Forecasting volatility",
                (model, progress) -> VolatilityForecast.of(
                        model.fit(), data.unsampled(), horizons, VolatilityForecast.usualTenors(panel), progress));
        Supplier<List<ByModel<CampbellShiller>>> slopes =
                output.each(models, "Estimating in real time", (model, progress) -> {
                    CampbellShiller found = model.choice().campbellShiller(panel, refit, progress);
                    output.warn(model.named(found.warnings()));
                    return found;
                });
        int last = panel.size() - 1;
        output.show(new Output.Results(
                () -> TableText.aligned(SharpeExhibits.onDate(all, bonds, last)) + "\n"
                        + SharpeExhibits.reading(all.get(all.size() - 1), bonds.get(bonds.size() - 1), last) + "\n",
                Map.of(
                        "sharpe", () -> SharpeExhibits.table(all, false),
                        "portfolios", () -> SharpeExhibits.table(all, true),
                        "realised", () -> SharpeExhibits.realisedQuantiles(panel, horizons, holdings),
                        "volatility-errors", () -> PremiumChecks.volatilityErrors(volatility.get()),
                        "campbell-shiller", () -> PremiumChecks.slopeTable(slopes.get())),
                () -> Stream.concat(
                                byHorizon.stream().flatMap(each -> figures(each, holdings, last)),
                                Stream.of(
                                        PremiumChecks.volatility(volatility.get(), longest, panel.nearestTenor(2)),
                                        PremiumChecks.slopes(slopes.get(), models.size() - 1)))
                        .toList()));
        return 0;
    }

    private static Stream<Figure> figures(List<ByModel<ExpectedReturns>> results, List<Holding> holdings, int date) {
        return Stream.concat(
                Stream.of(SharpeExhibits.termStructure(results, date)),
                holdings.stream()
                        .flatMap(holding -> Stream.of(
                                SharpeExhibits.ratios(results, holding),
                                SharpeExhibits.excessReturns(results, holding),
                                SharpeExhibits.volatilities(results, holding))));
    }
}
