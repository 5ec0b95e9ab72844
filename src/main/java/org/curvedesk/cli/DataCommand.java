package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.importing.ImportedYields;
import org.curvedesk.present.DataExhibits;
import org.curvedesk.present.Table;
import org.curvedesk.study.StudyData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "data", description = "Shows how yield files are read. Tables: quotes, yields, overview, checks.")
final class DataCommand implements Callable<Integer> {
    /** Rows of each table in the printed summary. */
    private static final int SUMMARY_ROWS = 20;

    @Mixin
    private DataOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        StudyData data = options.read(Frequency.DAILY, output);
        ImportedYields imported = data.imported();
        YieldPanel yields = data.panel();
        Table checks = DataExhibits.checks(data.findings());
        output.show(new Output.Results(
                () -> imported.source() + ": " + yields + ", " + Words.of(yields.frequency()) + ".\n"
                        + DataExhibits.reading(imported.conventions()) + "\n\n"
                        + TableText.aligned(DataExhibits.overview(yields).thinned(SUMMARY_ROWS)) + "\n"
                        + (checks.rows() == 0
                                ? checks.caption().title() + ".\n"
                                : TableText.aligned(checks.thinned(SUMMARY_ROWS))),
                Map.of(
                        "quotes",
                        () -> DataExhibits.quotes(data.sample().apply(imported.quotes())),
                        "yields",
                        () -> DataExhibits.yields(yields),
                        "overview",
                        () -> DataExhibits.overview(yields),
                        "checks",
                        () -> checks),
                () -> List.of(
                        DataExhibits.history(yields, yields.benchmarkTenor()),
                        DataExhibits.curve(yields, yields.size() - 1))));
        return 0;
    }
}
