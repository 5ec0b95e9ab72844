package org.curvedesk.desktop;

import java.util.List;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.Note;
import org.curvedesk.present.DataExhibits;
import org.curvedesk.study.StudyData;

/** The history of the yields, the curve at the cursor, and what looks wrong in them. */
final class DataPage extends Page {
    private final ExhibitPane history = pane("history", "Zero rates through time");
    private final ExhibitPane curve = pane("curve", "Yield curve");
    private final ExhibitPane overview = pane("overview", "Zero rates by tenor");
    private final ExhibitPane checks = pane("checks", "Data check");

    DataPage(Workspace workspace, Actions files) {
        super("Data", workspace, files);
        lay(
                new PaneGrid(20, 2)
                        .add(history, 0, 0, 13, 1)
                        .add(curve, 13, 0, 7, 1)
                        .add(overview, 0, 1, 8, 1)
                        .add(checks, 8, 1, 12, 1),
                tenorChoice(),
                Controls.button("review", "How the file is read…", files.open()::review));
        watch(links.hovered, links.pinned);
    }

    @Override
    List<String> refresh(StudyData data) {
        YieldPanel panel = data.panel();
        Tenor tenor = links.tenor.get();
        int cursor = links.cursor(panel);
        history.show(List.of(panel, tenor), () -> DataExhibits.history(panel, tenor));
        curve.show(List.of(panel, cursor), () -> DataExhibits.curve(panel, cursor));
        overview.show(panel, () -> DataExhibits.overview(panel));
        checks.show(data.findings(), () -> DataExhibits.checks(data.findings()));
        return Stream.concat(
                        data.warnings().stream(),
                        data.imported().notes().stream().map(Note::text))
                .toList();
    }
}
