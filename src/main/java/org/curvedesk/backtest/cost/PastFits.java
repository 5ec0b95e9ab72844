package org.curvedesk.backtest.cost;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.curvedesk.backtest.RealTime;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * A model as it would have been fitted at each origin. It serves any portfolio and strategy.
 *
 * @param panel all the data, of which each fit has seen only those up to its origin
 * @param failures the origins that have no fit, each with the reason
 */
public record PastFits(YieldPanel panel, List<ModelFit> fits, SortedMap<LocalDate, String> failures) {
    public static PastFits of(
            TermStructureModel model,
            ModelSettings settings,
            YieldPanel panel,
            CostOrigins origins,
            Progress progress) {
        SortedMap<Integer, ModelFit> fits = new ConcurrentSkipListMap<>();
        SortedMap<LocalDate, String> failures = new RealTime(model, settings, panel, 0, 1)
                .walk(origins.in(panel, 12), progress, (fit, origin) -> fits.put(origin, fit));
        return new PastFits(panel, List.copyOf(fits.values()), failures);
    }
}
