package org.curvedesk.present;

import org.curvedesk.study.Analyses;
import java.util.ArrayList;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import java.util.Collections;
import java.util.Comparator;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.study.FittedModel;
import java.util.function.Function;
import org.curvedesk.marketrisk.GridComparison;
import org.curvedesk.forecast.Holding;
import org.curvedesk.base.InputException;
import java.util.stream.IntStream;
import java.util.List;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.study.PricerComparison;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.debt.Strategy;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.series.TenorVolatility;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.Words;

import static org.curvedesk.present.ReportPane.Use.ALWAYS;
import static org.curvedesk.present.ReportPane.Use.ON_REQUEST;
import static org.curvedesk.present.ReportPane.Use.WITH_PORTFOLIO;

/** Every pane that a report can hold, in the order of the window's pages. */
public final class ReportPanes {
    private static final List<ReportPane> ALL = Stream.of(data(), fit(), shadowRate(), forecast(), sharpe(), backtest(), marketRisk(), cost()).flatMap(page -> page.panes.stream()).toList();

    private ReportPanes() {}

    public static List<ReportPane> all() {
        return ALL;
    }

    public static List<ReportPane> usual(Settings settings) {
        boolean portfolio = settings.get(Settings.PORTFOLIO).isPresent();
        return ALL.stream().filter(pane -> pane.use() == ALWAYS || (portfolio && pane.use() == WITH_PORTFOLIO)).toList();
    }

    public static List<ReportPane> chosen(Settings settings) {
        List<String> ids = settings.get(Settings.REPORT_PANES);
        return ids.isEmpty() ? usual(settings) : ALL.stream().filter(pane -> ids.contains(pane.id())).toList();
    }

    public static Table table() {
        return Table.of(new Caption("panes", "Panes", "Name them with --panes."), ALL).text("pane", "Pane", ReportPane::id).text("page", "Page", ReportPane::page)
                .text("title", "Title", ReportPane::title).text("use", "In a report", pane -> Words.of(pane.use()).replace('-', ' ')).build();
    }

    private static final class Page {
        private final String title;
        private final List<ReportPane> panes = new ArrayList<>();

        Page(String title) {
            this.title = title;
        }

        Page add(String id, String name, ReportPane.Use use, Function<Analyses, Exhibit> make) {
            panes.add(new ReportPane(title, id, name, use, make));
            return this;
        }
    }

    private static Page data() {
        return new Page("Data")
                .add("history", "Zero rates through time", ALWAYS, in -> DataExhibits.history(in.panel(), in.tenor()))
                .add("curve", "Yield curve", ALWAYS, in -> DataExhibits.curve(in.panel(), in.date()))
                .add("overview", "Zero rates by tenor", ALWAYS, in -> DataExhibits.overview(in.panel()))
                .add("checks", "Data check", ALWAYS, in -> DataExhibits.checks(in.study().data().findings()))
                .add("statistics", "Descriptive statistics", ON_REQUEST, in -> StatisticsExhibits.statistics(in.panel()))
                .add("median-curve", "The median curve", ON_REQUEST, in -> StatisticsExhibits.medianCurve(in.panel()))
                .add("components", "Rolling principal components", ON_REQUEST, in -> StatisticsExhibits.components(in.panel()))
                .add("volatility-periods", "Volatility in two periods", ON_REQUEST, in -> StatisticsExhibits.volatility(in.study().data().unsampled(), in.get(Settings.PINNED)));
    }

    private static Page fit() {
        return new Page("Fit")
                .add("ranking", "The models, best fit first", ALWAYS, in -> DiagnosticExhibits.ranking(in.fits()))
                .add("fitted-curves", "Fitted curves", ALWAYS, in -> FitFigures.curves(in.fits(), in.date()))
                .add("loadings", "Factor loadings", ALWAYS, in -> FitFigures.loadings(in.fits(), in.date()))
                .add("factors", "Factors", ALWAYS, in -> FitFigures.factors(in.fits(), in.get(Settings.SMOOTHED)))
                .add("errors-by-tenor", "Fitting errors by tenor", ALWAYS, in -> FitFigures.errorsByTenor(in.fits()))
                .add("error-history", "Fitting errors through time", ON_REQUEST, in -> FitFigures.errorHistory(in.fits(), in.tenor()))
                .add("parameters", "Parameters", ON_REQUEST, in -> FitTables.parametersSideBySide(in.fits()))
                .add("residual-map", "Residuals by date and tenor", ON_REQUEST, in -> DiagnosticExhibits.heatMap(in.focus()))
                .add("residuals", "Residuals", ON_REQUEST, in -> DiagnosticExhibits.residuals(List.of(in.focus())))
                .add("against-data", "A factor against the data", ON_REQUEST, in -> DiagnosticExhibits.againstData(in.fits(), Math.min(in.get(Settings.FACTOR), FittedModel.mostFactors(in.fits()) - 1), in.get(Settings.SMOOTHED)))
                .add("factor-statistics", "Factor statistics", ON_REQUEST, in -> DiagnosticExhibits.factorStatistics(in.fits(), in.get(Settings.SMOOTHED)))
                .add("starts", "Where each start ended", ON_REQUEST, in -> DiagnosticExhibits.starts(in.fits()))
                .add("bound-profile", "Likelihood against the bound", ON_REQUEST, in -> DiagnosticExhibits.boundProfile(in.bounded(), BoundProfile.of(in.bounded(), in.progress())));
    }

