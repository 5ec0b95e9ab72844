package org.curvedesk.backtest;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * A model's forecasts as they would have been made at the time, with their outcomes.
 *
 * @param records by horizon and then tenor
 * @param failures the origins that have no forecast, each with the reason
 */
public record Backtest(List<TrackRecord> records, int origins, SortedMap<LocalDate, String> failures) {
    /** Each fit is given only the dates up to its origin. */
    public static Backtest run(
            TermStructureModel model,
            ModelSettings modelSettings,
            YieldPanel panel,
            BacktestSettings settings,
            Progress progress) {
        return new Replay(model, modelSettings, panel, settings, progress).run();
    }

    public List<String> warnings() {
        return RealTime.warnings(failures, origins);
    }
}
