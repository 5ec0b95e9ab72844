package org.curvedesk.feature.data;

import java.util.List;
import java.util.function.Supplier;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.feature.ControlSpec;
import org.curvedesk.feature.Errand;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.SharedControls;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** The yields themselves: their history, what looks wrong in them, and their statistics. */
public final class DataFeature {
    /** Rows of each table in the printed summary. */
    private static final int SUMMARY_ROWS = 20;

    private static final String COMPUTING = "Computing statistics";
    private static final ViewSpec HISTORY = ViewSpec.of("History", 20, 2, SharedControls.TENOR);
    private static final ViewSpec STATISTICS = ViewSpec.of("Statistics", 2, 2).ofHistory();

    public static final Feature FEATURE = Feature.of("Data", "files.md", HISTORY, STATISTICS)
            .controls(
                    ControlSpec.button("review", "How the file is read…", Errand.REVIEW_YIELDS),
                    ControlSpec.button("leave-out", "Leave out spikes…", Errand.LEAVE_OUT_SPIKES)
                            .when(in -> !in.data().suspects().isEmpty()))
            .notices(in -> in.data().notes().stream().map(Note::text).toList())
            .command("data", DataFeature::printout)
            .panes(
                    HISTORY.pane("history", "Zero rates through time", 0, 0, 13, 1)
                            .usual()
                            .shows(in -> DataExhibits.history(in.panel(), in.tenor())),
                    HISTORY.pane("curve", "Yield curve", 13, 0, 7, 1)
                            .usual()
                            .shows(in -> DataExhibits.curve(in.panel(), in.cursor())),
                    HISTORY.pane("overview", "Zero rates by tenor", 0, 1, 8, 1)
                            .usual()
                            .shows(in -> DataExhibits.overview(in.panel())),
                    HISTORY.pane("checks", "Data check", 8, 1, 12, 1)
                            .usual()
                            .shows(in -> DataExhibits.checks(in.data().findings())),
                    STATISTICS
                            .pane("statistics", "Descriptive statistics", 0, 0)
                            .computes(COMPUTING, in -> StatisticsExhibits.statistics(in.panel())),
                    STATISTICS
                            .pane("median-curve", "The median curve", 1, 0)
                            .computes(COMPUTING, in -> StatisticsExhibits.medianCurve(in.panel())),
                    STATISTICS
                            .pane("components", "Rolling principal components", 0, 1)
                            .computes(COMPUTING, in -> StatisticsExhibits.components(in.panel())),
                    STATISTICS
                            .pane("volatility-periods", "Volatility in two periods", 1, 1)
                            .computes(
                                    COMPUTING,
                                    in -> StatisticsExhibits.volatility(
                                            in.data().unsampled(), in.get(Settings.PINNED))));

    private DataFeature() {}

    private static Printout printout(Inputs in) {
        StudyData data = in.data();
        ImportedYields imported = data.imported();
        YieldPanel yields = data.panel();
        Table checks = DataExhibits.checks(data.findings());
        Supplier<Figure> volatility = () -> StatisticsExhibits.volatility(yields, in.get(Settings.PINNED));
        Supplier<Figure> components = () -> StatisticsExhibits.components(yields);
        Printout printout = new Printout()
                .says(() -> imported.source() + ": " + yields + ", " + Words.of(yields.frequency()) + ".\n"
                        + DataExhibits.reading(imported.conventions()))
                .shows(() -> DataExhibits.overview(yields).thinned(SUMMARY_ROWS))
                .table("quotes", () -> DataExhibits.quotes(data.sample().apply(imported.quotes())))
                .table("yields", () -> DataExhibits.yields(yields))
                .table("overview", () -> DataExhibits.overview(yields))
                .table("checks", () -> checks)
                .table("statistics", () -> StatisticsExhibits.statistics(yields))
                .table("volatility", () -> volatility.get().table().named(List.of("tenor", "first_bp", "second_bp")))
                .table(
                        "components",
                        () -> components.get().table().named(List.of("date", "share1", "share2", "share3")))
                .figure(() -> DataExhibits.history(yields, yields.benchmarkTenor()))
                .figure(() -> DataExhibits.curve(yields, yields.size() - 1))
                .figure(() -> StatisticsExhibits.medianCurve(yields))
                .figure(volatility)
                .figure(components);
        return checks.rows() == 0
                ? printout.says(() -> checks.caption().title() + ".")
                : printout.shows(() -> checks.thinned(SUMMARY_ROWS));
    }
}
