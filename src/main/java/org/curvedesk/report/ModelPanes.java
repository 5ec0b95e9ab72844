package org.curvedesk.report;

import static org.curvedesk.report.ReportPane.Use.ALWAYS;
import static org.curvedesk.report.ReportPane.Use.ON_REQUEST;

import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.feature.data.StatisticsExhibits;
import org.curvedesk.feature.fit.DiagnosticExhibits;
import org.curvedesk.feature.fit.FitFigures;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.feature.fit.PricerExhibits;
import org.curvedesk.feature.fit.ShadowRateExhibits;
import org.curvedesk.feature.fit.ShortRateExhibits;
import org.curvedesk.feature.forecast.ForecastExhibits;
import org.curvedesk.feature.sharpe.PremiumChecks;
import org.curvedesk.feature.sharpe.SharpeExhibits;
import org.curvedesk.forecast.Holding;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.PricerComparison;
import org.curvedesk.study.Settings;

/** The report's panes of the data and the models. */
final class ModelPanes {
    private ModelPanes() {}

    static PagePanes data() {
        return new PagePanes("Data")
                .add("history", "Zero rates through time", ALWAYS, in -> DataExhibits.history(in.panel(), in.tenor()))
                .add("curve", "Yield curve", ALWAYS, in -> DataExhibits.curve(in.panel(), in.date()))
                .add("overview", "Zero rates by tenor", ALWAYS, in -> DataExhibits.overview(in.panel()))
                .add(
                        "checks",
                        "Data check",
                        ALWAYS,
                        in -> DataExhibits.checks(in.study().data().findings()))
                .add(
                        "statistics",
                        "Descriptive statistics",
                        ON_REQUEST,
                        in -> StatisticsExhibits.statistics(in.panel()))
                .add("median-curve", "The median curve", ON_REQUEST, in -> StatisticsExhibits.medianCurve(in.panel()))
                .add(
                        "components",
                        "Rolling principal components",
                        ON_REQUEST,
                        in -> StatisticsExhibits.components(in.panel()))
                .add(
                        "volatility-periods",
                        "Volatility in two periods",
                        ON_REQUEST,
                        in -> StatisticsExhibits.volatility(in.study().data().unsampled(), in.get(Settings.PINNED)));
    }

    static PagePanes fit() {
        return new PagePanes("Fit")
                .add("ranking", "The models, best fit first", ALWAYS, in -> DiagnosticExhibits.ranking(in.fits()))
                .add("fitted-curves", "Fitted curves", ALWAYS, in -> FitFigures.curves(in.fits(), in.date()))
                .add("loadings", "Factor loadings", ALWAYS, in -> FitFigures.loadings(in.fits(), in.date()))
                .add("factors", "Factors", ALWAYS, in -> FitFigures.factors(in.fits(), in.get(Settings.SMOOTHED)))
                .add(
                        "errors-by-tenor",
                        "Fitting errors by tenor",
                        ALWAYS,
                        in -> FitFigures.errorsByTenor(in.fits(), in.get(Settings.ZOOM)))
                .add(
                        "error-history",
                        "Fitting errors through time",
                        ON_REQUEST,
                        in -> FitFigures.errorHistory(in.fits(), in.tenor()))
                .add("parameters", "Parameters", ON_REQUEST, in -> FitTables.parametersSideBySide(in.fits()))
                .add(
                        "residual-map",
                        "Residuals by date and tenor",
                        ON_REQUEST,
                        in -> DiagnosticExhibits.heatMap(in.focus()))
                .add("residuals", "Residuals", ON_REQUEST, in -> DiagnosticExhibits.residuals(List.of(in.focus())))
                .add(
                        "against-data",
                        "A factor against the data",
                        ON_REQUEST,
                        in -> DiagnosticExhibits.againstData(
                                in.fits(),
                                Math.min(in.get(Settings.FACTOR), FittedModel.mostFactors(in.fits()) - 1),
                                in.get(Settings.SMOOTHED)))
                .add(
                        "factor-statistics",
                        "Factor statistics",
                        ON_REQUEST,
                        in -> DiagnosticExhibits.factorStatistics(in.fits(), in.get(Settings.SMOOTHED)))
                .add("starts", "Where each start ended", ON_REQUEST, in -> DiagnosticExhibits.starts(in.fits()))
                .add(
                        "bound-profile",
                        "Likelihood against the bound",
                        ON_REQUEST,
                        in -> DiagnosticExhibits.boundProfile(
                                in.bounded(), BoundProfile.of(in.bounded(), in.progress())));
    }

