package org.curvedesk.study;

import static org.curvedesk.study.Setting.Role.VIEW;
import static org.curvedesk.study.Setting.Role.WORK;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.budget.BudgetLine;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Stress;
import org.curvedesk.instrument.Cap;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.numerics.Span;
import org.curvedesk.series.FactorAnalysis;

/** All that a study holds beside its data and models. A setting that was never given has its usual value. */
public final class Settings {
    public static final Setting<Optional<Portfolio>> PORTFOLIO = new Setting<>("portfolio", WORK, Optional.empty()) {};
    public static final Setting<List<Strategy>> STRATEGIES = new Setting<>(
            "strategies",
            WORK,
            List.of(
                    starter("Balanced", Map.of("3M", 0.2, "2Y", 0.25, "5Y", 0.2, "10Y", 0.35)),
                    starter("Short", Map.of("3M", 0.4, "1Y", 0.2, "2Y", 0.3, "5Y", 0.1)))) {};
    public static final Setting<CarSettings> COST = new Setting<>("cost", WORK, CarSettings.DEFAULT) {};
    public static final Setting<List<Stress>> STRESSES = new Setting<>("stresses", WORK, List.of()) {};
    /** Empty for the usual tenors that the data reach. */
    public static final Setting<Optional<FrontierSettings>> FRONTIER =
            new Setting<>("frontier", WORK, Optional.empty()) {};

    /** Those that differ from the customary ones. */
    public static final Setting<Map<BudgetLine, Double>> THRESHOLDS = new Setting<>("thresholds", WORK, Map.of()) {};

    public static final Setting<List<MarketShock>> SHOCKS = new Setting<>("shocks", WORK, MarketShock.STANDARD) {};
    public static final Setting<BudgetLine> BUDGET_LINE = new Setting<>("budgetLine", VIEW, BudgetLine.DEBT_GDP) {};
    public static final Setting<PathMeasure> SHOCKED = new Setting<>("shocked", VIEW, PathMeasure.INTEREST_GDP) {};
    public static final Setting<DebtProfile.Scope> DEBT_SCOPE =
            new Setting<>("debtScope", VIEW, DebtProfile.Scope.TOTAL) {};

    public static final Setting<ScenarioSettings> SIMULATION =
            new Setting<>("simulation", WORK, ScenarioSettings.DEFAULT) {};
    public static final Setting<BacktestChoices> BACKTEST = new Setting<>("backtest", WORK, BacktestChoices.USUAL) {};
    public static final Setting<CostOrigins> COST_ORIGINS = new Setting<>("costOrigins", WORK, CostOrigins.USUAL) {};
    public static final Setting<RiskSettings> RISK = new Setting<>("risk", WORK, RiskSettings.DEFAULT) {};
    public static final Setting<RiskBacktest.Plan> RISK_BACKTEST =
            new Setting<>("riskBacktest", WORK, RiskBacktest.Plan.DEFAULT) {};
    public static final Setting<Optional<QuoteFile>> PRICES = new Setting<>("prices", WORK, Optional.empty()) {};
    public static final Setting<Optional<QuoteFile>> PREPAYMENTS =
            new Setting<>("prepayments", WORK, Optional.empty()) {};
    public static final Setting<Optional<QuoteFile>> CAPS = new Setting<>("caps", WORK, Optional.empty()) {};
    public static final Setting<Cap.Quoting> CAP_QUOTING = new Setting<>("capQuoting", WORK, Cap.Quoting.BLACK) {};

    /** Whether callable bonds take the volatility that caps imply, if there are any, and not the assumed one. */
    public static final Setting<Boolean> IMPLIED = new Setting<>("implied", WORK, true) {};

    /** The same for the parameters that a prepayment history gives. */
    public static final Setting<Boolean> CALIBRATED = new Setting<>("calibrated", WORK, true) {};

    /** The id of the bond whose prices are shown; empty for all. */
    public static final Setting<String> PRICED_BOND = new Setting<>("pricedBond", VIEW, "") {};

    /** Those that the study's own yields are compared with. */
    public static final Setting<List<YieldMarket>> MARKETS = new Setting<>("markets", WORK, List.of()) {};

    /** Whether markets are compared only over the span that all of them have. */
    public static final Setting<Boolean> COMMON_SPAN = new Setting<>("commonSpan", WORK, false) {};

    public static final Setting<String> REPORT_TITLE = new Setting<>("reportTitle", WORK, "Yield curves and debt") {};
    /** The panes' ids; empty for the usual ones. */
    public static final Setting<List<String>> REPORT_PANES = new Setting<>("reportPanes", WORK, List.of()) {};

    public static final Setting<String> PAGE = new Setting<>("page", VIEW, "Overview") {};
    /** By page, the name of its view. */
    public static final Setting<Map<String, String>> VIEWS = new Setting<>("views", VIEW, Map.of()) {};

    public static final Setting<Optional<LocalDate>> PINNED = new Setting<>("pinned", VIEW, Optional.empty()) {};
    public static final Setting<Tenor> TENOR = new Setting<>("tenor", VIEW, Tenor.ofYears(10)) {};
    /** In days since 1970. */
    public static final Setting<Optional<Span>> ZOOM = new Setting<>("zoom", VIEW, Optional.empty()) {};
    /** The name of the model that is shown where only one can be. */
    public static final Setting<String> FOCUS = new Setting<>("focus", VIEW, "") {};

