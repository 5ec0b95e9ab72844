package org.curvedesk.cli.option;

import java.nio.file.Path;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The portfolio file and how to read it. */
public final class PortfolioOptions extends DebtListOptions {
    @Option(
            names = "--portfolio",
            required = true,
            paramLabel = "FILE",
            description = "The outstanding debt and swaps.")
    private Path file = Path.of("");

    public Portfolio read(@Nullable DateOrder dateOrder, Output output) {
        return read(file, dateOrder, null, output).portfolio();
    }
}
