package org.curvedesk.debt.budget;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.numerics.Progress;

/**
 * The MTDS's deterministic cost and risk of one strategy: a measure in the last year on the baseline, and its rise
 * under each shock. GDP and the primary deficit keep to the baseline.
 */
public record ShockTest(CostAtRisk run, PathMeasure measure, double baseline, List<Rise> rises) {
    public static final List<PathMeasure> MEASURES = List.of(PathMeasure.INTEREST_GDP, PathMeasure.DEBT_GDP);

    /** What one shock adds to the measure. */
    public record Rise(MarketShock shock, double rise) {}

    /** One for each of {@link #MEASURES}. */
    public static List<ShockTest> of(CostAtRisk run, List<MarketShock> shocks) {
        int years = run.years().size();
        if (years < 2 || shocks.isEmpty()) {
            throw new InputException(
                    shocks.isEmpty()
                            ? "give at least one shock"
                            : "the shocks begin in year 2, so they need a horizon of two years or more");
        }
        List<Totals> runs = Stream.concat(Stream.of(MarketShock.NONE), shocks.stream())
                .map(shock -> Totals.of(List.of(run.plan), run.model().under(shock), MEASURES, Progress.NONE)
                        .get(0))
                .toList();
        return MEASURES.stream()
                .map(measure -> {
                    double[] last = runs.stream()
                            .mapToDouble(totals -> totals.byPath(measure)[years - 1][0])
                            .toArray();
                    return new ShockTest(
                            run,
                            measure,
                            last[0],
                            IntStream.range(0, shocks.size())
                                    .mapToObj(i -> new Rise(shocks.get(i), last[i + 1] - last[0]))
                                    .toList());
                })
                .toList();
    }

    /** The largest rise, which is the risk. */
    public Rise worst() {
        return Collections.max(rises, Comparator.comparingDouble(Rise::rise));
    }
}
