package org.curvedesk.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.forecast.Stress;

/** Every strategy of a study under one model, in the study's order. */
public record ModelCosts(FittedModel model, DebtModel debt, List<CostAtRisk> runs) {
    /** One strategy's yearly cost under one stress. */
    public record Stressed(Stress stress, Strategy strategy, List<Double> costs) {
        /** Over the horizon. */
        public double total() {
            return costs.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** Strategy {@code index} under each stress; {@code history} holds the dates that a replay uses. */
    public List<Stressed> stressed(int index, List<Stress> stresses, YieldPanel history) {
        return stresses.stream()
                .map(stress -> dearest(index, paths(stress, debt.market(), history)))
                .toList();
    }

    /** The paths among which a stress is found: one, but for the worst of history. They serve every strategy. */
    public static Map<Stress, SinglePath> paths(Stress stress, Market market, YieldPanel history) {
        Map<Stress, SinglePath> paths = new LinkedHashMap<>();
        stress.candidates(history, market.timeline().curves() - 1)
                .forEach(each -> paths.put(each, each.path(market.centre(), history)));
        return Collections.unmodifiableMap(paths);
    }

    /** Strategy {@code index} on the path that costs it most over the horizon. */
    public Stressed dearest(int index, Map<Stress, SinglePath> paths) {
        CostAtRisk run = runs.get(index);
        return paths.entrySet().stream()
                .map(each -> new Stressed(each.getKey(), run.strategy(), run.stressed(each.getValue())))
                .max(Comparator.comparingDouble(Stressed::total))
                .orElseThrow();
    }

    /** The first strategy's warning that single paths move its expected cost, if any has one. */
    public List<String> runaway() {
        return model.named(
                runs.stream().flatMap(run -> run.runaway().stream()).limit(1).toList());
    }

    public List<String> warnings() {
        return Stream.concat(
                        Stream.concat(
                                runaway().stream(), model.named(debt.market().warnings()).stream()),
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
