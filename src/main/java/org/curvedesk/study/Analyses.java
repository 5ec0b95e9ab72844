package org.curvedesk.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.marketrisk.Sensitivities;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorAnalysis;
import org.curvedesk.series.TenorVolatility;

/** The results of a fitted study under its own settings, each computed when it is first asked for. For one thread. */
public final class Analyses {
    private final Study study;
    private final Progress progress;
    private final Set<String> warnings = new LinkedHashSet<>();

    public final Once<List<ByModel<Fan>>> fans = new Once<>(this::simulateFans);
    public final Once<List<ByModel<ShortRateOutlook>>> outlooks = new Once<>(this::simulateShortRate);
    public final Once<ByModel<PricerComparison>> pricers = new Once<>(this::comparePricers);
    public final Once<List<ByModel<ExpectedReturns>>> returns = new Once<>(this::expectReturns);
    public final Once<List<ByModel<List<VolatilityForecast>>>> volatilityForecasts =
            new Once<>(this::forecastVolatility);
    public final Once<List<ByModel<CampbellShiller>>> regressions = new Once<>(this::regress);
    public final Once<List<ByModel<Verdicts>>> verdicts;
    public final Once<CurveHistory> changes = new Once<>(this::measureChanges);
    public final Once<FactorAnalysis> components = new Once<>(this::findComponents);
    public final Once<List<TenorVolatility>> varianceRules = new Once<>(this::compareRules);
    public final Once<ValueAtRisk> risk = new Once<>(this::measureRisk);
    public final Once<List<Sensitivities>> sensitivities =
            new Once<>(() -> risk.get().sensitivities());
    public final Once<RiskBacktest> breaches = new Once<>(this::backtestRisk);
    public final Once<List<ModelCosts>> costs = new Once<>(this::simulateCosts);
    public final Once<CheckedFrontier> frontier = new Once<>(this::searchFrontier);

    /** {@code judged} is the backtest of the study's fits under its settings, if that is known already. */
    public Analyses(Study study, Optional<List<ByModel<Verdicts>>> judged, Progress progress) {
        this.study = study;
        this.progress = progress;
        verdicts = new Once<>(() -> {
            List<ByModel<Verdicts>> found = judged.orElseGet(this::backtest);
            found.forEach(each ->
                    warnings.addAll(each.model().named(each.result().backtest().warnings())));
            return found;
        });
        warnings.addAll(study.data().warnings());
        study.fits().forEach(model -> warnings.addAll(model.warnings()));
    }

    public Study study() {
        return study;
    }

    public <T> T get(Setting<T> setting) {
        return study.settings().get(setting);
    }

    public Progress progress() {
        return progress;
    }

    /** Of all that has been computed so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public YieldPanel panel() {
        return study.data().panel();
    }

    public Tenor tenor() {
        return panel().nearestTenor(get(Settings.TENOR).years());
    }

    /** The index of the pinned date, or else of the last. */
    public int date() {
        return get(Settings.PINNED).map(panel()::nearest).orElse(panel().size() - 1);
    }

    public List<FittedModel> fits() {
        return some(study.fits(), "no ticked model has a fit");
    }

    /** The index of the model in focus among these, or else of the last. */
    public int focusAmong(List<FittedModel> models) {
        return FittedModel.indexOrLast(models, get(Settings.FOCUS));
    }

    public FittedModel focus() {
        return fits().get(focusAmong(fits()));
    }

    /** The focus among the models whose bound is priced as an option. */
    public FittedModel bounded() {
        List<FittedModel> models = some(FittedModel.optionPriced(fits()), "it needs a shadow-rate model");
        return models.get(focusAmong(models));
    }

    public Portfolio portfolio() {
        Portfolio portfolio = get(Settings.PORTFOLIO).orElseThrow(() -> new InputException("it needs a portfolio"));
        warnings.addAll(portfolio.notes());
        return portfolio;
    }

    /** The costs under the model in focus. */
    public ModelCosts focusCosts() {
        return costs.get().get(focusAmong(fits()));
    }

    public int strategy() {
        return Math.max(
                0, Math.min(get(Settings.STRATEGY), get(Settings.STRATEGIES).size() - 1));
    }

    public int comparedYear() {
        return Math.min(get(Settings.COMPARED_YEAR), get(Settings.COST).years());
    }

    private static <T> List<T> some(List<T> items, String ifNone) {
        if (items.isEmpty()) {
            throw new InputException(ifNone);
        }
        return items;
    }

    private <T> List<ByModel<T>> each(BiFunction<FittedModel, Progress, T> work, Function<T, List<String>> warned) {
        List<ByModel<T>> found = ByModel.each(fits(), progress, work);
        found.forEach(each -> warnings.addAll(each.model().named(warned.apply(each.result()))));
        return found;
    }

