package org.curvedesk.debt.budget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.macro.RiskSource;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;

/**
 * Where one year's risk comes from. Each source is run with the others off; they are independent, so their variances
 * add up to the whole, apart from what they do only together.
 *
 * @param alone the measure's sd with only that source on
 */
public record RiskShares(PathMeasure measure, int year, Map<RiskSource, Double> alone) {
    /** For the cost, and for the budget's measures if GDP is given; by measure, then year. */
    public static List<RiskShares> of(CostAtRisk run, Progress progress) {
        List<PathMeasure> measures = new ArrayList<>(List.of(PathMeasure.COST));
        if (run.model().settings().economy().hasGdp()) {
            measures.addAll(PathMeasure.BUDGET);
        }
        int years = run.years().size();
        List<Map<RiskSource, Double>> sds = Stream.<Map<RiskSource, Double>>generate(
                        () -> new EnumMap<>(RiskSource.class))
                .limit((long) measures.size() * years)
                .toList();
        int done = 0;
        for (RiskSource source : RiskSource.values()) {
            Totals totals = Totals.of(
                            List.of(run.plan),
                            run.model().only(source),
                            measures,
                            progress.step(done++, RiskSource.values().length))
                    .get(0);
            for (int i = 0; i < sds.size(); i++) {
                sds.get(i)
                        .put(
                                source,
                                Draws.of(totals.byPath(measures.get(i / years))[i % years])
                                        .sd());
            }
        }
        return IntStream.range(0, sds.size())
                .mapToObj(i ->
                        new RiskShares(measures.get(i / years), i % years + 1, Collections.unmodifiableMap(sds.get(i))))
                .toList();
    }

    public double sd(RiskSource source) {
        return requireNonNull(alone.get(source));
    }

    /** A source's share of the summed variances; 0 if there is no risk. */
    public double share(RiskSource source) {
        double sum = alone.values().stream().mapToDouble(sd -> sd * sd).sum();
        return sum == 0 ? 0 : Math.pow(sd(source), 2) / sum;
    }
}
