package org.curvedesk.desktop.page;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.forecast.ForecastExhibits;
import org.curvedesk.forecast.Fan;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Memo;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** Fans from the pinned date, or the last. */
public final class ForecastPage extends Page {

    private final ExhibitPane fan = pane("fan", "Forecast fans");
    private final ExhibitPane centre = pane("mean-median", "Mean and median");
    private final ExhibitPane histogram = pane("histogram", "Histogram at a horizon");
    private final ExhibitPane percentiles = pane("percentiles", "Percentiles");
    private final ObjectProperty<Integer> years = setting(Settings.FORECAST_YEARS);
    private final ObjectProperty<Integer> histogramMonths = setting(Settings.HISTOGRAM_MONTHS);
    private final Slider horizon = new Slider(1, 120, 12);
    private final Label horizonName = new Label();
    private final Job<List<ByModel<Fan>>> fans = job();
    private final Memo<Request, ByModel<Fan>> memo = new Memo<>();

    private record Request(FittedModel model, int origin, Tenor tenor, int months, ScenarioSettings settings) {
        ByModel<Fan> run(Progress progress) {
            return model.forecast(origin, List.of(tenor), Fan.everyMonth(months), settings, progress);
        }
    }

    public ForecastPage(Workspace workspace, Actions files) {
        super("Forecast", workspace, files);
        horizon.setId("horizon");
        horizon.setBlockIncrement(1);
        horizon.getStyleClass().add(Styles.SMALL);
        horizon.maxProperty().bind(years.map(count -> 12 * count));
        horizon.valueProperty()
                .addListener((property, before, now) -> histogramMonths.set((int) Math.round(now.doubleValue())));
        histogramMonths.addListener((property, before, now) -> horizon.setValue(now));
        horizonName.setMinWidth(36);
        lay(
                new PaneGrid(2, 2)
                        .add(fan, 0, 0)
                        .add(centre, 1, 0)
                        .add(histogram, 0, 1)
                        .add(percentiles, 1, 1),
                tenorChoice(),
                Controls.field("Years", Controls.choice("years", List.of(1, 2, 5, 10, 20, 30), String::valueOf, years)),
                Controls.field("Histogram at", Controls.row(6, horizon, horizonName)),
                SimulationControls.centre(workspace.simulation));
        watch(years, horizon.valueProperty(), links.pinned, workspace.simulation);
    }

    @Override
    List<String> refresh(StudyData data) {
        Tenor ahead = Tenor.ofMonths((int) Math.round(horizon.getValue()));
        horizonName.setText(ahead.toString());
        List<String> warnings = new ArrayList<>(workspace.forecastWarnings());
        if (requireFits()) {
            Tenor tenor = links.tenor.get();
            int months = 12 * years.get();
            List<Request> requests = workspace.fits().stream()
                    .map(model ->
                            new Request(model, links.origin(data.panel()), tenor, months, workspace.simulation.get()))
                    .toList();
            fans.request("Simulating yields", requests, progress -> memo.all(requests, progress, Request::run));

            fan.follow(fans, tenor, found -> ForecastExhibits.fans(found, tenor));
            centre.follow(fans, tenor, found -> ForecastExhibits.meansAndMedians(found, tenor));
            histogram.follow(fans, ahead, found -> ForecastExhibits.histogram(found, tenor, ahead));
            percentiles.follow(fans, tenor, found -> ForecastExhibits.percentiles(found, tenor));
            fans.result()
                    .ifPresent(found -> found.forEach(each ->
                            warnings.addAll(each.model().named(each.result().warnings()))));
        }
        return warnings;
    }
}
