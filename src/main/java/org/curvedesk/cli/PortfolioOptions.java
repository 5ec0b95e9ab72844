package org.curvedesk.cli;

import java.nio.file.Path;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The portfolio file and how to read it. */
final class PortfolioOptions extends DebtListOptions {
    @Option(
            names = "--portfolio",
            required = true,
            paramLabel = "FILE",
            description = "The outstanding debt and swaps.")
    private Path file = Path.of("");

    Portfolio read(@Nullable DateOrder dateOrder, Output output) {
        return read(file, dateOrder, null, output).portfolio();
    }
}
