package org.curvedesk.desktop;

import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.present.Figure;
import org.curvedesk.present.ShadowRateExhibits;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.StudyData;

/** Shadow and short rates with the bound, and term premia. */
final class ShadowRatePage extends Page {
    private final ExhibitPane rates = pane("shadow-rates", "Shadow and short rates");
    private final ExhibitPane premium = pane("term-premium", "Term premium");
    private final ExhibitPane onDate = pane("rates-on-date", "Rates at the cursor");
    private final Job<Figure> premia = job();

    ShadowRatePage(Workspace workspace, Actions files) {
        super("Shadow rate", workspace, files);
        lay(new PaneGrid(7, 2).add(rates, 0, 0, 7, 1).add(premium, 0, 1, 4, 1).add(onDate, 4, 1, 3, 1), tenorChoice());
        watch(links.hovered, links.pinned);
    }

    @Override
    List<String> refresh(StudyData data) {
        if (requireFits()) {
            List<FittedModel> fits = workspace.fits();
            Tenor tenor = links.tenor.get();
            int cursor = links.cursor(data.panel());
            rates.show(fits, () -> ShadowRateExhibits.shadowRates(fits));
            premia.request(
                    "Computing term premia",
                    List.of(fits, tenor),
                    progress -> ShadowRateExhibits.termPremium(fits, tenor));
            premium.follow(premia, tenor, figure -> figure);
            onDate.show(List.of(fits, tenor, cursor), () -> ShadowRateExhibits.onDate(fits, cursor, tenor));
        }
        return workspace.modelWarnings();
    }
}
