package org.curvedesk.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.cli.option.Arguments;
import org.curvedesk.cli.option.DataOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.feature.data.StatisticsExhibits;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "data",
        description =
                "Shows how yield files are read. Tables: quotes, yields, overview, checks, statistics, volatility, components.")
final class DataCommand implements Callable<Integer> {
    /** Rows of each table in the printed summary. */
    private static final int SUMMARY_ROWS = 20;

    @Mixin
    private DataOptions options;

    @Option(
            names = "--split",
            paramLabel = "DATE",
            description = "Where the two periods of the volatility table meet; the middle by default.")
    private Arguments.@Nullable Days split;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        StudyData data = options.read(Frequency.DAILY, output);
        ImportedYields imported = data.imported();
        YieldPanel yields = data.panel();
        Table checks = DataExhibits.checks(data.findings());
        Supplier<Figure> volatility = () ->
                StatisticsExhibits.volatility(yields, Optional.ofNullable(split).map(Arguments.Days::last));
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
                        () -> checks,
                        "statistics",
                        () -> StatisticsExhibits.statistics(yields),
                        "volatility",
                        () -> volatility.get().table().named(List.of("tenor", "first_bp", "second_bp")),
                        "components",
                        () -> StatisticsExhibits.components(yields)
                                .table()
                                .named(List.of("date", "share1", "share2", "share3"))),
                () -> List.of(
                        DataExhibits.history(yields, yields.benchmarkTenor()),
                        DataExhibits.curve(yields, yields.size() - 1),
                        StatisticsExhibits.medianCurve(yields),
                        volatility.get(),
                        StatisticsExhibits.components(yields))));
        return 0;
    }
}
