package org.curvedesk.desktop.page;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.feature.data.StatisticsExhibits;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.study.StudyData;

/** The yields themselves: their history, what looks wrong in them, and their statistics. */
public final class DataPage extends ViewPage {
    private final ExhibitPane history = pane("history", "Zero rates through time");
    private final ExhibitPane curve = pane("curve", "Yield curve");
    private final ExhibitPane overview = pane("overview", "Zero rates by tenor");
    private final ExhibitPane checks = pane("checks", "Data check");
    private final ExhibitPane statistics = pane("statistics", "Descriptive statistics");
    private final ExhibitPane median = pane("median-curve", "The median curve");
    private final ExhibitPane volatility = pane("volatility-periods", "Volatility in two periods");
    private final ExhibitPane components = pane("components", "Principal components");

    public DataPage(Workspace workspace, Actions files) {
        super("Data", workspace, files);
        view(
                "History",
                new PaneGrid(20, 2)
                        .add(history, 0, 0, 13, 1)
                        .add(curve, 13, 0, 7, 1)
                        .add(overview, 0, 1, 8, 1)
                        .add(checks, 8, 1, 12, 1),
                this::fillHistory,
                tenorChoice());
        view(
                "Statistics",
                new PaneGrid(2, 2)
                        .add(statistics, 0, 0)
                        .add(median, 1, 0)
                        .add(components, 0, 1)
                        .add(volatility, 1, 1),
                this::fillStatistics);
        open(Controls.button("review", "How the file is read…", files.open()::review));
    }

    @Override
    List<String> refresh(StudyData data) {
        fill(data, false);
        return Stream.concat(
                        data.warnings().stream(),
                        data.imported().notes().stream().map(Note::text))
                .toList();
    }

    private void fillHistory(StudyData data) {
        YieldPanel panel = data.panel();
        Tenor tenor = links.tenor.get();
        int cursor = links.cursor(panel);
        history.show(List.of(panel, tenor), () -> DataExhibits.history(panel, tenor));
        curve.show(List.of(panel, cursor), () -> DataExhibits.curve(panel, cursor));
        overview.show(panel, () -> DataExhibits.overview(panel));
        checks.show(data.findings(), () -> DataExhibits.checks(data.findings()));
    }

    private void fillStatistics(StudyData data) {
        YieldPanel panel = data.panel();
        Optional<LocalDate> split = links.pinned.get();
        compute(statistics, "Computing statistics", panel, progress -> StatisticsExhibits.statistics(panel));
        compute(median, "Computing statistics", panel, progress -> StatisticsExhibits.medianCurve(panel));
        compute(components, "Computing statistics", panel, progress -> StatisticsExhibits.components(panel));
        compute(
                volatility,
                "Computing statistics",
                List.of(data, split),
                progress -> StatisticsExhibits.volatility(data.unsampled(), split));
    }
}