    private static Page shadowRate() {
        return new Page("Shadow rate")
                .add("shadow-rates", "Shadow and short rates", ALWAYS, in -> ShadowRateExhibits.shadowRates(in.fits()))
                .add("term-premium", "Term premium", ALWAYS, in -> ShadowRateExhibits.termPremium(in.fits(), in.tenor()))
                .add("decomposition", "A yield in two parts", ON_REQUEST, in -> ShadowRateExhibits.decomposition(in.focus(), in.tenor()))
                .add("rates-on-date", "Rates on the date", ALWAYS, in -> ShadowRateExhibits.onDate(in.fits(), in.date(), in.tenor()))
                .add("short-rate-paths", "The short rate's outlook", ON_REQUEST, in -> ShortRateExhibits.paths(in.outlooks.get()))
                .add("lift-off", "Lift-off", ON_REQUEST, in -> ShortRateExhibits.liftOff(in.outlooks.get()))
                .add("volatility", "Model and realised volatility", ON_REQUEST, in -> ShortRateExhibits.volatility(in.fits(), in.study().data().unsampled(), in.tenor(), in.progress()))
                .add("pricers-by-tenor", "Pricing errors by tenor", ON_REQUEST, in -> PricerExhibits.byTenor(in.pricers.get()))
                .add("pricers-through-time", "Pricing errors through time", ON_REQUEST, in -> PricerExhibits.throughTime(new ByModel<>(in.bounded(), PricerComparison.throughTime((OptionPricedFit) in.bounded().fit(), in.tenor(), in.progress()))));
    }

    private static Page forecast() {
        return new Page("Forecast")
                .add("fan", "Forecast fans", ALWAYS, in -> ForecastExhibits.fans(in.fans.get(), in.tenor()))
                .add("percentiles", "Percentiles", ALWAYS, in -> ForecastExhibits.percentiles(in.fans.get(), in.tenor()))
                .add("mean-median", "Mean and median", ON_REQUEST, in -> ForecastExhibits.meansAndMedians(in.fans.get(), in.tenor()))
                .add("histogram", "Histogram at a horizon", ON_REQUEST, in -> ForecastExhibits.histogram(in.fans.get(), in.tenor(), Tenor.ofMonths(in.get(Settings.HISTOGRAM_MONTHS))));
    }

    private static Page sharpe() {
        return new Page("Sharpe")
                .add("sharpe-ratios", "Sharpe ratio through time", ALWAYS, in -> SharpeExhibits.ratios(in.returns.get(), Holding.of(in.tenor())))
                .add("sharpe-by-maturity", "Sharpe ratios by maturity", ALWAYS, in -> SharpeExhibits.termStructure(in.returns.get(), in.date()))
                .add("excess-returns", "Expected excess return", ON_REQUEST, in -> SharpeExhibits.excessReturns(in.returns.get(), Holding.of(in.tenor())))
                .add("return-volatility", "Volatility of the return", ON_REQUEST, in -> SharpeExhibits.volatilities(in.returns.get(), Holding.of(in.tenor())))
                .add("portfolio-ratios", "A portfolio's Sharpe ratio", ON_REQUEST, in -> SharpeExhibits.ratios(in.returns.get(), in.get(Settings.HOLDING)))
                .add("portfolios-on-date", "Portfolios on the date", ON_REQUEST, in -> SharpeExhibits.onDate(in.returns.get(), Holding.PORTFOLIOS, in.date()))
                .add("realised-quantiles", "Realised Sharpe ratios", ON_REQUEST, in -> SharpeExhibits.realisedQuantiles(in.panel()))
                .add("volatility-forecasts", "Volatility forecasts", ON_REQUEST, in -> PremiumChecks.volatility(in.volatilityForecasts.get(), in.get(Settings.HOLDING_PERIOD), in.tenor()))
                .add("volatility-errors", "Errors of the volatility forecasts", ON_REQUEST, in -> PremiumChecks.volatilityErrors(in.volatilityForecasts.get()))
                .add("campbell-shiller", "Campbell-Shiller regressions", ON_REQUEST, in -> PremiumChecks.slopes(in.regressions.get(), in.focusAmong(in.fits())))
                .add("campbell-shiller-table", "Campbell-Shiller slopes", ON_REQUEST, in -> PremiumChecks.slopeTable(in.regressions.get()));
    }

