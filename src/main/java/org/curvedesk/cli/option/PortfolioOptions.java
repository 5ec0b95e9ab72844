package org.curvedesk.cli.option;

import java.nio.file.Path;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The portfolio file and how to read it. */
public final class PortfolioOptions extends DebtListOptions {
    @Option(names = "--portfolio", paramLabel = "FILE", description = "The outstanding debt and swaps.")
    private @Nullable Path file;

    boolean given() {
        return file != null;
    }

    public Portfolio read(@Nullable DateOrder dateOrder, Voice output) {
        if (file == null) {
            throw new InputException("the debt list is missing; give --portfolio FILE");
        }
        return read(file, dateOrder, null, output).portfolio();
    }
}
