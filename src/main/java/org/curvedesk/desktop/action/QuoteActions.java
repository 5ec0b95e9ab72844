package org.curvedesk.desktop.action;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Words;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.dialog.ImportDialog;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.importing.quotes.QuoteImporter;
import org.curvedesk.importing.quotes.QuoteKind;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.YieldMarket;
import org.jspecify.annotations.Nullable;

/** Brings in what stands beside the study's yields: quotes, and other markets. */
record QuoteActions(Window owner, Workspace workspace, Dialogs dialogs) {
    void choose(String title, QuoteKind kind, Setting<Optional<QuoteFile>> setting) {
        dialogs.chooseFiles(title, false).forEach(path -> read(path, kind, setting, null, null));
    }

    /** What the file leaves open is asked, and then it is read again. */
    private void read(
            Path path,
            QuoteKind kind,
            Setting<Optional<QuoteFile>> setting,
            @Nullable DateOrder order,
            @Nullable BadCells bad) {
        ImportOptions options =
                new ImportOptions(null, null, null, order, null, null, null, null, null, bad, List.of());
        workspace.jobs.once(
                "Reading " + Words.of(kind),
                progress -> QuoteImporter.read(SourceFile.read(path), kind, options, progress),
                file -> workspace.settings.of(setting).set(Optional.of(file)),
                failure -> {
                    if (failure instanceof Undecided open && open.choice() == Choice.DATE_ORDER) {
                        dialogs.ask(
                                "How are the dates written?",
                                open.getMessage() + ".",
                                Stream.of(DateOrder.DMY, DateOrder.MDY)
                                        .map(each -> new Dialogs.Answer(
                                                each.description(), () -> read(path, kind, setting, each, bad)))
                                        .toList());
                    } else if (failure instanceof Undecided open && open.choice() == Choice.BAD_CELLS) {
                        dialogs.ask(
                                "A cell cannot be used",
                                open.getMessage() + ".",
                                List.of(new Dialogs.Answer(
                                        "Skip such cells", () -> read(path, kind, setting, order, BadCells.SKIP))));
                    } else {
                        dialogs.showError("The " + Words.of(kind) + " were not opened", Job.explain(failure));
                    }
                });
    }

    /** Each file is a market of its own, and has its own preview. */
    void addMarkets() {
        for (Path path : dialogs.chooseFiles("Add markets, one to a file", true)) {
            workspace.jobs.once(
                    "Reading yields",
                    progress -> SourceFile.read(path),
                    file -> new ImportDialog(owner, workspace, List.of(file), ImportOptions.AUTOMATIC, this::add)
                            .show(),
                    failure -> dialogs.showError("The market was not added", Job.explain(failure)));
        }
    }

    private void add(StudyData data) {
        ObjectProperty<List<YieldMarket>> markets = workspace.settings.of(Settings.MARKETS);
        markets.set(Stream.concat(markets.get().stream(), Stream.of(YieldMarket.of(data)))
                .distinct()
                .toList());
    }
}
