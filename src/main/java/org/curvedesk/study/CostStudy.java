package org.curvedesk.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;

/** Runs strategies under several models, and remembers scenarios and results: a changed strategy costs only itself. */
public final class CostStudy {
    /** The tenors that have a slider. Their rates are always simulated, so that moving one needs no new scenarios. */
    public static final List<Tenor> USUAL_TENORS = Stream.of(
                    "3M", "6M", "1Y", "2Y", "3Y", "5Y", "7Y", "10Y", "15Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    private final Memo<MarketKey, Market> markets = new Memo<>();
    private final Memo<DebtKey, Runs> debts = new Memo<>();

    /**
     * All that the costs depend on, apart from the strategies.
     *
     * @param tenors rates to have ready beyond those that the strategies need
     */
    public record Inputs(
            List<FittedModel> models,
            Portfolio portfolio,
            CarSettings settings,
            ScenarioSettings simulation,
            Set<Tenor> tenors) {}

    private record MarketKey(
            FittedModel model, Timeline timeline, Set<Tenor> tenors, Coupons coupons, ScenarioSettings simulation) {}

    private record DebtKey(Market market, Portfolio portfolio, CarSettings settings) {}

    private record Runs(DebtModel debt, Map<Strategy, CostAtRisk> known) {}

    /** One result for each model. Safe to call from several threads. */
    public List<ModelCosts> run(Inputs inputs, List<Strategy> strategies, Progress progress) {
        Strategy.requireDistinct(strategies);
inputs.models().forEach(model -> model.requireSane(inputs.settings().years()));
        SortedSet<Tenor> tenors = Market.tenorsFor(inputs.portfolio(), strategies);
        tenors.addAll(inputs.tenors());
        List<MarketKey> keys = inputs.models().stream()
                .map(model -> new MarketKey(
                        model,
                        inputs.settings().timeline(model.fit().panel().lastDate()),
                        tenors,
                        inputs.settings().coupons(),
                        inputs.simulation()))
                .toList();
        List<Market> found = markets.all(
                keys,
                progress.between(0, 0.2),
                (key, step) -> Market.of(
                        key.model().fit(), key.timeline(), key.tenors(), key.coupons(), key.simulation(), step));
        List<Runs> all = debts.all(
                found.stream()
                        .map(market -> new DebtKey(market, inputs.portfolio(), inputs.settings()))
                        .toList(),
                Progress.NONE,
                (key, step) -> new Runs(
                        new DebtModel(key.portfolio(), key.settings(), key.market()), new ConcurrentHashMap<>()));
        List<ModelCosts> results = new ArrayList<>();
        for (Runs runs : all) {
            Map<Strategy, CostAtRisk> current = new HashMap<>(runs.known());
            List<Strategy> missing = strategies.stream()
                    .filter(strategy -> !current.containsKey(strategy))
                    .toList();
            runs.debt()
                    .run(missing, progress.between(0.2, 1).step(results.size(), all.size()))
                    .forEach(run -> current.put(run.strategy(), run));
            runs.known().putAll(current);
            runs.known().keySet().retainAll(strategies);
            results.add(new ModelCosts(
                    inputs.models().get(results.size()),
                    runs.debt(),
                    strategies.stream()
                            .map(strategy -> requireNonNull(current.get(strategy)))
                            .toList()));
        }
        return List.copyOf(results);
    }
}
