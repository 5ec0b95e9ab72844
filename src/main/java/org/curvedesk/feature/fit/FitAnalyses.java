package org.curvedesk.feature.fit;

import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.PricerComparison;
import org.curvedesk.study.Settings;

/** The long work behind the Fit and Shadow rate pages. */
final class FitAnalyses {
    private static final String PRICING = "Pricing by simulation";

    static final PerModel<BoundProfile> PROFILE =
            PerModel.each("Fitting at each bound", (in, model) -> BoundProfile.of(model, in.progress()));

    static final PerModel<ShortRateOutlook> OUTLOOK = PerModel.each(
            "Simulating the short rate",
            (in, model) -> ShortRateOutlook.simulate(
                    model.fit(),
                    in.origin(),
                    ShortRateOutlook.USUAL_MONTHS,
                    in.get(Settings.LIFT_OFF).orElse(ShortRateOutlook.usualThreshold(in.panel())),
                    in.get(Settings.SIMULATION),
                    in.progress()));

    static final PerModel<PricerComparison> PRICERS_BY_TENOR = PerModel.each(
            PRICING,
            (in, model) -> PricerComparison.byTenor((OptionPricedFit) model.fit(), in.origin(), in.progress()));

    static final PerModel<PricerComparison> PRICERS_THROUGH_TIME = PerModel.each(
            PRICING,
            (in, model) -> PricerComparison.throughTime((OptionPricedFit) model.fit(), in.tenor(), in.progress()));

    /** The choice among {@link #bounded}. */
    static final ControlSpec BOUNDED_FOCUS = ControlSpec.focus("", FitAnalyses::bounded);

    private FitAnalyses() {}

    /** The models whose bound is priced as an option; at least one. */
    static List<FittedModel> bounded(Inputs in) {
        List<FittedModel> models = FittedModel.optionPriced(in.fits());
        if (models.isEmpty()) {
            throw new Missing(
                    "it needs a shadow-rate model",
                    "This needs a bound that is priced as an option. Tick Shadow (2) or Shadow (3).");
        }
        return models;
    }

    /** The result of the bounded model in focus. */
    static <R> ByModel<R> ofBounded(Inputs in, PerModel<R> analysis) {
        FittedModel model = bounded(in).get(in.focusAmong(bounded(in)));
        return new ByModel<>(model, in.get(analysis.of(model)));
    }
}
