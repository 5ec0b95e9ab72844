package org.curvedesk.debt.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.CurrencyBaseline;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.economy.RepeatedPath;
import org.curvedesk.debt.issuance.UsualSupply;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.macro.MacroModel;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** A portfolio and the analyst's assumptions on one model's scenarios: all that strategies are compared on. */
public final class DebtModel {
    private static final int FEWEST_IN_TAIL = 10;

    /** Days by which a month's last curve may precede its last day. */
    private static final int LONG_WEEKEND = 4;

    /** Enough for the shares of a variance to be good to a point or two. */
    private static final int MOST_FOR_SOURCES = 16 * CurvePaths.BLOCK;

    final OpeningDebt opening;
    final NewDebt newDebt;
    final DebtScenarios centre;

    /** Null without a supply effect. */
    final @Nullable UsualSupply supply;

    private final Portfolio listed;

    private final CarSettings settings;
    private final Market market;
    private final Baseline baseline;
    private final DebtScenarios scenarios;
    private final DebtScenarios fresh;
    private final Map<RiskSource, DebtScenarios> bySource = new EnumMap<>(RiskSource.class);

    public DebtModel(Portfolio portfolio, CarSettings settings, Market market) {
        this(portfolio, settings, market, EnumSet.allOf(RiskSource.class));
    }

    /** Strategies are compared with only these sources of risk on. */
    public DebtModel(Portfolio portfolio, CarSettings settings, Market market, Set<RiskSource> sources) {
        this.settings = settings;
        this.market = market;
        baseline = Baseline.of(settings, portfolio.currencies(), market.timeline(), market.centre());
        opening = new OpeningDebt(portfolio, baseline, market.centreAt(0));
        newDebt = new NewDebt(baseline, market.rates.coupons);
        Set<RiskSource> all = EnumSet.allOf(RiskSource.class);
        centre = certain(market.centreRates, MarketShock.NONE);
        scenarios = drawn(market.rates, market.seed, sources);
        fresh = drawn(market.freshRates(), market.seed + 1, sources);
        int few = Math.min(MOST_FOR_SOURCES, market.paths().paths());
        RateScenarios still = market.rates.on(new RepeatedPath(market.centre(), few));
        for (RiskSource source : all) {
            RateScenarios rates = source == RiskSource.RATES ? market.rates : still;
            bySource.put(source, drawn(rates, market.seed, Set.of(source)));
        }
        listed = portfolio;
        settings.demand().names().forEach(settings::instrument);
        supply = settings.demand().supply().equals(SupplyEffect.NONE) ? null : usualSupply();
    }

    private UsualSupply usualSupply() {
        Current current = Current.of(portfolio(), market.timeline().valuation(), settings.instruments());
        Plan usual = with(current.definedIn(settings).with(Demand.UNLIMITED)).plan(current.strategy());
        return new UsualSupply(settings, market.timeline(), market.centreAt(0), debt(), usual.sold());
    }

    /** The same debt and paths under other assumptions, for whose tenors the market must have rates. */
    public DebtModel with(CarSettings next) {
        return new DebtModel(listed, next, market);
    }

    private DebtScenarios drawn(RateScenarios rates, long seed, Set<RiskSource> sources) {
        return with(rates, new DebtScenarios.Randomness(settings.economy().macro(), seed, sources, MarketShock.NONE));
    }

    private DebtScenarios certain(RateScenarios rates, MarketShock shock) {
        return with(rates, new DebtScenarios.Randomness(MacroModel.CERTAIN, 0, Set.of(), shock));
    }

    private DebtScenarios with(RateScenarios rates, DebtScenarios.Randomness randomness) {
        List<Tenor> linkers = settings.instruments().stream()
                .filter(terms -> terms.type() == NewInstrument.Type.INDEX_LINKED)
                .map(NewInstrument::tenor)
                .distinct()
                .toList();
        return new DebtScenarios(rates, baseline, market.centre(), linkers, randomness);
    }

    /** The paths on which strategies are compared. */
    public DebtScenarios scenarios() {
        return scenarios;
    }

    /** Paths that no search has seen. */
    public DebtScenarios freshScenarios() {
        return fresh;
    }

    /** The same paths, or the first few thousand of them, with only one source of risk left on. */
    public DebtScenarios only(RiskSource source) {
        return requireNonNull(bySource.get(source));
    }

