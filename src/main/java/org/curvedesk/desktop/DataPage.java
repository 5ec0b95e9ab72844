package org.curvedesk.desktop;

import java.util.List;
import javafx.scene.control.ComboBox;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.Conventions;
import org.curvedesk.importing.Units;
import org.curvedesk.present.DataExhibits;
import org.curvedesk.study.StudyData;

/** The history of the yields and the curve at the cursor, with the choices of how the file is read. */
final class DataPage extends Page {
    private final ExhibitPane history = pane("history", "Zero rates through time");
    private final ExhibitPane curve = pane("curve", "Yield curve");
    private final ExhibitPane overview = pane("overview", "Zero rates by tenor");
    private final ComboBox<QuoteType> quotes = Controls.choice(
            "quotes",
            List.of(QuoteType.values()),
            Controls::capitalised,
            next -> files.reread(options -> options.withQuotes(next)));
    private final ComboBox<Compounding> compounding = Controls.choice(
            "compounding",
            List.of(Compounding.values()),
            Controls::capitalised,
            next -> files.reread(options -> options.withCompounding(next)));
    private final ComboBox<Units> units = Controls.choice(
            "units",
            List.of(Units.values()),
            each -> each == Units.BP ? "Basis points" : Controls.capitalised(each),
            next -> files.reread(options -> options.withUnits(next)));

    DataPage(Workspace workspace, FileActions files) {
        super("Data", workspace, files);
        lay(
                new PaneGrid(2, 2).add(history, 0, 0, 2, 1).add(curve, 0, 1).add(overview, 1, 1),
                tenorChoice(),
                Controls.field("Quotes", quotes),
                Controls.field("Compounding", compounding),
                Controls.field("Units", units));
        watch(links.hovered, links.pinned);
    }

    @Override
    List<String> refresh(StudyData data) {
        YieldPanel panel = data.panel();
        Conventions conventions = data.imported().conventions();
        if (!files.reading.running()) {
            Controls.select(quotes, quotes.getItems(), conventions.quotes());
            Controls.select(compounding, compounding.getItems(), conventions.compounding());
            Controls.select(units, units.getItems(), conventions.units());
        }
        Tenor tenor = links.tenor.get();
        int cursor = links.cursor(panel);
        history.show(List.of(panel, tenor), () -> DataExhibits.history(panel, tenor));
        curve.show(List.of(panel, cursor), () -> DataExhibits.curve(panel, cursor));
        overview.show(panel, () -> DataExhibits.overview(panel));
        return data.imported().notes();
    }
}
