package org.curvedesk.feature.cost;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.ShortEnd;

/** From scenarios to costs, in steps, so that a changed strategy costs only itself. */
public final class CostAnalyses {
    /** Rates that are simulated beyond those that the strategies need, so that moving a slider needs no new scenarios. */
    public static final Setting<Set<Tenor>> READY = Setting.passing(Set.copyOf(Strategy.USUAL_TENORS));

    private static final String SIMULATING = "Simulating the debt";

    static final PerModel<Market> MARKET = PerModel.ofSimulated(
            SIMULATING,
            (in, model) -> Market.of(
                    model.fitFor(in.get(Settings.COST, CarSettings::years)),
                    in.derive(each ->
                            each.get(Settings.COST).timeline(model.fit().panel().lastDate())),
                    in.derive(CostAnalyses::tenors),
                    in.get(Settings.COST, CarSettings::coupons),
                    in.get(Settings.SIMULATION),
                    in.progress()));

    private static final PerModel<StrategyRuns> DEBT = PerModel.ofSimulated(
            SIMULATING,
            (in, model) ->
                    new StrategyRuns(new DebtModel(in.portfolio(), in.get(Settings.COST), in.get(MARKET.of(model)))));

    public static final PerModel<ModelCosts> COSTS = PerModel.ofSimulated(SIMULATING, (in, model) -> {
        List<Strategy> strategies = in.get(Settings.STRATEGIES);
        Strategy.requireDistinct(strategies);
        in.warn(ShortEnd.ofPortfolio(model.fit().panel(), in.portfolio()));
        StrategyRuns runs = in.get(DEBT.of(model), in.progress().between(0, 0.2));
        return in.warned(
                new ModelCosts(
                        model, runs.debt(), runs.of(strategies, in.progress().between(0.2, 1))),
                ModelCosts::warnings);
    });

    public static final Analysis<LedgerTables> LEDGER = Analysis.of(
            "Keeping the books",
            in -> LedgerTables.of(focus(in), strategy(in), in.get(Settings.LEDGER_PATH), year(in)));

    /** Chooses the year that strategies are compared in. */
    public static final ControlSpec YEAR = new ControlSpec.Pick<Map.Entry<Integer, String>>(
            "year",
            "",
            in -> IntStream.rangeClosed(1, in.get(Settings.COST, CarSettings::years))
                    .mapToObj(year -> named(in, year))
                    .toList(),
            Map.Entry::getValue,
            in -> named(in, year(in)),
            (settings, year) -> settings.with(Settings.COMPARED_YEAR, year.getKey()));

    private CostAnalyses() {}

    private static Map.Entry<Integer, String> named(Inputs in, int year) {
        return Map.entry(year, timeline(in).name(year));
    }

    public static Timeline timeline(Inputs in) {
        return in.get(Settings.COST).timeline(in.panel().lastDate());
    }

    private static Set<Tenor> tenors(Inputs in) {
        SortedSet<Tenor> tenors = Market.tenorsFor(in.portfolio(), in.get(Settings.STRATEGIES));
        tenors.addAll(in.get(READY));
        tenors.addAll(in.get(Settings.COST).tenors());
        return tenors;
    }

    /** Every strategy under every model. */
    public static List<ModelCosts> costs(Inputs in) {
        in.portfolio(); // asked for before the fits, so that the first missing step is named
        return in.get(COSTS).stream().map(ByModel::result).toList();
    }

    /** One model's debt and economy, whatever the strategies. */
    public static DebtModel debt(Inputs in, FittedModel model) {
        return in.get(DEBT.of(model)).debt();
    }

    /** Every strategy under the model in focus. */
    public static ModelCosts focus(Inputs in) {
        return costs(in).get(in.focusAmong(in.simulated()));
    }

    /** The model in focus, which may be the user's own scenarios. */
    public static FittedModel model(Inputs in) {
        return in.simulated().get(in.focusAmong(in.simulated()));
    }

    /** The index of the strategy that is shown and edited. */
    public static int strategy(Inputs in) {
        return Math.max(0, Math.min(in.get(Settings.STRATEGY), in.get(Settings.STRATEGIES, List::size) - 1));
    }

    /** The year that strategies are compared in. */
    public static int year(Inputs in) {
        return Math.min(in.get(Settings.COMPARED_YEAR), in.get(Settings.COST, CarSettings::years));
    }

    /** The paths that the costs are from. */
    public static Table scenarios(Inputs in) {
        return ScenarioExhibits.paths(costs(in), in.progress());
    }
}