    static PagePanes shadowRate() {
        return new PagePanes("Shadow rate")
                .add("shadow-rates", "Shadow and short rates", ALWAYS, in -> ShadowRateExhibits.shadowRates(in.fits()))
                .add(
                        "term-premium",
                        "Term premium",
                        ALWAYS,
                        in -> ShadowRateExhibits.termPremium(in.fits(), in.tenor()))
                .add(
                        "decomposition",
                        "A yield in two parts",
                        ON_REQUEST,
                        in -> ShadowRateExhibits.decomposition(in.focus(), in.tenor()))
                .add(
                        "rates-on-date",
                        "Rates on the date",
                        ALWAYS,
                        in -> ShadowRateExhibits.onDate(in.fits(), in.date(), in.tenor()))
                .add(
                        "short-rate-paths",
                        "The short rate's outlook",
                        ON_REQUEST,
                        in -> ShortRateExhibits.paths(in.outlooks.get()))
                .add("lift-off", "Lift-off", ON_REQUEST, in -> ShortRateExhibits.liftOff(in.outlooks.get()))
                .add(
                        "volatility",
                        "Model and realised volatility",
                        ON_REQUEST,
                        in -> ShortRateExhibits.volatility(
                                in.fits(), in.study().data().unsampled(), in.tenor(), in.progress()))
                .add(
                        "pricers-by-tenor",
                        "Pricing errors by tenor",
                        ON_REQUEST,
                        in -> PricerExhibits.byTenor(in.pricers.get()))
                .add(
                        "pricers-through-time",
                        "Pricing errors through time",
                        ON_REQUEST,
                        in -> PricerExhibits.throughTime(new ByModel<>(
                                in.bounded(),
                                PricerComparison.throughTime(
                                        (OptionPricedFit) in.bounded().fit(), in.tenor(), in.progress()))));
    }

    static PagePanes forecast() {
        return new PagePanes("Forecast")
                .add("fan", "Forecast fans", ALWAYS, in -> ForecastExhibits.fans(in.fans.get(), in.tenor()))
                .add(
                        "percentiles",
                        "Percentiles",
                        ALWAYS,
                        in -> ForecastExhibits.percentiles(in.fans.get(), in.tenor()))
                .add(
                        "mean-median",
                        "Mean and median",
                        ON_REQUEST,
                        in -> ForecastExhibits.meansAndMedians(in.fans.get(), in.tenor()))
                .add(
                        "histogram",
                        "Histogram at a horizon",
                        ON_REQUEST,
                        in -> ForecastExhibits.histogram(
                                in.fans.get(), in.tenor(), Tenor.ofMonths(in.get(Settings.HISTOGRAM_MONTHS))));
    }

    static PagePanes sharpe() {
        return new PagePanes("Sharpe")
                .add(
                        "sharpe-ratios",
                        "Sharpe ratio through time",
                        ALWAYS,
                        in -> SharpeExhibits.ratios(in.returns.get(), Holding.of(in.tenor())))
                .add(
                        "sharpe-by-maturity",
                        "Sharpe ratios by maturity",
                        ALWAYS,
                        in -> SharpeExhibits.termStructure(in.returns.get(), in.date()))
                .add(
                        "excess-returns",
                        "Expected excess return",
                        ON_REQUEST,
                        in -> SharpeExhibits.excessReturns(in.returns.get(), Holding.of(in.tenor())))
                .add(
                        "return-volatility",
                        "Volatility of the return",
                        ON_REQUEST,
                        in -> SharpeExhibits.volatilities(in.returns.get(), Holding.of(in.tenor())))
                .add(
                        "portfolio-ratios",
                        "A portfolio's Sharpe ratio",
                        ON_REQUEST,
                        in -> SharpeExhibits.ratios(in.returns.get(), in.get(Settings.HOLDING)))
                .add(
                        "portfolios-on-date",
                        "Portfolios on the date",
                        ON_REQUEST,
                        in -> SharpeExhibits.onDate(in.returns.get(), Holding.PORTFOLIOS, in.date()))
                .add(
                        "realised-quantiles",
                        "Realised Sharpe ratios",
                        ON_REQUEST,
                        in -> SharpeExhibits.realisedQuantiles(in.panel()))
                .add(
                        "volatility-forecasts",
                        "Volatility forecasts",
                        ON_REQUEST,
                        in -> PremiumChecks.volatility(
                                in.volatilityForecasts.get(), in.get(Settings.HOLDING_PERIOD), in.tenor()))
                .add(
                        "volatility-errors",
                        "Errors of the volatility forecasts",
                        ON_REQUEST,
                        in -> PremiumChecks.volatilityErrors(in.volatilityForecasts.get()))
                .add(
                        "campbell-shiller",
                        "Campbell-Shiller regressions",
                        ON_REQUEST,
                        in -> PremiumChecks.slopes(in.regressions.get(), in.focusAmong(in.fits())))
                .add(
                        "campbell-shiller-table",
                        "Campbell-Shiller slopes",
                        ON_REQUEST,
                        in -> PremiumChecks.slopeTable(in.regressions.get()));
    }
}
