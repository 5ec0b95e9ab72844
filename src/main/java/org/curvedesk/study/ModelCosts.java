package org.curvedesk.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.Stress;

/** Every strategy of a study under one model, in the study's order. */
public record ModelCosts(FittedModel model, DebtModel debt, List<CostAtRisk> runs) {
    /** One strategy's yearly cost under one stress. */
    public record Stressed(Stress stress, Strategy strategy, List<Double> costs) {
        double total() {
            return costs.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** Strategy {@code index} under each stress; {@code history} holds the dates that a replay uses. */
    public List<Stressed> stressed(int index, List<Stress> stresses, YieldPanel history) {
        CostAtRisk run = runs.get(index);
        return stresses.stream()
                .flatMap(stress ->
                        stress.candidates(history, debt.market().timeline().curves() - 1).stream()
                                .map(each -> new Stressed(
                                        each,
                                        run.strategy(),
                                        run.along(each.path(debt.market().centre(), history))))
                                .max(Comparator.comparingDouble(Stressed::total))
                                .stream())
                .toList();
    }

    public List<String> warnings() {
        return Stream.concat(
                        model.named(debt.market().warnings()).stream(),
                        runs.stream()
                                .flatMap(run -> Stream.concat(
                                        run.warnings().stream(),
                                        ShortEnd.ofStrategy(
                                                model.fit().panel(),
                                                run.strategy(),
                                                debt.settings().instruments())
                                                .stream())))
                .distinct()
                .toList();
    }
}
