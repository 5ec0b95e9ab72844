package org.curvedesk.feature.overview;

import java.util.List;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.chart.Subject;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;

/**
 * One strategy's yearly cost under one stress.
 *
 * @param name of the stress; for the worst of history, its dates
 */
public record Strain(String name, boolean worst, List<Double> costs) {
    /** By strategy; none where the data have no history. */
    public record Worst(List<Strain> strategies) {}

    static Strain of(ModelCosts.Stressed stressed) {
        return stressed.stress() instanceof Stress.Dear dear
                ? new Strain(
                        Formats.month(dear.stretch().from().atDay(1)) + " to "
                                + Formats.month(dear.stretch().to().atDay(1)),
                        true,
                        stressed.costs())
                : new Strain(stressed.stress().toString(), false, stressed.costs());
    }

    double in(int year) {
        return costs.get(year - 1);
    }

    /** {@code index} is its place among the stresses of a chart. */
    Subject subject(int index) {
        return worst ? new Subject("Worst of history", Ink.OBSERVED) : Subject.second(name, index);
    }
}
