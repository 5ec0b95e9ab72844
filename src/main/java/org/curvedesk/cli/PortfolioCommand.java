package org.curvedesk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.curvedesk.cli.option.DebtListOptions;
import org.curvedesk.cli.option.Output;
import org.curvedesk.feature.Printout;
import org.curvedesk.feature.cost.DebtListExhibits;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.portfolio.PortfolioReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "portfolio", description = "Shows how a debt list is read. Tables: summary, positions, rows.")
final class PortfolioCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The debt list: a text table, a workbook or XML.")
    private Path file = Path.of("");

    @Mixin
    private DebtListOptions options;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read dates such as 01/02/03.")
    private @Nullable DateOrder dateOrder;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        PortfolioReading reading = options.read(file, dateOrder, LocalDate.now(ZoneId.systemDefault()), output);
        output.show(Printout.of("summary", DebtListExhibits.summary(reading))
                .table("positions", () -> DebtListExhibits.positions(reading))
                .table("rows", () -> DebtListExhibits.rows(reading)));
        return 0;
    }
}
