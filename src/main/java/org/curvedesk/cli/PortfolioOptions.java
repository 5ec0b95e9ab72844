package org.curvedesk.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.importing.PortfolioField;
import org.curvedesk.importing.PortfolioImporter;
import org.curvedesk.importing.PortfolioLayout;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The portfolio file and how to read it. */
final class PortfolioOptions {
    @Option(
            names = "--portfolio",
            required = true,
            paramLabel = "FILE",
            description = "The outstanding debt and swaps.")
    private Path file = Path.of("");

    @Option(names = "--portfolio-sheet", paramLabel = "NAME", description = "Its sheet.")
    private @Nullable String sheet;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "FIELD=HEADING",
            description = "Maps its columns, as in notional=Amount.")
    private Map<PortfolioField, String> columns = new LinkedHashMap<>();

    Portfolio read(@Nullable DateOrder dateOrder, Output output) {
        PortfolioLayout layout = PortfolioLayout.of(SourceFile.read(file), Progress.NONE);
        layout = sheet == null ? layout : layout.onSheet(sheet);
        for (Map.Entry<PortfolioField, String> column : columns.entrySet()) {
            layout = layout.with(column.getKey(), column.getValue());
        }
        Portfolio portfolio = PortfolioImporter.read(layout, dateOrder);
        output.note(portfolio.notes());
        return portfolio;
    }
}
