package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ScenarioSettings;

/**
 * Which forecasts a backtest makes. Spans are counted in dates of the panel.
 *
 * @param firstTarget the first date to forecast; if empty, the first origin is a third into the sample, or ten years
 * @param window the dates that each fit sees; 0 for all up to its origin
 * @param refit the dates from one estimation to the next
 * @param step the dates from one target to the next
 * @param overlap whether a forecast may start before the last one's target
 */
public record BacktestSettings(
        List<Tenor> horizons,
        Optional<LocalDate> firstTarget,
        int window,
        int refit,
        int step,
        boolean overlap,
        ScenarioSettings simulation) {
    public static final int USUAL_PATHS = 2_000;

    public BacktestSettings {
        horizons = horizons.stream().distinct().sorted().toList();
        if (horizons.isEmpty()) {
            throw new InputException("a backtest needs a horizon");
        }
        if (window < 0 || refit < 1 || step < 1) {
            throw new InputException(
                    "the window, the step and the re-estimation interval must each be at least one date");
        }
    }

    /** Monthly estimation on an expanding window, with every date as a target. */
    public static BacktestSettings usual(YieldPanel panel, List<Tenor> horizons) {
        return new BacktestSettings(
                horizons,
                Optional.empty(),
                0,
                panel.datesIn(Tenor.ofMonths(1)),
                1,
                true,
                ScenarioSettings.DEFAULT.withPaths(USUAL_PATHS));
    }

    /** The forecasts of one horizon, by target. */
    List<Leap> leaps(YieldPanel panel, Tenor horizon) {
        int[] earlier = panel.earlier(horizon.years());
        if (Arrays.stream(earlier).allMatch(origin -> origin < 0)) {
            throw new InputException("no two dates of the " + Words.of(panel.frequency()) + " sample are " + horizon
                    + " apart; choose another horizon or frequency");
        }
        int firstOrigin = firstTarget.isPresent()
                ? 0
                : Math.max(window, Math.min(panel.size() / 3, panel.datesIn(Tenor.ofYears(10)))) - 1;
        List<Leap> leaps = new ArrayList<>();
        for (int target = 0; target < earlier.length; target++) {
            int last = leaps.isEmpty() ? -step : leaps.get(leaps.size() - 1).target();
            if (earlier[target] >= Math.max(0, firstOrigin)
                    && !panel.dates().get(target).isBefore(firstTarget.orElse(LocalDate.MIN))
                    && target - last >= step
                    && (overlap || earlier[target] >= last)) {
                leaps.add(new Leap(earlier[target], target));
            }
        }
        if (leaps.isEmpty()) {
            throw new InputException("no date is left to forecast " + horizon + " ahead; the sample ends on "
                    + panel.lastDate() + ", so shorten the horizon or the window, or start earlier");
        }
        return leaps;
    }
}
