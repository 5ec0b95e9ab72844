package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.export.LedgerBook;
import org.curvedesk.export.SafeFile;
import org.curvedesk.feature.cost.LedgerTables;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Once;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which path of which strategy is opened as a ledger. It is always under the first model. */
public final class LedgerOptions {
    @Option(names = "--ledger", paramLabel = "FILE.xlsx", description = "Write one path's ledger, with live sums.")
    private @Nullable Path file;

    @Option(
            names = "--ledger-path",
            paramLabel = "car|median|centre|N",
            description = "Its path; by default the one at the last year's CaR.")
    private PathChoice path = PathChoice.USUAL;

    @Option(names = "--ledger-strategy", paramLabel = "NAME", description = "Its strategy; the first by default.")
    private @Nullable String strategy;

    /** Refuses what could not be written, before the long work. */
    public void check(List<Strategy> strategies) {
        if (file != null) {
            if (strategies.isEmpty()) {
                throw new InputException("a ledger needs a --strategy");
            }
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                throw new InputException(file + ": a ledger is an Excel workbook; end its name in .xlsx");
            }
            SafeFile.requireWritable(file);
        }
        index(strategies);
    }

    /** Writes the workbook if one is wanted, and gives the tables by name. */
    public Map<String, Supplier<Table>> tables(ModelCosts costs, List<Strategy> strategies, Voice voice) {
        Once<LedgerTables> ledger = new Once<>(() -> {
            LedgerTables found = LedgerTables.of(
                    costs, index(strategies), path, costs.debt().settings().years());
            voice.note(List.of("The ledger is of " + found.subject() + "."));
            return found;
        });
        if (file != null) {
            LedgerBook.save(ledger.get(), file);
        }
        return Map.of(
                "ledger", () -> ledger.get().months(),
                "ledger-payments", () -> ledger.get().payments(),
                "ledger-issues", () -> ledger.get().issues(),
                "ledger-buy-backs", () -> ledger.get().buyBacks(),
                "ledger-accruals", () -> ledger.get().accruals());
    }

    private int index(List<Strategy> strategies) {
        List<String> names = strategies.stream().map(Strategy::name).toList();
        if (strategy != null && !names.contains(strategy)) {
            throw new InputException("there is no strategy '" + strategy + "'; there are " + Words.list(names));
        }
        return strategy == null ? 0 : names.indexOf(strategy);
    }
}
