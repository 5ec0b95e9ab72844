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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "data", description = "Shows how a yield file is read. Tables: quotes, yields, overview.")
final class DataCommand implements Callable<Integer> {
    @Mixin
    private DataOptions data;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        ImportedYields imported = data.read(output);
        YieldPanel quotes = data.sample(imported.quotes(), Frequency.DAILY);
        YieldPanel yields = data.sample(imported.zeroRates(), Frequency.DAILY);
        output.show(new Output.Results(
                () -> imported.source() + ": " + yields + ", " + Words.of(yields.frequency()) + ".\n"
                        + DataExhibits.reading(imported.conventions()) + "\n\n"
                        + TableText.aligned(DataExhibits.overview(yields)),
                Map.of(
                        "quotes",
                        () -> DataExhibits.quotes(quotes),
                        "yields",
                        () -> DataExhibits.yields(yields),
                        "overview",
                        () -> DataExhibits.overview(yields)),
                () -> List.of(
                        DataExhibits.history(yields, yields.benchmarkTenor()),
                        DataExhibits.curve(yields, yields.size() - 1))));
        return 0;
    }
}
