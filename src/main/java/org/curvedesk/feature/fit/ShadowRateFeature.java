package org.curvedesk.feature.fit;

import java.util.Optional;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.study.Settings;

/** Shadow rates and term premia, the short rate's outlook, and the pricers behind them. */
public final class ShadowRateFeature {
    private static final String PREMIA = "Computing term premia";

    private static final ViewSpec RATES =
            ViewSpec.of("Rates", 20, 2, SharedControls.FOCUS).ofHistory();
    private static final ViewSpec OUTLOOK = ViewSpec.of(
            "Outlook",
            2,
            2,
            new ControlSpec.Field(
                    "threshold",
                    "Lift-off above, %",
                    in -> in.get(Settings.LIFT_OFF)
                            .map(rate -> Typed.text(100 * rate))
                            .orElse(""),
                    in -> Words.number(100 * ShortRateOutlook.usualThreshold(in.panel())),
                    (settings, text) -> settings.with(
                            Settings.LIFT_OFF,
                            text.isEmpty() ? Optional.empty() : Optional.of(Typed.number(text) / 100))));
    private static final ViewSpec PRICERS =
            ViewSpec.of("Pricers", 5, 2, FitAnalyses.BOUNDED_FOCUS).ofHistory();

    private static final ViewSpec LINKS = ViewSpec.of("Links", 2, 1);

    public static final Feature FEATURE = Feature.of("Shadow rate", "models.md", RATES, OUTLOOK, PRICERS, LINKS)
            .ofModels()
            .controls(SharedControls.TENOR)
            .panes(
                    RATES.pane("shadow-rates", "Shadow and short rates", 0, 0, 12, 1)
                            .usual()
                            .shows(in -> ShadowRateExhibits.shadowRates(in.fits())),
                    RATES.pane("term-premium", "Term premium", 0, 1, 10, 1)
                            .usual()
                            .computes(PREMIA, in -> ShadowRateExhibits.termPremium(in.fits(), in.tenor())),
                    RATES.pane("decomposition", "A yield in two parts", 10, 1, 10, 1)
                            .computes(PREMIA, in -> ShadowRateExhibits.decomposition(in.focus(), in.tenor())),
                    RATES.pane("rates-on-date", "Rates on the date", 12, 0, 8, 1)
                            .usual()
                            .shows(in -> ShadowRateExhibits.onDate(in.fits(), in.cursor(), in.tenor())),
                    OUTLOOK.pane("short-rate-paths", "The short rate's outlook", 0, 0)
                            .shows(in -> ShortRateExhibits.paths(in.get(FitAnalyses.OUTLOOK))),
                    OUTLOOK.pane("lift-off", "Lift-off", 1, 0)
                            .shows(in -> ShortRateExhibits.liftOff(in.get(FitAnalyses.OUTLOOK))),
                    OUTLOOK.pane("volatility", "Model and realised volatility", 0, 1, 2, 1)
                            .computes(
                                    "Computing volatilities",
                                    in -> ShortRateExhibits.volatility(
                                            in.fits(), in.data().unsampled(), in.tenor(), in.progress())),
                    LINKS.pane("hockey-stick", "The short rate against the shadow rate", 0, 0)
                            .ifEmpty("No ticked model has a lower bound.")
                            .shows(in -> LinkExhibits.hockeyStick(in.fits())),
                    LINKS.pane("jensen", "The Jensen term", 1, 0)
                            .ifEmpty(
                                    "Tick a Gaussian model that is free of arbitrage: AFNS, shadow-rate, Gaussian or Wu-Xia.")
                            .shows(in -> LinkExhibits.jensen(in.fits())),
                    PRICERS.pane("pricers-by-tenor", "Pricing errors by tenor", 0, 1, 3, 1)
                            .shows(in ->
                                    PricerExhibits.byTenor(FitAnalyses.ofBounded(in, FitAnalyses.PRICERS_BY_TENOR))),
                    PRICERS.pane("pricers-through-time", "Pricing errors through time", 0, 0, 5, 1)
                            .shows(in -> PricerExhibits.throughTime(
                                    FitAnalyses.ofBounded(in, FitAnalyses.PRICERS_THROUGH_TIME))),
                    PRICERS.pane("pricer-timings", "Time for one curve", 3, 1, 2, 1)
                            .shows(in -> PricerExhibits.timings(FitAnalyses.ofBounded(in, FitAnalyses.PRICERS_BY_TENOR)
                                    .result())));

    private ShadowRateFeature() {}
}