    /** One path of yields. The economy answers them, and has no shocks of its own. */
    DebtScenarios along(SinglePath path) {
        return drawn(market.rates.on(path), 0, Set.of());
    }

    /** The same for a stress. The deficit does not answer: it would take a rise in rates for a boom, and repay the debt. */
    public DebtScenarios stressed(SinglePath path) {
        return with(
                market.rates.on(path),
                new DebtScenarios.Randomness(
                        settings.economy().macro().withSteadyDeficit(), 0, Set.of(), MarketShock.NONE));
    }

    /** The centre and the baseline with a shock, which the economy does not answer. */
    public DebtScenarios under(MarketShock shock) {
        Timeline timeline = market.timeline();
        SinglePath path = SinglePath.of(
                timeline.curves(),
                curve -> years -> market.centre().at(curve).rate(years) + shock.ratesAt(curve, timeline));
        return certain(market.rates.on(path), shock);
    }

    /** What is outstanding at the last curve. */
    public Portfolio portfolio() {
        return opening.portfolio;
    }

    public CarSettings settings() {
        return settings;
    }

    /** The opening debt. */
    public double debt() {
        return opening.portfolio.debt();
    }

    public MoneyUnit unit() {
        return opening.portfolio.unit();
    }

    public Market market() {
        return market;
    }

    /** Runs the strategies together, so that scenarios that are not kept are drawn only once. */
    public List<CostAtRisk> run(List<Strategy> strategies, Progress progress) {
        List<Plan> plans = strategies.stream().map(this::plan).toList();
        List<Totals> totals = Totals.all(plans, scenarios, progress);
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new CostAtRisk(this, plans.get(i), totals.get(i)))
                .toList();
    }

    public Plan plan(Strategy strategy) {
        return plan(strategy, (plan, year) -> true).orElseThrow();
    }

    /** Empty as soon as a year fails the test, which may ask for that year's need and sales. */
    public Optional<Plan> plan(Strategy strategy, BiPredicate<Plan, Integer> yearPasses) {
        try {
            return Plan.of(strategy, this, yearPasses);
        } catch (InputException e) {
            throw e.at("strategy " + strategy.name());
        }
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(opening.warnings);
        for (CurrencyBaseline currency : baseline.currencies()) {
            currency.warning().ifPresent(warnings::add);
            if (settings.economy().macro().isCertain() && currency.currency().volatility() == null) {
                warnings.add(
                        "The price of " + currency.currency().code()
                                + " is not simulated, so the risk of debt in it is understated. Choose an economy, or give it a volatility.");
            }
        }
        if (settings.demand().supply().stock() > 0 && !settings.economy().hasGdp()) {
            warnings.add(
                    "The supply effect is measured against GDP, which is not given, so the debt stands in for it.");
        }
        LocalDate reach =
                market.longestObserved().after(market.timeline().valuation()).plusDays(15);
        long beyond = opening.portfolio.positions().stream()
                .filter(position -> position.type() != InstrumentType.FLOATING
                        && !position.isForeign()
                        && position.maturity()
                                .date(market.timeline().valuation())
                                .isAfter(reach))
                .count();
        if (beyond > 0) {
            warnings.add(
                    "The portfolio has " + Words.count(beyond, "position") + " longer than the data's longest tenor, "
                            + market.longestObserved() + ": durations and market values rest on extrapolated rates.");
        }
        if ((1 - settings.level()) * market.paths().paths() < FEWEST_IN_TAIL) {
            warnings.add(Words.format(
                    "Fewer than %d paths lie beyond the %s level, so the CaR figures are rough and their standard errors too small. Use at least %,.0f paths.",
                    FEWEST_IN_TAIL,
                    Words.percent(settings.level()),
                    Math.ceil(FEWEST_IN_TAIL / (1 - settings.level()) - 1e-6)));
        }
        Timeline timeline = market.timeline();
        long days = ChronoUnit.DAYS.between(timeline.valuation(), timeline.date(timeline.lead()));
        if (days > LONG_WEEKEND) {
            warnings.add("Year 1 begins after " + timeline.date(timeline.lead()) + "; the cost of the "
                    + Words.count(days, "day") + " before is in no year.");
        }
        return warnings;
    }
}
