package org.curvedesk.debt.budget;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.YearCost;
import org.curvedesk.numerics.Progress;

/** One strategy's debt, interest, financing need and deficit, each over its path's own GDP. */
public record BudgetRisk(CostAtRisk run, Map<PathMeasure, List<YearCost>> measures) {
    /** Runs the strategy again, so that only those who ask pay for the paths. */
    public static BudgetRisk of(CostAtRisk run, Progress progress) {
        Totals totals = Totals.of(List.of(run.plan), run.model().scenarios(), PathMeasure.BUDGET, progress)
                .get(0);
        Map<PathMeasure, List<YearCost>> measures = new EnumMap<>(PathMeasure.class);
        PathMeasure.BUDGET.forEach(measure -> measures.put(
                measure,
                YearCost.all(totals.byPath(measure), run.model().settings().level())));
        return new BudgetRisk(run, Collections.unmodifiableMap(measures));
    }

    public List<YearCost> years(PathMeasure measure) {
        return requireNonNull(measures.get(measure));
    }

    /** The share of paths on which a year's figure is above a threshold, to a tenth of a percent. */
    public double chanceAbove(PathMeasure measure, int year, double threshold) {
        return 1 - years(measure).get(year - 1).cost().cdf(threshold);
    }

    /** The share of paths on which a line is on the bad side of a threshold. */
    public double chance(BudgetLine line, int year, double threshold) {
        return chanceAbove(line.measure(), year, line.sign() * threshold);
    }
}
