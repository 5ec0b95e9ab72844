package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * Walks through the origins of a backtest. They are cut into runs of a fixed number of estimations: a run begins with a
 * full search and goes on by warm starts, and the runs share the cores, whose number therefore changes nothing.
 */
final class Replay {
    private static final int ESTIMATIONS_A_RUN = 12;

    private final TermStructureModel model;
    private final ModelSettings modelSettings;
    private final YieldPanel panel;
    private final BacktestSettings settings;
    private final Progress progress;
    private final List<List<Leap>> leaps;
    private final List<Integer> origins;
    private final Map<Place, Outcome> outcomes = new ConcurrentHashMap<>();
    private final SortedMap<LocalDate, String> failures = new ConcurrentSkipListMap<>();
    private final AtomicInteger done = new AtomicInteger();

    private record Place(int horizon, int tenor, Leap leap) {}

    Replay(
            TermStructureModel model,
            ModelSettings modelSettings,
            YieldPanel panel,
            BacktestSettings settings,
            Progress progress) {
        this.model = model;
        this.modelSettings = modelSettings;
        this.panel = panel;
        this.settings = settings;
        this.progress = progress;
        leaps = settings.horizons().stream()
                .map(horizon -> settings.leaps(panel, horizon))
                .toList();
        origins = leaps.stream()
                .flatMap(List::stream)
                .map(Leap::origin)
                .distinct()
                .sorted()
                .toList();
    }

    Backtest run() {
        List<Integer> estimated = new ArrayList<>();
        for (int origin : origins) {
            if (estimated.isEmpty() || origin - estimated.get(estimated.size() - 1) >= settings.refit()) {
                estimated.add(origin);
            }
        }
        Parallel.forEach((estimated.size() + ESTIMATIONS_A_RUN - 1) / ESTIMATIONS_A_RUN, run -> {
            int next = (run + 1) * ESTIMATIONS_A_RUN;
            int end = next < estimated.size() ? origins.indexOf(estimated.get(next)) : origins.size();
            walk(origins.subList(origins.indexOf(estimated.get(run * ESTIMATIONS_A_RUN)), end), Set.copyOf(estimated));
        });
        if (failures.size() == origins.size()) {
            throw new InputException(
                    "the fit failed at every origin; at the last, " + failures.get(failures.lastKey()));
        }
        List<TrackRecord> records = new ArrayList<>();
        for (int h : IntStream.range(0, leaps.size()).toArray()) {
            int failed = (int) leaps.get(h).stream()
                    .filter(leap -> failures.containsKey(panel.dates().get(leap.origin())))
                    .count();
            for (int k : IntStream.range(0, panel.tenors().size()).toArray()) {
                records.add(new TrackRecord(
                        settings.horizons().get(h),
                        panel.tenors().get(k),
                        leaps.get(h).stream()
                                .map(leap -> outcomes.get(new Place(h, k, leap)))
                                .filter(Objects::nonNull)
                                .toList(),
                        failed));
            }
        }
        return new Backtest(List.copyOf(records), origins.size(), Collections.unmodifiableSortedMap(failures));
    }

    private void walk(List<Integer> run, Set<Integer> estimated) {
        ModelFit fit = null;
        for (int origin : run) {
            progress.stopIfCancelled();
            LocalDate today = panel.dates().get(origin);
            YieldPanel known = panel.between(
                    panel.dates().get(settings.window() == 0 ? 0 : Math.max(0, origin + 1 - settings.window())), today);
            try {
                fit = fit == null || !fit.panel().tenors().equals(known.tenors())
                        ? model.fit(known, modelSettings, progress.silent())
                        : model.refit(fit, known, modelSettings, estimated.contains(origin), progress.silent());
                if (!fit.converged()) {
                    throw new InputException("the search did not converge");
                }
                score(
                        origin,
                        new Prediction(
                                fit, settings.horizons(), panel.tenors(), settings.simulation(), progress.silent()));
            } catch (InputException e) {
                failures.put(today, e.getMessage());
                fit = null;
            }
            progress.report(done.incrementAndGet() / (double) origins.size(), "Forecasting from past dates");
        }
    }

    /** A yield counts where it was observed both at the origin and at the target. */
    private void score(int origin, Prediction prediction) {
        for (int h = 0; h < leaps.size(); h++) {
            for (Leap leap : leaps.get(h).stream()
                    .filter(each -> each.origin() == origin)
                    .toList()) {
                for (int k = 0; k < panel.tenors().size(); k++) {
                    double start = panel.get(origin, k);
                    double actual = panel.get(leap.target(), k);
                    Draws draws = prediction.draws(h, k);
                    if (!Double.isNaN(start + actual)) {
                        outcomes.put(
                                new Place(h, k, leap),
                                new Outcome(
                                        panel.dates().get(origin),
                                        panel.dates().get(leap.target()),
                                        start,
                                        prediction.point(h, k),
                                        draws.quantile(0.05),
                                        draws.quantile(0.95),
                                        actual,
                                        draws.rank(actual),
                                        draws.crps(actual)));
                    }
                }
            }
        }
    }
}