    private static Page backtest() {
        return new Page("Backtest")
                .add("light-grid", "Traffic lights", ALWAYS, in -> BacktestTables.grid(in.verdicts.get()))
                .add("past-bands", "Past forecasts", ALWAYS, in -> BacktestFigures.bands(judged(in).model(), verdict(in).record()))
                .add("outcome-percentiles", "Where outcomes fell", ON_REQUEST, in -> BacktestFigures.percentiles(judged(in).model(), verdict(in).record()))
                .add("distance", "Distance against a true model's", ON_REQUEST, in -> BacktestFigures.distance(judged(in).model(), verdict(in), verdict(in).underTruth().orElseThrow(() -> new InputException("there are too few outcomes")), judged(in).result().metric()))
                .add("exceptions", "Exceptions", ON_REQUEST, in -> BacktestTables.exceptions(judged(in).model(), verdict(in).record()))
                .add("ratios", "RMSE against the random walk's", ALWAYS, in -> BacktestFigures.ratios(backtests(in), horizon(in)))
                .add("scores", "CRPS", ON_REQUEST, in -> BacktestFigures.scores(backtests(in), horizon(in)))
                .add("forecast-errors", "Forecast errors", ON_REQUEST, in -> BacktestTables.errors(backtests(in)))
                .add("light-table", "The numbers behind the lights", ON_REQUEST, in -> BacktestTables.lights(in.verdicts.get()));
    }

    private static Page marketRisk() {
        return new Page("Market risk")
                .add("risk", "VaR and ETL", WITH_PORTFOLIO, in -> RiskExhibits.risk(in.risk.get()).without("mean"))
                .add("loss-distribution", "Losses", WITH_PORTFOLIO, in -> RiskExhibits.distribution(in.risk.get(), false))
                .add("loss-tail", "The tail", ON_REQUEST, in -> RiskExhibits.distribution(in.risk.get(), true))
                .add("etl-by-position", "ETL by position", ON_REQUEST, in -> RiskExhibits.byPosition(in.risk.get()))
                .add("etl-by-factor", "ETL by factor", ON_REQUEST, in -> RiskExhibits.byFactor(in.risk.get()))
                .add("grids", "Grids against Monte Carlo", ON_REQUEST, in -> RiskExhibits.grids(GridComparison.of(in.risk.get(), in.progress())))
                .add("valued-positions", "Positions", ON_REQUEST, in -> PositionExhibits.positions(in.risk.get(), in.sensitivities.get()).without("type"))
                .add("durations", "Durations", ON_REQUEST, in -> in.get(Settings.FACTOR_DURATIONS) ? PositionExhibits.factorDurations(in.sensitivities.get()) : PositionExhibits.keyRates(in.risk.get().book(), in.sensitivities.get()))
                .add("key-rate-exposure", "Loss from 1 bp at each key rate", WITH_PORTFOLIO, in -> PositionExhibits.exposure(in.risk.get().book(), in.sensitivities.get()))
                .add("smooth-curve", "The smoothest curve", ON_REQUEST, in -> PositionExhibits.curve(in.risk.get().book()))
                .add("price-yield", "Callable bonds", ON_REQUEST, in -> PositionExhibits.priceYield(in.risk.get().book(), PriceYield.of(in.risk.get().book())))
                .add("breaches", "Breaches of VaR", ON_REQUEST, in -> BreachExhibits.counts(in.breaches.get()))
                .add("profit-and-loss", "Profit and loss", ON_REQUEST, in -> BreachExhibits.profits(in.breaches.get(), false))
                .add("profit-one-step", "Profit and loss one step ahead", ON_REQUEST, in -> BreachExhibits.profits(in.breaches.get(), true))
                .add("component-loadings", "Loadings of the components", ALWAYS, in -> ComponentExhibits.loadings(in.components.get(), false))
                .add("rotated-loadings", "Loadings after varimax", ON_REQUEST, in -> ComponentExhibits.loadings(in.components.get(), true))
                .add("eigenvalues", "Eigenvalues", ON_REQUEST, in -> ComponentExhibits.eigenvalues(in.components.get()))
                .add("explained", "Variance explained", ON_REQUEST, in -> ComponentExhibits.explained(in.components.get(), in.get(Settings.ROTATED_SHARES)))
                .add("volatility-history", "Volatility through time", ALWAYS, in -> VolatilityExhibits.history(in.varianceRules.get()))
                .add("volatility-by-tenor", "Volatility by tenor", ON_REQUEST, ReportPanes::volatilityByTenor)
                .add("volatility-by-horizon", "Volatility by horizon", ON_REQUEST, in -> VolatilityExhibits.byHorizon(in.varianceRules.get()))
                .add("variance-rules", "Variance rules compared", ON_REQUEST, in -> VolatilityExhibits.rulesInBrief(in.varianceRules.get(), in.get(Settings.RISK).days()))
                .add("changes", "Changes from date to date", ON_REQUEST, in -> VolatilityExhibits.changes(in.changes.get()));
    }

