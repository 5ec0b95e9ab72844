package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Fits a model as it would have been fitted at each of some origins. They are cut into runs of a fixed number of
 * estimations: a run begins with a full search and goes on by warm starts, and the runs share the cores, whose number
 * therefore changes nothing.
 *
 * @param window the dates that each fit sees; 0 for all up to its origin
 * @param refit the dates from one estimation to the next
 */
public record RealTime(TermStructureModel model, ModelSettings settings, YieldPanel panel, int window, int refit) {
    private static final int ESTIMATIONS_A_RUN = 12;

    /** Hands over each fit with its origin, on any thread, and returns the origins that failed, with the reasons. */
    public SortedMap<LocalDate, String> walk(List<Integer> origins, Progress progress, ObjIntConsumer<ModelFit> use) {
        List<Integer> estimated = new ArrayList<>();
        for (int origin : origins) {
            if (estimated.isEmpty() || origin - estimated.get(estimated.size() - 1) >= refit) {
                estimated.add(origin);
            }
        }
        SortedMap<LocalDate, String> failures = new ConcurrentSkipListMap<>();
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach((estimated.size() + ESTIMATIONS_A_RUN - 1) / ESTIMATIONS_A_RUN, run -> {
            int next = (run + 1) * ESTIMATIONS_A_RUN;
            int end = next < estimated.size() ? origins.indexOf(estimated.get(next)) : origins.size();
            ModelFit fit = null;
            for (int origin : origins.subList(origins.indexOf(estimated.get(run * ESTIMATIONS_A_RUN)), end)) {
                progress.stopIfCancelled();
                try {
                    fit = next(fit, origin, Collections.binarySearch(estimated, origin) >= 0, progress.silent());
                    use.accept(fit, origin);
                } catch (InputException e) {
                    failures.put(panel.dates().get(origin), e.getMessage());
                    fit = null;
                }
                progress.report(done.incrementAndGet() / (double) origins.size(), "Forecasting from past dates");
            }
        });
        if (failures.size() == origins.size()) {
            throw new InputException(
                    "the fit failed at every origin; at the last, " + failures.get(failures.lastKey()));
        }
        return Collections.unmodifiableSortedMap(failures);
    }

    private ModelFit next(@Nullable ModelFit earlier, int origin, boolean estimate, Progress progress) {
        YieldPanel known = panel.between(
                panel.dates().get(window == 0 ? 0 : Math.max(0, origin + 1 - window)),
                panel.dates().get(origin));
        ModelFit fit = earlier == null || !earlier.panel().tenors().equals(known.tenors())
                ? model.fit(known, settings, progress)
                : model.refit(earlier, known, settings, estimate, progress);
        if (!fit.converged()) {
            throw new InputException("the search did not converge");
        }
        return fit;
    }

    public static List<String> warnings(SortedMap<LocalDate, String> failures, int origins) {
        return failures.isEmpty()
                ? List.of()
                : List.of(Words.format(
                        "The fit failed at %d of %d origins, which have no forecast: %s. On the first, %s.",
                        failures.size(),
                        origins,
                        Words.list(failures.keySet()),
                        failures.values().iterator().next()));
    }
}
