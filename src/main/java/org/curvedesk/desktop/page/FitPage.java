package org.curvedesk.desktop.page;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import org.curvedesk.chart.Figure;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.fit.DiagnosticExhibits;
import org.curvedesk.feature.fit.FitFigures;
import org.curvedesk.feature.fit.FitTables;
import org.curvedesk.study.BoundProfile;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** The ticked models' fits, overlaid: their curves, residuals, factors, and how they were found. */
public final class FitPage extends ViewPage {
    private static final List<String> FACTORS = List.of("Level", "Slope", "Curvature", "Second curvature");

    private final ExhibitPane curves = pane("fitted-curves", "Fitted curves");
    private final ExhibitPane loadings = pane("loadings", "Factor loadings");
    private final ExhibitPane factors = pane("factors", "Factors");
    private final ExhibitPane errors = pane("errors-by-tenor", "Fitting errors by tenor");
    private final ExhibitPane errorHistory = pane("error-history", "Fitting errors through time");
    private final ExhibitPane parameters = pane("parameters", "Parameters");
    private final ExhibitPane heatMap = pane("residual-map", "Residuals by date and tenor");
    private final ExhibitPane residuals = pane("residuals", "Residuals");
    private final ExhibitPane againstData = pane("against-data", "A factor against the data");
    private final ExhibitPane byLambda = pane("by-lambda", "Loadings");
    private final ExhibitPane factorStatistics = pane("factor-statistics", "Factor statistics");
    private final ExhibitPane ranking = pane("ranking", "The models, best fit first");
    private final ExhibitPane starts = pane("starts", "Where each start ended");
    private final ExhibitPane profile = pane("bound-profile", "Likelihood against the bound");
    private final ModelFocus residualFocus = new ModelFocus(this);
    private final ModelFocus profileFocus = new ModelFocus(this);
    private final ObjectProperty<Integer> factor = setting(Settings.FACTOR);
    private final ComboBox<Integer> factorBox = Controls.choice("factor", List.of(0, 1, 2), FACTORS::get, factor::set);
    private final CheckBox smoothed = new CheckBox("Smoothed factors");
    private final Slider lambda = new Slider(0.05, 2, NelsonSiegel.USUAL_DECAY);

    public FitPage(Workspace workspace, Actions files) {
        super("Fit", workspace, files);
        smoothed.setId("smoothed");
        smoothed.selectedProperty().bindBidirectional(setting(Settings.SMOOTHED));
        smoothed.setTooltip(new Tooltip(
                "Use the whole sample for each date's factors, where a model has a filter. Forecasts never do."));
        lambda.setId("lambda");
        lambda.setBlockIncrement(0.02);
        lambda.getStyleClass().add(Styles.SMALL);
        view(
                "Overview",
                new PaneGrid(3, 2)
                        .add(curves, 0, 0)
                        .add(factors, 1, 0)
                        .add(loadings, 2, 0)
                        .add(errors, 0, 1)
                        .add(errorHistory, 1, 1)
                        .add(parameters, 2, 1),
                this::fillOverview,
                tenorChoice());
        view(
                "Residuals",
                new PaneGrid(1, 2).add(heatMap, 0, 0).add(residuals, 0, 1),
                data -> fillResiduals(),
                residualFocus.control());
        view(
                "Factors",
                new PaneGrid(3, 7)
                        .add(againstData, 0, 0, 2, 4)
                        .add(byLambda, 2, 0, 1, 4)
                        .add(factorStatistics, 0, 4, 3, 3),
                this::fillFactors,
                factorBox,
                Controls.field("λ", lambda));
        view(
                "Estimation",
                new PaneGrid(2, 7)
                        .add(ranking, 0, 0, 2, 3)
                        .add(starts, 0, 3, 1, 4)
                        .add(profile, 1, 3, 1, 4),
                data -> fillEstimation(),
                profileFocus.control());
        open(smoothed);
        watch(links.zoom, factor, smoothed.selectedProperty(), lambda.valueProperty());
    }

    @Override
    List<String> refresh(StudyData data) {
        fill(data, true);
        return workspace.modelWarnings();
    }

    private void fillOverview(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        int cursor = links.cursor(data.panel());
        Tenor tenor = links.tenor.get();
        boolean smooth = smoothed.isSelected();
        curves.show(List.of(fits, cursor), () -> FitFigures.curves(fits, cursor));
        loadings.show(List.of(fits, cursor), () -> FitFigures.loadings(fits, cursor));
        compute(factors, "Computing the factors", List.of(fits, smooth), progress -> FitFigures.factors(fits, smooth));
        errors.show(List.of(fits, links.zoom.get()), () -> FitFigures.errorsByTenor(fits, links.zoom.get()));
        errorHistory.show(List.of(fits, tenor), () -> FitFigures.errorHistory(fits, tenor));
        parameters.show(fits, () -> FitTables.parametersSideBySide(fits));
    }

    private void fillResiduals() {
        FittedModel model = residualFocus.of(workspace.fits());
        heatMap.show(model, () -> DiagnosticExhibits.heatMap(model));
        residuals.show(model, () -> DiagnosticExhibits.residuals(List.of(model)));
    }

    private void fillFactors(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        int available = Math.min(FACTORS.size(), FittedModel.mostFactors(fits));
        int index = Math.min(factor.get(), available - 1);
        boolean smooth = smoothed.isSelected();
        Controls.select(factorBox, IntStream.range(0, available).boxed().toList(), index);
        compute(
                againstData,
                "Computing the factors",
                List.of(fits, index, smooth),
                progress -> DiagnosticExhibits.againstData(fits, index, smooth));
        compute(
                factorStatistics,
                "Testing the factors",
                List.of(fits, smooth),
                progress -> DiagnosticExhibits.factorStatistics(fits, smooth));
        byLambda.show(
                List.of(lambda.getValue(), data.panel().longestTenor()),
                () -> DiagnosticExhibits.loadingsFor(
                        lambda.getValue(), data.panel().longestTenor()));
    }

    private void fillEstimation() {
        List<FittedModel> fits = workspace.fits();
        ranking.show(fits, () -> DiagnosticExhibits.ranking(fits));
        Figure ends = DiagnosticExhibits.starts(fits);
        if (ends.series().isEmpty()) {
            starts.explain("No ticked model was found by a search from several starts.");
        } else {
            starts.show(fits, () -> ends);
        }
        List<FittedModel> bounded = bounded(profile);
        if (!bounded.isEmpty()) {
            FittedModel model = profileFocus.of(bounded);
            compute(
                    profile,
                    "Fitting at each bound",
                    model,
                    progress -> DiagnosticExhibits.boundProfile(model, BoundProfile.of(model, progress)));
        }
    }
}
