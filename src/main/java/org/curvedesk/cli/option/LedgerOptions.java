package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.PathChoice;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.export.LedgerBook;
import org.curvedesk.export.SafeFile;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.study.Settings;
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

    /** The settings with this path and strategy. It refuses what could not be written, before the long work. */
    public Settings choose(Settings settings) {
        List<Strategy> strategies = settings.get(Settings.STRATEGIES);
        if (file != null) {
            if (strategies.isEmpty()) {
                throw new InputException("a ledger needs a --strategy");
            }
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                throw new InputException(file + ": a ledger is an Excel workbook; end its name in .xlsx");
            }
            SafeFile.requireWritable(file);
        }
        return settings.with(Settings.LEDGER_PATH, path).with(Settings.STRATEGY, index(strategies));
    }

    /** Writes the workbook if one is wanted. */
    public void save(Inputs in) {
        if (file != null) {
            LedgerBook.save(in.get(CostAnalyses.LEDGER), file);
        }
    }

    private int index(List<Strategy> strategies) {
        List<String> names = strategies.stream().map(Strategy::name).toList();
        if (strategy != null && !names.contains(strategy)) {
            throw new InputException("there is no strategy '" + strategy + "'; there are " + Words.list(names));
        }
        return strategy == null ? 0 : names.indexOf(strategy);
    }
}