    public static final Setting<Boolean> SMOOTHED = new Setting<>("smoothed", VIEW, false) {};
    public static final Setting<Integer> FACTOR = new Setting<>("factor", VIEW, 0) {};
    /** Empty for the usual threshold of the data. */
    public static final Setting<Optional<Double>> LIFT_OFF = new Setting<>("liftOff", VIEW, Optional.empty()) {};

    public static final Setting<Integer> FORECAST_YEARS = new Setting<>("forecastYears", VIEW, 10) {};
    public static final Setting<Integer> HISTOGRAM_MONTHS = new Setting<>("histogramMonths", VIEW, 12) {};
    public static final Setting<Tenor> HOLDING_PERIOD = new Setting<>("holdingPeriod", VIEW, Tenor.ofYears(1)) {};
    public static final Setting<Holding> HOLDING = new Setting<>("holding", VIEW, Holding.PORTFOLIOS.get(0)) {};
    public static final Setting<Tenor> PREMIUM_REFIT = new Setting<>("premiumRefit", VIEW, Tenor.ofYears(1)) {};
    public static final Setting<Tenor> BACKTEST_HORIZON = new Setting<>("backtestHorizon", VIEW, Tenor.ofYears(1)) {};
    public static final Setting<FactorAnalysis.Of> COMPONENTS_OF =
            new Setting<>("componentsOf", VIEW, FactorAnalysis.Of.CHANGES) {};
    /** Empty for Kaiser's rule. */
    public static final Setting<OptionalInt> COMPONENTS = new Setting<>("components", VIEW, OptionalInt.empty()) {};

    public static final Setting<Boolean> ROTATED_SHARES = new Setting<>("rotatedShares", VIEW, false) {};
    public static final Setting<Boolean> FACTOR_DURATIONS = new Setting<>("factorDurations", VIEW, true) {};
    /** The index of the strategy that is shown and edited. */
    public static final Setting<Integer> STRATEGY = new Setting<>("strategy", VIEW, 0) {};
    /** The name of the menu's strategy that is shown. */
    public static final Setting<String> MENU_ITEM = new Setting<>("menuItem", VIEW, "") {};

    /** The name of the strategy that it is compared with. */
    public static final Setting<String> VERSUS = new Setting<>("versus", VIEW, "") {};
    /** Beyond the horizon it means the last year. */
    public static final Setting<Integer> COMPARED_YEAR = new Setting<>("comparedYear", VIEW, Integer.MAX_VALUE) {};

    public static final Setting<PathChoice> LEDGER_PATH = new Setting<>("ledgerPath", VIEW, PathChoice.USUAL) {};

    /** The decay whose loadings are drawn. */
    public static final Setting<Double> LAMBDA = new Setting<>("lambda", VIEW, NelsonSiegel.USUAL_DECAY) {};

    public static final Setting<Integer> STUDY_SAMPLES =
            new Setting<>("studySamples", VIEW, SharpeStudy.USUAL_SAMPLES) {};

    /** Whether the simulation study fits the ticked models, and not the paper's. */
    public static final Setting<Boolean> STUDY_OF_TICKED = new Setting<>("studyOfTicked", VIEW, false) {};

    /** The date under the pointer. */
    public static final Setting<Optional<LocalDate>> HOVERED = Setting.passing(Optional.empty());

    /** The study that this one is compared with: the one before its data were reloaded, or one from a file. */
    public static final Setting<Optional<Study>> EARLIER = Setting.passing(Optional.empty());

    /** All that are saved; so they are declared above this line. */
    public static final List<Setting<?>> ALL = List.copyOf(Setting.SAVED);

    public static final Settings USUAL = new Settings(Map.of());

    private final Map<Setting<?>, Object> values;

    private final Consumer<Setting<?>> watcher;

    private Settings(Map<Setting<?>, Object> values) {
        this(values, setting -> {});
    }

    private Settings(Map<Setting<?>, Object> values, Consumer<Setting<?>> watcher) {
        this.values = values;
        this.watcher = watcher;
    }

    /** The same settings, which tell of each one that is read. */
    Settings watched(Consumer<Setting<?>> by) {
        return new Settings(values, by);
    }

    private static Strategy starter(String name, Map<String, Double> shares) {
        return Strategy.of(
                name,
                shares.entrySet().stream()
                        .collect(Collectors.toMap(share -> Tenor.parse(share.getKey()), Map.Entry::getValue)));
    }

    @SuppressWarnings("unchecked") // with() is the only way in
    public <T> T get(Setting<T> setting) {
        watcher.accept(setting);
        return (T) values.getOrDefault(setting, setting.usual());
    }

    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> next = new HashMap<>(values);
        next.put(setting, value);
        return new Settings(Map.copyOf(next));
    }

    public <T> Settings changed(Setting<T> setting, UnaryOperator<T> change) {
        return with(setting, change.apply(get(setting)));
    }

    /** Those that have been given a value. */
    public Set<Setting<?>> given() {
        return values.keySet();
    }

    /** With one more strategy, selected, as "stem 1", "stem 2" or the next free number. */
    public Settings adding(Strategy strategy, String stem) {
        List<Strategy> all = get(STRATEGIES);
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + " " + n)
                .filter(each -> all.stream().noneMatch(other -> other.name().equals(each)))
                .findFirst()
                .orElseThrow();
        return with(
                        STRATEGIES,
                        Stream.concat(all.stream(), Stream.of(strategy.named(name)))
                                .toList())
                .with(STRATEGY, all.size());
    }
}
