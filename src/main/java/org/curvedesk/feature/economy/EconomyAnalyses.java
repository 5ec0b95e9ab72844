package org.curvedesk.feature.economy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.debt.budget.BudgetRisk;
import org.curvedesk.debt.budget.DebtProfile;
import org.curvedesk.debt.budget.EconomyFan;
import org.curvedesk.debt.budget.RiskShares;
import org.curvedesk.debt.budget.ShockTest;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** The economy on each model's paths, and what the strategies come to in it. */
public final class EconomyAnalyses {
    public static final PerModel<List<EconomyFan>> FANS = PerModel.each("Simulating the economy", (in, model) -> {
        DebtModel debt = CostAnalyses.debt(in, model);
        debt.scenarios()
                .baseline()
                .currencies()
                .forEach(currency -> in.warn(currency.warning().stream().toList()));
        return EconomyFan.all(debt, in.progress());
    });

    /** By strategy, as are the next. */
    public static final PerModel<List<BudgetRisk>> BUDGET = PerModel.each("Simulating the budget", (in, model) -> {
        requireGdp(in);
        return eachRun(in, model, BudgetRisk::of);
    });

    /** Today's, and each strategy's at the horizon. */
    public static final PerModel<List<Profiles>> PROFILES = PerModel.each(
            "Computing the indicators",
            (in, model) -> eachRun(
                    in,
                    model,
                    (run, progress) -> new Profiles(
                            new DebtProfile(run, 0),
                            new DebtProfile(run, run.years().size()))));

    /** By strategy and measure. */
    public static final PerModel<List<ShockTest>> SHOCKS = PerModel.each("Running the shocks", (in, model) -> {
        requireGdp(in);
        List<MarketShock> shocks = in.get(Settings.SHOCKS);
        return eachRun(in, model, (run, progress) -> ShockTest.of(run, shocks)).stream()
                .flatMap(List::stream)
                .toList();
    });

    /** Of the selected strategy. */
    public static final PerModel<List<RiskShares>> SOURCES = PerModel.each(
            "Telling the risks apart",
            (in, model) -> RiskShares.of(
                    in.get(CostAnalyses.COSTS.of(model)).runs().get(CostAnalyses.strategy(in)), in.progress()));

    /** One strategy's debt at the last curve and at the horizon. */
    public record Profiles(DebtProfile today, DebtProfile horizon) {}

    private EconomyAnalyses() {}

    private static <R> List<R> eachRun(Inputs in, FittedModel model, BiFunction<CostAtRisk, Progress, R> work) {
        List<CostAtRisk> runs = in.get(
                        CostAnalyses.COSTS.of(model), in.progress().between(0, 0.5))
                .runs();
        return IntStream.range(0, runs.size())
                .mapToObj(i ->
                        work.apply(runs.get(i), in.progress().between(0.5, 1).step(i, runs.size())))
                .toList();
    }

    static void requireGdp(Inputs in) {
        if (!in.get(Settings.COST, settings -> settings.economy().hasGdp())) {
            throw new Missing("it needs GDP", "This is a share of GDP. Give GDP under Assumptions.");
        }
    }

    /** An analysis under every model. The portfolio is asked for first, so that the first missing step is named. */
    public static <R> List<ByModel<R>> all(Inputs in, PerModel<R> analysis) {
        in.portfolio();
        return in.get(analysis);
    }

    /** The same under the model in focus. */
    public static <R> ByModel<R> focus(Inputs in, PerModel<R> analysis) {
        in.portfolio();
        FittedModel model = in.focus();
        return new ByModel<>(model, in.get(analysis.of(model)));
    }
}
