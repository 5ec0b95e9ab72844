package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.instrument.MoneyUnit;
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

    @Option(
            names = "--loans",
            paramLabel = "FILE",
            description = "More debt: loans as principal and interest by year, or a second list; repeatable.")
    private List<Path> loans = new ArrayList<>();

    public Portfolio read(@Nullable DateOrder dateOrder, Output output) {
        Portfolio portfolio = read(file, dateOrder, null, output).portfolio();
        for (Path more : loans) {
            PortfolioChoices choices = new PortfolioChoices(
                            null, Map.of(), Map.of(), dateOrder, null, null, MoneyUnit.UNKNOWN)
                    .beside(portfolio);
            portfolio = portfolio.plus(read(more, choices, null, output).portfolio());
        }
        return portfolio;
    }
}