    private static Page cost() {
        return new Page("Cost-at-Risk")
                .add("side-by-side", "Strategies and models", WITH_PORTFOLIO, in -> CostTables.sideBySide(in.costs.get(), in.comparedYear()))
                .add("cost-fan", "Annual cost", WITH_PORTFOLIO, in -> CostFigures.fanByModel(in.costs.get(), in.strategy(), in.focusCosts().stressed(in.strategy(), in.get(Settings.STRESSES), in.study().data().imported().zeroRates()), in.focus()))
                .add("cost-measures", "Cost-at-Risk", WITH_PORTFOLIO, in -> CostFigures.measures(in.costs.get(), in.strategy()))
                .add("cost-table", "Cost-at-Risk by year", WITH_PORTFOLIO, in -> CostTables.byYear(in.costs.get(), in.strategy()))
                .add("cost-centre", "Centre of the scenarios", WITH_PORTFOLIO, in -> ScenarioExhibits.centre(in.costs.get(), in.get(Settings.SIMULATION).centre()))
                .add("strategy-fans", "Annual cost by strategy", WITH_PORTFOLIO, in -> CostFigures.fanByStrategy(in.focusCosts()))
                .add("cost-histogram", "Cost in one year", ON_REQUEST, in -> CostFigures.histogram(in.focusCosts(), in.comparedYear()))
                .add("cost-difference", "Difference between two strategies", ON_REQUEST, in -> CostFigures.difference(in.costs.get(), in.strategy(), versus(in), in.comparedYear()))
                .add("duration", "Duration and average times", WITH_PORTFOLIO, in -> StructureExhibits.times(in.focusCosts()))
                .add("refinancing", "Debt that matures or refixes", ON_REQUEST, in -> StructureExhibits.shares(in.focusCosts()))
                .add("indicators", "Portfolio indicators", ON_REQUEST, in -> StructureExhibits.indicators(List.of(in.focusCosts())).without("model"))
                .add("exposure", "Swap exposure", ON_REQUEST, in -> StructureExhibits.exposureByYear(in.focusCosts(), in.progress()))
                .add("frontier", "Cost against risk", ON_REQUEST, in -> FrontierExhibits.scatter(in.frontier.get()))
                .add("efficient", "Efficient strategies", ON_REQUEST, in -> FrontierExhibits.efficient(in.frontier.get()))
                .add("savings", "What the search saves", ON_REQUEST, in -> FrontierExhibits.savings(List.of(in.frontier.get())).without("model"))
                .add("redemptions", "Redemption profile", WITH_PORTFOLIO, in -> StructureExhibits.redemptions(in.portfolio(), in.panel().lastDate()));
    }

    private static Figure volatilityByTenor(Analyses in) {
        RiskSettings settings = in.get(Settings.RISK);
        CurveHistory history = in.changes.get();
        return VolatilityExhibits.byTenor(TenorVolatility.of(history, settings.dynamics().volatility().withRivals(false), history.tenors(), in.progress()), settings.days());
    }

    private static ByModel<Verdicts> judged(Analyses in) {
        List<ByModel<Verdicts>> all = in.verdicts.get();
        return all.get(in.focusAmong(all.stream().map(ByModel::model).toList()));
    }

    private static Tenor horizon(Analyses in) {
        List<Tenor> horizons = in.get(Settings.BACKTEST).horizons();
        return horizons.contains(in.get(Settings.BACKTEST_HORIZON)) ? in.get(Settings.BACKTEST_HORIZON) : Collections.min(horizons);
    }

    private static Verdict verdict(Analyses in) {
        Verdict verdict = judged(in).result().at(horizon(in), in.tenor());
        if (verdict.record().outcomes().isEmpty()) {
            throw new InputException("the " + in.tenor() + " yield was never observed at both ends of a forecast");
        }
        return verdict;
    }

    private static List<ByModel<Backtest>> backtests(Analyses in) {
        return ByModel.map(in.verdicts.get(), Verdicts::backtest);
    }

    /** The index of the strategy that the selected one is compared with. */
    private static int versus(Analyses in) {
        List<Strategy> all = in.get(Settings.STRATEGIES);
        return IntStream.range(0, all.size()).filter(index -> index != in.strategy()).boxed()
                .min(Comparator.comparing(index -> !all.get(index).name().equals(in.get(Settings.VERSUS))))
                .orElseThrow(() -> new InputException("it needs a second strategy"));
    }
}
