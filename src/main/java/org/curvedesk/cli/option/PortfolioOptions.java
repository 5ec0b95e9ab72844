package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The portfolio file and how to read it. */
public final class PortfolioOptions extends DebtListOptions {
    @Option(names = "--portfolio", paramLabel = "FILE", description = "The outstanding debt and swaps.")
    private @Nullable Path file;

    @Option(
            names = "--loans",
            paramLabel = "FILE",
            description = "More debt: loans as principal and interest by year, or a second list; repeatable.")
    private List<Path> loans = new ArrayList<>();

    boolean given() {
        return file != null;
    }

    public Portfolio read(@Nullable DateOrder dateOrder, Voice output) {
        if (file == null) {
            throw new InputException("the debt list is missing; give --portfolio FILE");
        }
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
