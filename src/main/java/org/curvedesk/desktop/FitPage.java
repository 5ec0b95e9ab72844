package org.curvedesk.desktop;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import org.curvedesk.curve.Tenor;
import org.curvedesk.present.FitFigures;
import org.curvedesk.present.FitTables;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.StudyData;

/** The ticked models' fits, overlaid. */
final class FitPage extends Page {
    private final ExhibitPane curves = pane("fitted-curves", "Fitted curves");
    private final ExhibitPane loadings = pane("loadings", "Factor loadings");
    private final ExhibitPane factors = pane("factors", "Factors");
    private final ExhibitPane errors = pane("errors-by-tenor", "Fitting errors by tenor");
    private final ExhibitPane errorHistory = pane("error-history", "Fitting errors through time");
    private final ExhibitPane parameters = pane("parameters", "Parameters");
    private final Label verdict = Controls.label("", Styles.TEXT_MUTED);

    FitPage(Workspace workspace, Actions files) {
        super("Fit", workspace, files);
        lay(
                new PaneGrid(3, 2)
                        .add(curves, 0, 0)
                        .add(factors, 1, 0)
                        .add(loadings, 2, 0)
                        .add(errors, 0, 1)
                        .add(errorHistory, 1, 1)
                        .add(parameters, 2, 1),
                tenorChoice(),
                verdict);
        watch(links.hovered, links.pinned);
    }

    @Override
    List<String> refresh(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        verdict.setText(FitTables.likelihoods(fits));
        if (requireFits()) {
            int cursor = links.cursor(data.panel());
            Tenor tenor = links.tenor.get();
            curves.show(List.of(fits, cursor), () -> FitFigures.curves(fits, cursor));
            loadings.show(List.of(fits, cursor), () -> FitFigures.loadings(fits, cursor));
            factors.show(fits, () -> FitFigures.factors(fits));
            errors.show(fits, () -> FitFigures.errorsByTenor(fits));
            errorHistory.show(List.of(fits, tenor), () -> FitFigures.errorHistory(fits, tenor));
            parameters.show(fits, () -> FitTables.parametersSideBySide(fits));
        }
        return workspace.modelWarnings();
    }
}
