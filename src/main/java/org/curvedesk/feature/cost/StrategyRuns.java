package org.curvedesk.feature.cost;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/** One model's debt, with the runs of the strategies that were last asked for. */
final class StrategyRuns {
    private final DebtModel debt;
    private volatile Map<Strategy, CostAtRisk> known = Map.of();

    StrategyRuns(DebtModel debt) {
        this.debt = debt;
    }

    DebtModel debt() {
        return debt;
    }

    /** Runs those that are new together, so that scenarios that are not kept are drawn only once. */
    List<CostAtRisk> of(List<Strategy> strategies, Progress progress) {
        Map<Strategy, CostAtRisk> runs = new HashMap<>(known);
        runs.keySet().retainAll(strategies);
        List<Strategy> missing =
                strategies.stream().filter(each -> !runs.containsKey(each)).toList();
        debt.run(missing, progress).forEach(run -> runs.put(run.strategy(), run));
        known = runs;
        return strategies.stream().map(each -> requireNonNull(runs.get(each))).toList();
    }
}
