package org.curvedesk.backtest;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;

/**
 * The forecasts that a pool's members would have made each quarter, and how they scored.
 *
 * @param fits the members at the last trial
 * @param pending the trials whose outcome is still to come
 * @param scores by trial that has ended, each member's mean CRPS over the tenors
 */
record PoolTrials(LocalDate last, int count, List<ModelFit> fits, List<Trial> pending, List<Score> scores, int failed) {
    static final PoolTrials NONE = new PoolTrials(LocalDate.MIN, 0, List.of(), List.of(), List.of(), 0);

    private static final List<Tenor> HORIZONS = List.of(Tenor.ofMonths(3), Tenor.ofYears(1));
    private static final int FIRST_AFTER_MONTHS = 36;
    private static final int A_YEAR = 4;
    private static final int FULL_SEARCH_EVERY = 5 * A_YEAR;
    private static final int PATHS = 512;

    record Trial(LocalDate origin, int horizon, List<Tenor> tenors, List<Prediction> byMember) {
        Score score(YieldCurve actual) {
            double[] outcomes = tenors.stream()
                    .mapToDouble(tenor -> actual.rate(tenor.years()))
                    .toArray();
            return new Score(
                    horizon,
                    byMember.stream()
                            .map(member -> IntStream.range(0, outcomes.length)
                                    .mapToDouble(k -> member.draws(horizon, k).crps(outcomes[k]))
                                    .average()
                                    .orElseThrow())
                            .toList());
        }
    }

    record Score(int horizon, List<Double> byMember) {}

    /** The numbers of trials and of failures; then a row a score: its horizon's index, and each member's CRPS. */
    List<List<Double>> saved() {
        return Stream.concat(
                        Stream.of(List.of((double) count, (double) failed)),
                        scores.stream()
                                .map(score -> Stream.concat(
                                                Stream.of((double) score.horizon()), score.byMember().stream())
                                        .toList()))
                .toList();
    }

    /** The inverse of {@link #saved}, less the pending trials, which no weight depends on. */
    static PoolTrials restore(List<List<Double>> rows, LocalDate last) {
        List<Score> scores = rows.stream()
                .skip(1)
                .map(row -> new Score(row.get(0).intValue(), row.subList(1, row.size())))
                .toList();
        return new PoolTrials(
                last,
                rows.get(0).get(0).intValue(),
                List.of(),
                List.of(),
                scores,
                rows.get(0).get(1).intValue());
    }

    /** With the trials, and the outcomes, that this panel adds. */
    PoolTrials extended(Pool pool, YieldPanel panel, ModelSettings settings, Progress progress) {
        YieldPanel monthly = panel.sampled(Frequency.MONTHLY);
        PoolTrials trials = this;
        for (int date = FIRST_AFTER_MONTHS; date < monthly.size() - 1; date++) {
            LocalDate origin = monthly.dates().get(date);
            if (origin.minusDays(80).isAfter(trials.last)) {
                progress.stopIfCancelled();
                progress.report(date / (double) monthly.size(), "Trying the members");
                trials = trials.tried(pool, monthly.between(LocalDate.MIN, origin), settings, progress.silent());
            }
        }
        return trials.scored(monthly);
    }

    private PoolTrials tried(Pool pool, YieldPanel known, ModelSettings settings, Progress progress) {
        try {
            List<ModelFit> next = pool.fitMembers(
                    count % FULL_SEARCH_EVERY == 0 ? List.of() : fits, known, settings, count % A_YEAR == 0, progress);
            List<Prediction> predictions = next.stream()
                    .map(fit -> new Prediction(
                            fit, HORIZONS, known.tenors(), ScenarioSettings.DEFAULT.withPaths(PATHS), progress))
                    .toList();
            Stream<Trial> added = IntStream.range(0, HORIZONS.size())
                    .mapToObj(h -> new Trial(known.lastDate(), h, known.tenors(), predictions));
            return new PoolTrials(
                    known.lastDate(),
                    count + 1,
                    next,
                    Stream.concat(pending.stream(), added).toList(),
                    scores,
                    failed);
        } catch (InputException e) {
            return new PoolTrials(known.lastDate(), count + 1, List.of(), pending, scores, failed + 1);
        }
    }

    private PoolTrials scored(YieldPanel panel) {
        List<Trial> waiting = new ArrayList<>();
        List<Score> ended = new ArrayList<>(scores);
        for (Trial trial : pending) {
            LocalDate due = HORIZONS.get(trial.horizon()).after(trial.origin());
            int target = panel.nearest(due);
            if (due.minusDays(4).isAfter(panel.lastDate())) {
                waiting.add(trial);
            } else if (Math.abs(ChronoUnit.DAYS.between(due, panel.dates().get(target))) < 16) {
                YieldCurve actual = panel.curve(target);
                ended.add(trial.score(actual));
            }
        }
        return new PoolTrials(last, count, fits, List.copyOf(waiting), List.copyOf(ended), failed);
    }

    /** Half is shared equally, and half in proportion to CRPS^(−years of trials), so that evidence counts as it grows. */
    double[] weights(int members) {
        double[] logs = new double[members];
        for (int h : IntStream.range(0, HORIZONS.size()).toArray()) {
            List<Score> own =
                    scores.stream().filter(score -> score.horizon() == h).toList();
            Arrays.setAll(
                    logs,
                    i -> logs[i]
                            - own.size()
                                    / (double) A_YEAR
                                    / HORIZONS.size()
                                    * Math.log(Math.max(
                                            1e-12,
                                            own.stream()
                                                    .mapToDouble(score ->
                                                            score.byMember().get(i))
                                                    .sum())));
        }
        double best = StatUtils.max(logs);
        double total = Arrays.stream(logs).map(each -> Math.exp(each - best)).sum();
        return Arrays.stream(logs)
                .map(each -> 0.5 / members + 0.5 * Math.exp(each - best) / total)
                .toArray();
    }
}
