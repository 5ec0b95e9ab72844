package org.curvedesk.feature.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Figure;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.ScenarioChecks;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.PricerComparison;

/** The output of {@code fit}. */
final class FitPrintout {
    private static final Analysis<Figure> ONE_YEAR_VOLATILITY = Analysis.of(
            "Computing volatilities",
            in -> ShortRateExhibits.volatility(
                    in.fits(), in.data().unsampled(), in.panel().nearestTenor(1), in.progress()));

    private FitPrintout() {}

    static Printout of(Inputs in) {
        List<FittedModel> models = in.fits();
        Printout printout = new Printout()
                .says(() -> in.panel() + ".")
                .shows(() -> FitTables.summary(models))
                .shows(() -> FitTables.parametersSideBySide(models))
                .shows(() -> ShadowRateExhibits.onDate(models, in.origin(), in.tenor()))
                .table("summary", () -> FitTables.summary(models))
                .table("ranking", () -> DiagnosticExhibits.ranking(models))
                .table("parameters", () -> FitTables.parameters(models))
                .table("factors", () -> FitTables.factors(models, false))
                .table("smoothed-factors", () -> FitTables.factors(models, true))
                .table("factor-statistics", () -> DiagnosticExhibits.factorStatistics(models, false))
                .table("residuals", () -> DiagnosticExhibits.residuals(models))
                .table("checks", () -> ScenarioChecks.table(models))
                .table("starts", () -> FitTables.starts(models))
                .figure(() -> FitFigures.curves(models, in.origin()))
                .figure(() -> FitFigures.loadings(models, in.origin()))
                .figure(() -> FitFigures.factors(models, false))
                .figure(() -> FitFigures.errorsByTenor(models, Optional.empty()))
                .figure(() -> FitFigures.errorHistory(models, in.tenor()))
                .figure(() -> DiagnosticExhibits.starts(models))
                .figures(() -> models.stream().map(DiagnosticExhibits::heatMap))
                .figures(() -> IntStream.range(0, FittedModel.mostFactors(models))
                        .mapToObj(factor -> DiagnosticExhibits.againstData(models, factor, false)));
        addShortRate(printout, in, models);
        if (!FittedModel.optionPriced(models).isEmpty()) {
            addBounded(printout, in, FittedModel.optionPriced(models));
        }
        return printout;
    }

    private static void addShortRate(Printout printout, Inputs in, List<FittedModel> models) {
        List<String> columns = Stream.concat(
                        Stream.of("date", "realised_bp"), models.stream().map(model -> model.id() + "_bp"))
                .toList();
        printout.table("short-rate", () -> ShadowRateExhibits.shortRates(models))
                .table("term-premium", () -> ShadowRateExhibits.termPremia(models))
                .table("lift-off", () -> ShortRateExhibits.table(in.get(FitAnalyses.OUTLOOK)))
                .table("volatility", () -> in.get(ONE_YEAR_VOLATILITY).table().named(columns))
                .table("hockey-stick", () -> LinkExhibits.hockeyStickTable(models))
                .table("jensen", () -> LinkExhibits.jensenTable(models))
                .figure(() -> LinkExhibits.hockeyStick(models))
                .figure(() -> LinkExhibits.jensen(models))
                .figure(() -> ShadowRateExhibits.shadowRates(models))
                .figure(() -> ShadowRateExhibits.termPremium(models, in.tenor()))
                .figure(() -> ShortRateExhibits.paths(in.get(FitAnalyses.OUTLOOK)))
                .figure(() -> ShortRateExhibits.liftOff(in.get(FitAnalyses.OUTLOOK)))
                .figure(() -> in.get(ONE_YEAR_VOLATILITY))
                .figures(() -> models.stream().map(model -> ShadowRateExhibits.decomposition(model, in.tenor())));
    }

    private static void addBounded(Printout printout, Inputs in, List<FittedModel> models) {
        Supplier<List<ByModel<PricerComparison>>> byTenor = () -> in.each(models, FitAnalyses.PRICERS_BY_TENOR::of);
        Supplier<List<ByModel<BoundProfile>>> profiles = () -> in.each(models, FitAnalyses.PROFILE::of);
        printout.table("pricers", () -> PricerExhibits.table(byTenor.get()))
                .table("bound-profile", () -> DiagnosticExhibits.boundProfiles(profiles.get()))
                .figures(() -> byTenor.get().stream().map(PricerExhibits::byTenor))
                .figures(() -> in.each(models, FitAnalyses.PRICERS_THROUGH_TIME::of).stream()
                        .map(PricerExhibits::throughTime))
                .figures(() -> profiles.get().stream().map(DiagnosticExhibits::boundProfile));
    }
}
