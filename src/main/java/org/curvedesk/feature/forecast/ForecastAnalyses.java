package org.curvedesk.feature.forecast;

import java.util.Collections;
import java.util.List;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Fan;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** The fans. */
public final class ForecastAnalyses {
    /** If any are given, the fans are of every tenor at these horizons; else of the chosen tenor in every month. */
    public static final Setting<List<Tenor>> HORIZONS = Setting.passing(List.of());

    public static final PerModel<Fan> FANS = PerModel.each("Simulating yields", (in, model) -> {
        List<Tenor> horizons = in.get(HORIZONS);
        List<Tenor> reached = horizons.isEmpty() ? Fan.everyMonth(12 * in.get(Settings.FORECAST_YEARS)) : horizons;
        Fan fan = Fan.simulate(
                model.fitFor(Collections.max(reached).years()),
                in.origin(),
                horizons.isEmpty() ? List.of(in.tenor()) : in.panel().tenors(),
                reached,
                in.get(Settings.SIMULATION),
                in.progress());
        in.warn(model.named(fan.warnings()));
        return fan;
    });

    private ForecastAnalyses() {}
}
