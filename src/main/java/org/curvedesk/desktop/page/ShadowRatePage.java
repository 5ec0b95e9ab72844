package org.curvedesk.desktop.page;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.TextField;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.fit.PricerExhibits;
import org.curvedesk.feature.fit.ShadowRateExhibits;
import org.curvedesk.feature.fit.ShortRateExhibits;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.ShortRateOutlook;
import org.curvedesk.model.OptionPricedFit;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.PricerComparison;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** Shadow rates and term premia, the short rate's outlook, and the pricers behind them. */
public final class ShadowRatePage extends ViewPage {

    private final ExhibitPane rates = pane("shadow-rates", "Shadow and short rates");
    private final ExhibitPane premium = pane("term-premium", "Term premium");
    private final ExhibitPane parts = pane("decomposition", "A yield in two parts");
    private final ExhibitPane onDate = pane("rates-on-date", "Rates at the cursor");
    private final ExhibitPane paths = pane("short-rate-paths", "The short rate");
    private final ExhibitPane liftOff = pane("lift-off", "Lift-off");
    private final ExhibitPane volatility = pane("volatility", "Volatility");
    private final ExhibitPane byTenor = pane("pricers-by-tenor", "Pricing errors by tenor");
    private final ExhibitPane throughTime = pane("pricers-through-time", "Pricing errors through time");
    private final ExhibitPane timings = pane("pricer-timings", "Time for one curve");
    private final ModelFocus partsFocus = new ModelFocus(this);
    private final ModelFocus pricerFocus = new ModelFocus(this);
    private final ObjectProperty<Optional<Double>> threshold = setting(Settings.LIFT_OFF);

    private final TextField thresholdField = Controls.entry(
            "threshold",
            "",
            4,
            text -> threshold.set(text.isEmpty() ? Optional.empty() : Optional.of(Typed.number(text) / 100)));
    private final Job<List<ByModel<ShortRateOutlook>>> outlooks = job();
    private final Job<ByModel<PricerComparison>> comparison = job();

    public ShadowRatePage(Workspace workspace, Actions files) {
        super("Shadow rate", workspace, files);
        view(
                "Rates",
                new PaneGrid(20, 2)
                        .add(rates, 0, 0, 12, 1)
                        .add(onDate, 12, 0, 8, 1)
                        .add(premium, 0, 1, 10, 1)
                        .add(parts, 10, 1, 10, 1),
                this::fillRates,
                partsFocus.control());
        view(
                "Outlook",
                new PaneGrid(2, 2).add(paths, 0, 0).add(liftOff, 1, 0).add(volatility, 0, 1, 2, 1),
                this::fillOutlook,
                Controls.field("Lift-off above, %", thresholdField));
        view(
                "Pricers",
                new PaneGrid(5, 2)
                        .add(throughTime, 0, 0, 5, 1)
                        .add(byTenor, 0, 1, 3, 1)
                        .add(timings, 3, 1, 2, 1),
                this::fillPricers,
                pricerFocus.control());
        open(tenorChoice());
        threshold.addListener((property, before, now) ->
                thresholdField.setText(now.map(rate -> Words.number(100 * rate)).orElse("")));
        watch(threshold, workspace.simulation);
    }

    @Override
    List<String> refresh(StudyData data) {
        fill(data, true);
        return workspace.modelWarnings();
    }

    private void fillRates(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        FittedModel model = partsFocus.of(fits);
        Tenor tenor = links.tenor.get();
        int cursor = links.cursor(data.panel());
        rates.show(fits, () -> ShadowRateExhibits.shadowRates(fits));
        compute(
                premium,
                "Computing term premia",
                List.of(fits, tenor),
                progress -> ShadowRateExhibits.termPremium(fits, tenor));
        compute(
                parts,
                "Computing term premia",
                List.of(model, tenor),
                progress -> ShadowRateExhibits.decomposition(model, tenor));
        onDate.show(List.of(fits, tenor, cursor), () -> ShadowRateExhibits.onDate(fits, cursor, tenor));
    }

    private void fillOutlook(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        Tenor tenor = links.tenor.get();
        int origin = links.origin(data.panel());
        double usual = ShortRateOutlook.usualThreshold(data.panel());
        double level = threshold.get().orElse(usual);
        ScenarioSettings settings = workspace.simulation.get();
        thresholdField.setPromptText(Words.number(100 * usual));
        outlooks.request(
                "Simulating the short rate",
                List.of(fits, origin, level, settings),
                progress -> ByModel.each(
                        fits,
                        progress,
                        (model, step) -> ShortRateOutlook.simulate(
                                model.fit(), origin, ShortRateOutlook.USUAL_MONTHS, level, settings, step)));
        paths.follow(outlooks, "", ShortRateExhibits::paths);
        liftOff.follow(outlooks, "", ShortRateExhibits::liftOff);
        compute(
                volatility,
                "Computing volatilities",
                List.of(fits, tenor),
                progress -> ShortRateExhibits.volatility(fits, data.unsampled(), tenor, progress));
    }

    private void fillPricers(StudyData data) {
        List<FittedModel> bounded = bounded(byTenor, throughTime, timings);
        if (bounded.isEmpty()) {
            return;
        }
        FittedModel model = pricerFocus.of(bounded);
        OptionPricedFit fit = (OptionPricedFit) model.fit();
        Tenor tenor = links.tenor.get();
        int date = links.origin(data.panel());
        comparison.request(
                "Pricing by simulation",
                List.of(model, date),
                progress -> new ByModel<>(model, PricerComparison.byTenor(fit, date, progress)));
        byTenor.follow(comparison, "", PricerExhibits::byTenor);
        timings.follow(comparison, "", found -> PricerExhibits.timings(found.result()));
        compute(
                throughTime,
                "Pricing by simulation",
                List.of(model, tenor),
                progress -> PricerExhibits.throughTime(
                        new ByModel<>(model, PricerComparison.throughTime(fit, tenor, progress))));
    }
}
