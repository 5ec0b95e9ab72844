package org.curvedesk.feature.forecast;

import static org.curvedesk.feature.forecast.ForecastAnalyses.FANS;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.curve.Tenor;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.ScenarioChecks;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.feature.backtest.BacktestAnalyses;
import org.curvedesk.forecast.Fan;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.Settings;

/** Fans from the pinned date, or the last. */
public final class ForecastFeature {
    private static final ViewSpec VIEW = ViewSpec.of(
            "Fans",
            2,
            2,
            SharedControls.TENOR,
            ControlSpec.choice(
                    "years", "Years", List.of(1, 2, 5, 10, 20, 30), String::valueOf, Settings.FORECAST_YEARS),
            new ControlSpec.Slide(
                    "horizon",
                    "Histogram at",
                    in -> new Span(1, 12 * in.get(Settings.FORECAST_YEARS)),
                    1,
                    ForecastFeature::months,
                    in -> Tenor.ofMonths(months(in)).toString(),
                    (settings, months) -> settings.with(Settings.HISTOGRAM_MONTHS, (int) Math.round(months))),
            SharedControls.CENTRE);

    private static final ViewSpec CHECKS = ViewSpec.of("Checks", 1, 1);

    public static final Feature FEATURE = Feature.of("Forecast", "models.md", VIEW, CHECKS)
            .ofModels()
            .notices(BacktestAnalyses::summaries)
            .command("forecast", ForecastFeature::printout)
            .panes(
                    VIEW.pane("fan", "Forecast fans", 0, 0)
                            .usual()
                            .shows(in -> ForecastExhibits.fans(in.get(FANS), in.tenor())),
                    VIEW.pane("percentiles", "Percentiles", 1, 1)
                            .usual()
                            .shows(in -> ForecastExhibits.percentiles(in.get(FANS), in.tenor())),
                    VIEW.pane("mean-median", "Mean and median", 1, 0)
                            .shows(in -> ForecastExhibits.meansAndMedians(in.get(FANS), in.tenor())),
                    VIEW.pane("histogram", "Histogram at a horizon", 0, 1)
                            .shows(in ->
                                    ForecastExhibits.histogram(in.get(FANS), in.tenor(), Tenor.ofMonths(months(in)))),
                    CHECKS.pane("scenario-checks", ScenarioChecks.TITLE, 0, 0)
                            .shows(in -> ScenarioChecks.table(in.fits())));

    private ForecastFeature() {}

    private static int months(Inputs in) {
        return Math.min(in.get(Settings.HISTOGRAM_MONTHS), 12 * in.get(Settings.FORECAST_YEARS));
    }

    private static Printout printout(Inputs in) {
        // The fans are drawn only if asked for, so that the checks of a model whose paths run away can be printed.
        Supplier<List<ByModel<Fan>>> fans = () -> in.get(FANS);
        Supplier<List<Tenor>> horizons = () -> fans.get().get(0).result().horizons();
        List<Tenor> tenors = in.panel().tenors();
        List<Tenor> headline = Stream.of(tenors.get(0), in.tenor()).distinct().toList();
        return new Printout()
                .shows(() -> ForecastExhibits.table(fans.get(), headline, horizons.get())
                        .only("model", "tenor", "horizon", "mean", "p5", "p50", "p95"))
                .table("fan", () -> ForecastExhibits.table(fans.get(), tenors, horizons.get()))
                .table("checks", () -> ScenarioChecks.table(in.fits()))
                .figures(() -> tenors.stream()
                        .flatMap(tenor -> Stream.of(
                                ForecastExhibits.fans(fans.get(), tenor),
                                ForecastExhibits.meansAndMedians(fans.get(), tenor),
                                ForecastExhibits.histogram(fans.get(), tenor, Collections.max(horizons.get())))));
    }
}