    private List<ByModel<Fan>> simulateFans() {
        List<Tenor> months = Fan.everyMonth(12 * get(Settings.FORECAST_YEARS));
        return each(
                (model, step) ->
                        Fan.simulate(model.fit(), date(), List.of(tenor()), months, get(Settings.SIMULATION), step),
                Fan::warnings);
    }

    private List<ByModel<ShortRateOutlook>> simulateShortRate() {
        double threshold = get(Settings.LIFT_OFF).orElse(ShortRateOutlook.usualThreshold(panel()));
        return ByModel.each(
                fits(),
                progress,
                (model, step) -> ShortRateOutlook.simulate(
                        model.fit(), date(), ShortRateOutlook.USUAL_MONTHS, threshold, get(Settings.SIMULATION), step));
    }

    private ByModel<PricerComparison> comparePricers() {
        return new ByModel<>(
                bounded(), PricerComparison.byTenor((OptionPricedFit) bounded().fit(), date(), progress));
    }

    private List<ByModel<ExpectedReturns>> expectReturns() {
        Tenor horizon = get(Settings.HOLDING_PERIOD);
        warnings.addAll(ExpectedReturns.warnings(panel(), horizon, List.of(Holding.of(tenor()))));
        return ByModel.each(
                fits(),
                progress,
                (model, step) ->
                        ExpectedReturns.of(model.fit(), horizon, Holding.usual(panel().longestTenor(), tenor()), step));
    }

    private List<ByModel<List<VolatilityForecast>>> forecastVolatility() {
        List<Tenor> tenors = VolatilityForecast.usualTenors(panel(), tenor());
        return ByModel.each(
                fits(),
                progress,
                (model, step) -> VolatilityForecast.of(
                        model.fit(), study.data().unsampled(), SharpeStudy.HORIZONS, tenors, step));
    }

    private List<ByModel<CampbellShiller>> regress() {
        return each(
                (model, step) -> model.choice().campbellShiller(panel(), get(Settings.PREMIUM_REFIT), step),
                CampbellShiller::warnings);
    }

    /** One model's failure leaves the others' lights on. */
    private List<ByModel<Verdicts>> backtest() {
        BacktestSettings settings = get(Settings.BACKTEST).on(panel(), get(Settings.SIMULATION));
        Judge judge = new Judge(get(Settings.BACKTEST).metric());
        List<ByModel<Verdicts>> judged = new ArrayList<>();
        for (FittedModel model : fits()) {
            try {
                judged.add(new ByModel<>(
                        model, judge.judge(model.choice().backtest(panel(), settings, progress), progress)));
            } catch (InputException e) {
                warnings.add("There is no backtest of " + e.getMessage() + ".");
            }
        }
        return some(judged, "no model could be backtested");
    }

    private CurveHistory measureChanges() {
        CurveHistory history = CurveHistory.of(
                study.data().unsampled(), get(Settings.RISK).dynamics().changes());
        warnings.addAll(history.notes());
        return history;
    }

    private FactorAnalysis findComponents() {
        return FactorAnalysis.run(
                changes.get(),
                get(Settings.COMPONENTS_OF),
                get(Settings.RISK).dynamics().matrix(),
                get(Settings.COMPONENTS));
    }

    private List<TenorVolatility> compareRules() {
        return TenorVolatility.of(
                changes.get(),
                get(Settings.RISK).dynamics().volatility().withRivals(true),
                List.of(changes.get().nearest(tenor())),
                progress);
    }

    private ValueAtRisk measureRisk() {
        Portfolio portfolio = portfolio();
        RiskSettings settings = get(Settings.RISK);
        ValueAtRisk found = new ValueAtRisk(
                settings.dynamics().estimate(study.data().unsampled(), progress), portfolio, settings, progress);
        warnings.addAll(found.warnings());
        return found;
    }

    private RiskBacktest backtestRisk() {
        RiskBacktest found = RiskBacktest.run(
                study.data().unsampled(), portfolio(), get(Settings.RISK), get(Settings.RISK_BACKTEST), progress);
        warnings.addAll(found.warnings());
        return found;
    }

    private List<ModelCosts> simulateCosts() {
        List<ModelCosts> found = new CostStudy()
                .run(
                        new CostStudy.Inputs(
                                fits(),
                                portfolio(),
                                get(Settings.COST),
                                get(Settings.SIMULATION),
                                Set.copyOf(CostStudy.USUAL_TENORS)),
                        get(Settings.STRATEGIES),
                        progress);
        found.forEach(each -> warnings.addAll(each.warnings()));
        return found;
    }

    private CheckedFrontier searchFrontier() {
        FrontierSettings settings = get(Settings.FRONTIER).orElse(FrontierSettings.usual(panel().longestTenor()));
        Frontier found = Frontier.search(
                focusCosts().debt(), settings, get(Settings.SIMULATION).seed(), progress);
        warnings.addAll(found.warnings());
        return new CheckedFrontier(focus(), found, found.compare(get(Settings.STRATEGIES), progress));
    }
}
