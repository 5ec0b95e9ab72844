package org.curvedesk.feature.fit;

import java.util.List;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Settings;

/** The ticked models' fits, overlaid: their curves, residuals, factors, and how they were found. */
public final class FitFeature {
    private static final List<String> NAMES = List.of("Level", "Slope", "Curvature", "Second curvature");
    private static final String FILTERING = "Computing the factors";

    private static final ViewSpec OVERVIEW = ViewSpec.of("Overview", 3, 2, SharedControls.TENOR);
    private static final ViewSpec RESIDUALS =
            ViewSpec.of("Residuals", 1, 2, SharedControls.FOCUS).ofHistory();
    private static final ViewSpec FACTORS = ViewSpec.of(
                    "Factors",
                    3,
                    7,
                    ControlSpec.choice(
                            "factor",
                            "",
                            in -> Table.indices(factors(in)),
                            NAMES::get,
                            FitFeature::factor,
                            Settings.FACTOR),
                    new ControlSpec.Slide(
                            "lambda",
                            "λ",
                            in -> new Span(0.05, 2),
                            0.02,
                            in -> in.get(Settings.LAMBDA),
                            in -> "",
                            (settings, lambda) -> settings.with(Settings.LAMBDA, lambda)))
            .ofHistory();
    private static final ViewSpec ESTIMATION =
            ViewSpec.of("Estimation", 2, 7, FitAnalyses.BOUNDED_FOCUS).ofHistory();

    public static final Feature FEATURE = Feature.of("Fit", "models.md", OVERVIEW, RESIDUALS, FACTORS, ESTIMATION)
            .ofModels()
            .controls(new ControlSpec.Tick(
                    "smoothed",
                    "Smoothed factors",
                    "Use the whole sample for each date's factors, where a model has a filter. Forecasts never do.",
                    Settings.SMOOTHED))
            .command("fit", FitPrintout::of)
            .panes(
                    ESTIMATION
                            .pane("ranking", "The models, best fit first", 0, 0, 2, 3)
                            .usual()
                            .shows(in -> DiagnosticExhibits.ranking(in.fits())),
                    OVERVIEW.pane("fitted-curves", "Fitted curves", 0, 0)
                            .usual()
                            .shows(in -> FitFigures.curves(in.fits(), in.cursor())),
                    OVERVIEW.pane("loadings", "Factor loadings", 2, 0)
                            .usual()
                            .shows(in -> FitFigures.loadings(in.fits(), in.cursor())),
                    OVERVIEW.pane("factors", "Factors", 1, 0)
                            .usual()
                            .computes(FILTERING, in -> FitFigures.factors(in.fits(), in.get(Settings.SMOOTHED))),
                    OVERVIEW.pane("errors-by-tenor", "Fitting errors by tenor", 0, 1)
                            .usual()
                            .shows(in -> FitFigures.errorsByTenor(in.fits(), in.get(Settings.ZOOM))),
                    OVERVIEW.pane("error-history", "Fitting errors through time", 1, 1)
                            .shows(in -> FitFigures.errorHistory(in.fits(), in.tenor())),
                    OVERVIEW.pane("parameters", "Parameters", 2, 1)
                            .shows(in -> FitTables.parametersSideBySide(in.fits())),
                    RESIDUALS
                            .pane("residual-map", "Residuals by date and tenor", 0, 0)
                            .shows(in -> DiagnosticExhibits.heatMap(in.focus())),
                    RESIDUALS
                            .pane("residuals", "Residuals", 0, 1)
                            .shows(in -> DiagnosticExhibits.residuals(List.of(in.focus()))),
                    FACTORS.pane("against-data", "A factor against the data", 0, 0, 2, 4)
                            .computes(
                                    FILTERING,
                                    in -> DiagnosticExhibits.againstData(
                                            in.fits(), factor(in), in.get(Settings.SMOOTHED))),
                    FACTORS.pane("by-lambda", "Loadings for a chosen λ", 2, 0, 1, 4)
                            .shows(in -> DiagnosticExhibits.loadingsFor(
                                    in.get(Settings.LAMBDA), in.panel().longestTenor())),
                    FACTORS.pane("factor-statistics", "Factor statistics", 0, 4, 3, 3)
                            .computes(
                                    "Testing the factors",
                                    in -> DiagnosticExhibits.factorStatistics(in.fits(), in.get(Settings.SMOOTHED))),
                    ESTIMATION
                            .pane("starts", "Where each start ended", 0, 3, 1, 4)
                            .ifEmpty("No ticked model was found by a search from several starts.")
                            .shows(in -> DiagnosticExhibits.starts(in.fits())),
                    ESTIMATION
                            .pane("bound-profile", "Likelihood against the bound", 1, 3, 1, 4)
                            .shows(in ->
                                    DiagnosticExhibits.boundProfile(FitAnalyses.ofBounded(in, FitAnalyses.PROFILE))));

    private FitFeature() {}

    private static int factors(Inputs in) {
        return Math.min(NAMES.size(), FittedModel.mostFactors(in.fits()));
    }

    private static int factor(Inputs in) {
        return Math.min(in.get(Settings.FACTOR), factors(in) - 1);
    }
}
