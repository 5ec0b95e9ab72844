package org.curvedesk.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Distribution;
import org.curvedesk.numerics.Progress;

/**
 * The model's own short rate, month by month from an origin, and when it first exceeds a threshold.
 *
 * @param lifted by month, the share of paths that have been above the threshold
 */
public record ShortRateOutlook(LocalDate origin, double threshold, List<Distribution> rates, List<Double> lifted) {
    public static final int USUAL_MONTHS = 120;

    /** A yield this short, in years, is the short rate. */
    private static final double INSTANT = 1e-9;

    /** The paths are the model's own: neither anchored nor centred, so that they belong to its term premia. */
    public static ShortRateOutlook simulate(
            ModelFit fit, int origin, int months, double threshold, ScenarioSettings settings, Progress progress) {
        Scenarios scenarios = Scenarios.of(
                fit,
                origin,
                Scenarios.monthly(months + 1),
                settings.withAnchor(Anchor.NONE).withCentre(Centre.MODEL),
                progress);
        List<CurvePaths.Block> blocks = IntStream.range(0, scenarios.blocks())
                .mapToObj(index -> scenarios.block(index, new double[] {INSTANT}))
                .toList();
        double[][] now = new double[1][settings.paths()];
        BitSet above = new BitSet();
        List<Distribution> rates = new ArrayList<>();
        List<Double> lifted = new ArrayList<>();
        for (int month = 0; month <= months; month++) {
            CurvePaths.price(blocks, month, now, progress.step(month, months + 1));
            IntStream.range(0, now[0].length)
                    .filter(path -> now[0][path] > threshold)
                    .forEach(above::set);
            rates.add(new Distribution(now[0]));
            lifted.add(above.cardinality() / (double) settings.paths());
        }
        return new ShortRateOutlook(
                fit.panel().dates().get(origin), threshold, List.copyOf(rates), List.copyOf(lifted));
    }

    /** Zero where rates have been negative, and else a quarter of a percent. */
    public static double usualThreshold(YieldPanel panel) {
        return panel.values().anyMatch(rate -> rate < -0.001) ? 0 : 0.0025;
    }

    /** The first month by which half of the paths have lifted off. */
    public OptionalInt medianMonth() {
        return IntStream.range(0, lifted.size())
                .filter(month -> lifted.get(month) >= 0.5)
                .findFirst();
    }

    public LocalDate date(int month) {
        return month == 0 ? origin : Tenor.ofMonths(month).after(origin);
    }
}
