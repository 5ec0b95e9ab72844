package org.curvedesk.study;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Metric;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;

/**
 * The backtest as the user sets it, in spans of time, so that it carries over to other data.
 *
 * @param window empty for an expanding one
 */
public record BacktestChoices(
        List<Tenor> horizons,
        Optional<YearMonth> firstTarget,
        Optional<Tenor> window,
        Tenor refit,
        boolean overlap,
        Metric metric) {
    public static final BacktestChoices USUAL = new BacktestChoices(
            Stream.of(1, 3, 6, 12).map(Tenor::ofMonths).toList(),
            Optional.empty(),
            Optional.empty(),
            Tenor.ofMonths(1),
            true,
            Metric.CRAMER_VON_MISES);

    public BacktestSettings on(YieldPanel panel, ScenarioSettings simulation) {
        return new BacktestSettings(
                horizons,
                firstTarget.map(month -> month.atDay(1)),
                window.map(panel::datesIn).orElse(0),
                panel.datesIn(refit),
                1,
                overlap,
                simulation.withPaths(BacktestSettings.USUAL_PATHS).withCentre(Centre.MODEL));
    }

    public BacktestChoices with(Metric next) {
        return new BacktestChoices(horizons, firstTarget, window, refit, overlap, next);
    }

    public String description() {
        return window.map(span -> "Rolling " + span + " window").orElse("Expanding window") + ", estimated every "
                + refit + (overlap ? ", overlapping" : ", no overlap")
                + firstTarget.map(month -> ", targets from " + month).orElse("");
    }
}
