package org.curvedesk.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.curvedesk.curve.Tenor;
import org.curvedesk.series.Statistics;

/**
 * The forecasts of one yield at one horizon.
 *
 * @param outcomes by target
 * @param failed how many more there would have been, had no fit failed
 */
public record TrackRecord(Tenor horizon, Tenor tenor, List<Outcome> outcomes, int failed) {
    /** The fewest independent outcomes that a verdict rests on. */
    public static final int FEWEST = 8;

    public Statistics errors() {
        return of(Outcome::error);
    }

    public double crps() {
        return of(Outcome::crps).mean();
    }

    /** The RMSE over the random walk's; NaN if the yield never moved. */
    public double ratio() {
        double walk = of(outcome -> outcome.actual() - outcome.start()).rootMeanSquare();
        return walk > 0 ? errors().rootMeanSquare() / walk : Double.NaN;
    }

    /** The share of outcomes inside the central band that should hold {@code level}. */
    public double coverage(double level) {
        return of(outcome -> outcome.isException(level) ? 0 : 1).mean();
    }

    /** The share of outcomes below the forecast's median. */
    public double belowMedian() {
        return of(outcome -> outcome.rank() < 0.5 ? 1 : 0).mean();
    }

    /** From the first on, each outcome whose forecast began when the one before had ended. */
    public List<Outcome> independent() {
        List<Outcome> kept = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (kept.isEmpty()
                    || !outcome.origin().isBefore(kept.get(kept.size() - 1).target())) {
                kept.add(outcome);
            }
        }
        return kept;
    }

    /** How many forecasts on the first one lies that no longer overlaps, on average; 1 without overlap. */
    public int reach() {
        int sum = 0;
        for (int i = 0, j = 0; i < outcomes.size(); i++) {
            while (outcomes.get(j).target().compareTo(outcomes.get(i).origin()) <= 0) {
                j++;
            }
            sum += i - j + 1;
        }
        return (int) Math.ceil(sum / Math.max(1.0, outcomes.size()));
    }

    /** Squared errors against the random walk's; below zero favours the model. */
    public DieboldMariano againstRandomWalk() {
        double[] losses = outcomes.stream()
                .mapToDouble(outcome -> Math.pow(outcome.error(), 2) - Math.pow(outcome.actual() - outcome.start(), 2))
                .toArray();
        boolean same = outcomes.stream().allMatch(outcome -> Math.abs(outcome.forecast() - outcome.start()) < 1e-12);
        return same || independent().size() < FEWEST ? DieboldMariano.NONE : DieboldMariano.of(losses, reach());
    }

    private Statistics of(ToDoubleFunction<Outcome> figure) {
        return new Statistics(outcomes.stream().mapToDouble(figure).toArray());
    }
}
