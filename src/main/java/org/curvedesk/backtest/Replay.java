package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;

/** Makes a backtest's forecasts from each origin, and sets them against their outcomes. */
final class Replay {

    private final TermStructureModel model;
    private final ModelSettings modelSettings;
    private final YieldPanel panel;
    private final BacktestSettings settings;
    private final Progress progress;
    private final List<List<Leap>> leaps;
    private final List<Integer> origins;
    private final Map<Place, Outcome> outcomes = new ConcurrentHashMap<>();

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
        SortedMap<LocalDate, String> failures = new RealTime(
                        model, modelSettings, panel, settings.window(), settings.refit())
                .walk(
                        origins,
                        progress,
                        (fit, origin) -> score(
                                origin,
                                new Prediction(
                                        fit,
                                        settings.horizons(),
                                        panel.tenors(),
                                        settings.simulation(),
                                        progress.silent())));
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
        return new Backtest(List.copyOf(records), origins.size(), failures);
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
