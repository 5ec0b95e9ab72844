package org.curvedesk.desktop.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.desktop.dialog.CurveDialog;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.dialog.ImportDialog;
import org.curvedesk.desktop.dialog.MappingDialog;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.RememberedMappings;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.feature.overview.OverviewFeature;
import org.curvedesk.importing.cells.Download;
import org.curvedesk.importing.cells.FileHead;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.macro.MacroImporter;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.portfolio.PortfolioLayout;
import org.curvedesk.importing.scenarios.ScenarioImporter;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.OfficialSource;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.macro.MacroEstimation;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.SampleStudy;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;

/** Brings yields and portfolios in, in the background. Until the user accepts a file, the workspace stays as it was. */
public final class OpenActions {
    public final Job<Runnable> reading;

    private final Window owner;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final RememberedMappings mappings;

    public OpenActions(Window owner, Workspace workspace, Dialogs dialogs, UserFolder user) {
        mappings = new RememberedMappings(user);
        this.owner = owner;
        this.workspace = workspace;
        this.dialogs = dialogs;
        reading =
                workspace.jobs.errand(failure -> dialogs.showError("The yields were not opened", Job.explain(failure)));
    }

    QuoteActions quotes() {
        return new QuoteActions(owner, workspace, dialogs);
    }

    public void chooseYields() {
        openYields(dialogs.chooseFiles("Open yield curves (several files are merged)", true), List.of());
    }

    /** Opens a later edition of the data with the same reading, dates and tenors. */
    public void reload() {
        StudyData open = workspace.data.get().orElse(null);
        if (open == null) {
            chooseYields();
            return;
        }
        List<Path> paths = dialogs.chooseFiles("Reload: choose the newer yields", true);
        if (!paths.isEmpty()) {
            preview(
                    "Reading yields",
                    progress -> paths.stream().map(SourceFile::read).toList(),
                    open.options(),
                    data -> {
                        Optional<Study> earlier = workspace
                                .study()
                                .filter(study -> workspace.portfolio.get().isPresent());
                        use(data, open.continued());
                        earlier.ifPresent(this::offerChanges);
                    });
        }
    }

    /** An earlier study's own earlier one is let go, or each reload would keep all before it. */
    private void offerChanges(Study earlier) {
        workspace.settings.change(all -> OverviewFeature.CHANGED.shown(
                all.with(Settings.EARLIER, Optional.of(earlier.with(Settings.EARLIER, Optional.empty())))));
    }

    /** Merges more files into the open ones. */
    public void addYields() {
        openYields(
                dialogs.chooseFiles("Add yield files", true),
                workspace.data.get().map(StudyData::files).orElse(List.of()));
    }

    void openYields(List<Path> paths, List<SourceFile> open) {
        if (!paths.isEmpty()) {
            preview(
                    "Reading yields",
                    progress -> Stream.concat(open.stream(), paths.stream().map(SourceFile::read))
                            .toList(),
                    ImportOptions.AUTOMATIC.without(workspace
                            .data
                            .get()
                            .filter(data -> !open.isEmpty())
                            .map(data -> data.options().leftOut())
                            .orElse(List.of())));
        }
    }

    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            dialogs.showError(
                    "Nothing was pasted",
                    "The clipboard holds no table. Copy the cells, with their dates and headings, and paste again.");
        } else {
            preview(
                    "Reading yields",
                    progress -> List.of(SourceFile.of("Pasted table", text.getBytes(UTF_8))),
                    ImportOptions.AUTOMATIC);
        }
    }

    public void download(Download download) {
        preview(
                "Downloading " + download.fileName(),
                progress -> List.of(download.fetch(progress)),
                OfficialSource.OPTIONS);
    }

    /** Shows the open files' preview again. */
    public void review() {
        workspace.data.get().ifPresent(data -> show(data.files(), data.options(), this::use));
    }

    /** Opens a file without a preview, unless it needs one to be read at all. */
    public void openAtOnce(Supplier<SourceFile> source) {
        reading.request("Reading yields", new Object(), progress -> {
            SourceFile file = source.get();
            Optional<PortfolioLayout> list = PortfolioLayout.recognise(file, progress);
            if (list.isPresent()) {
                return startWith(list.get(), progress);
            }
            FileHead.of(file, null, progress);
            try {
                StudyData data =
                        StudyData.read(List.of(file), ImportOptions.AUTOMATIC, SampleSettings.DEFAULT, progress);
                return () -> use(data);
            } catch (InputException e) {
                return () -> show(List.of(file), ImportOptions.AUTOMATIC, this::use);
            }
        });
    }

    /** A debt list needs yields to run on, so it gets the sample's. */
    private Runnable startWith(PortfolioLayout list, Progress progress) {
        StudyData data = sampleYields(progress);
        try {
            Portfolio portfolio =
                    PortfolioImporter.read(mappings.recall(list), null).portfolio();
            return () -> {
                run(portfolio);
                workspace.history.clear();
                use(data);
            };
        } catch (InputException e) {
            return () -> {
                use(data);
                new MappingDialog(owner, list, mappings, this::run).show();
            };
        }
    }

    private static StudyData sampleYields(Progress progress) {
        return StudyData.read(
                List.of(SampleFile.US_TREASURY.read()), ImportOptions.AUTOMATIC, SampleSettings.DEFAULT, progress);
    }

    /** Previews each debt list among the files as one, and the others as yields. */
    public void openDropped(List<Path> paths) {
        reading.request("Reading the files", new Object(), progress -> {
            List<PortfolioLayout> lists = new ArrayList<>();
            List<SourceFile> yields = new ArrayList<>();
            for (Path path : paths) {
                SourceFile file = SourceFile.read(path);
                PortfolioLayout.recognise(file, progress).ifPresentOrElse(lists::add, () -> yields.add(file));
            }
            yields.forEach(file -> FileHead.of(file, null, progress));
            return () -> {
                lists.forEach(list -> new MappingDialog(owner, list, mappings, this::run).show());
                if (!yields.isEmpty()) {
                    show(yields, ImportOptions.AUTOMATIC, this::use);
                }
            };
        });
    }

    private void preview(String title, Function<Progress, List<SourceFile>> source, ImportOptions options) {
        preview(title, source, options, this::use);
    }

    /** A file that is no table at all is refused before any preview. */
    private void preview(
            String title,
            Function<Progress, List<SourceFile>> source,
            ImportOptions options,
            Consumer<StudyData> accepted) {
        reading.request(title, new Object(), progress -> {
            List<SourceFile> files = source.apply(progress);
            files.forEach(file -> FileHead.of(file, null, progress));
            return () -> show(files, options, accepted);
        });
    }

    private void show(List<SourceFile> files, ImportOptions options, Consumer<StudyData> accepted) {
        new ImportDialog(owner, workspace, files, options, accepted).show();
    }

    private void use(StudyData data) {
        // The same files, read anew, keep the user's dates and tenors if they still have them.
        SampleSettings sample = workspace
                .data
                .get()
                .filter(open -> open.files().equals(data.files()))
                .map(StudyData::sample)
                .orElse(data.sample());
        if (workspace
                .portfolio
                .get()
                .filter(SampleFile::isFictional)
                .flatMap(debt -> debt.outdatedBy(data.panel().lastDate()))
                .isPresent()) {
            // The user's yields must not be cut short to suit a sample.
            workspace.settings.change(all -> SampleStudy.forOwnDebt(all).with(Settings.PORTFOLIO, Optional.empty()));
        }
        use(data, sample);
    }

    private void use(StudyData data, SampleSettings sample) {
        if (data.panel().size() == 1) {
            workspace.tickOnly(ModelCatalogue.forOneCurve());
        }
        try {
            workspace.data.set(Optional.of(endingForPortfolio(data.with(sample))));
        } catch (InputException e) {
            workspace.data.set(Optional.of(data));
            dialogs.showInfo(
                    "All dates and tenors are used",
                    "Your choice of them does not fit these data: " + e.getMessage() + ".");
        }
    }

    /** Uses another part of the open files, unless that part is empty. */
    public void resample(UnaryOperator<SampleSettings> change) {
        try {
            workspace.data.set(workspace.data.get().map(data -> data.with(change.apply(data.sample()))));
        } catch (InputException e) {
            dialogs.showError("The sample was not changed", e.getMessage());
        }
    }

    public void open(SampleFile sample) {
        if (sample == SampleFile.PORTFOLIO) {
            readPortfolio(SampleFile::portfolio, this::hold);
        } else {
            openAtOnce(sample::read);
        }
    }

    /** Adds the user's own paths as a model, and turns to the page that shows them. */
    public void chooseScenarios() {
        for (Path path : dialogs.chooseFiles("Open your own scenarios", false)) {
            workspace.jobs.once(
                    "Reading the scenarios",
                    progress -> ScenarioImporter.read(path, progress),
                    given -> {
                        workspace.add(ModelCatalogue.own(given), true);
                        workspace.settings.of(Settings.PAGE).set("Cost-at-Risk");
                    },
                    failure -> dialogs.showError("The scenarios were not opened", Job.explain(failure)));
        }
    }

    public void choosePortfolio() {
        dialogs.chooseFiles("Open a debt portfolio", false).forEach(this::openPortfolio);
    }

    /** Adds a schedule of debt service, or a second list, to the open portfolio. */
    public void addLoans() {
        dialogs.chooseFiles("Add loans or a second list to the portfolio", false)
                .forEach(path -> readPortfolio(
                        progress -> PortfolioLayout.of(SourceFile.read(path), progress),
                        layout -> new MappingDialog(
                                        owner,
                                        layout,
                                        mappings,
                                        workspace.portfolio.get(),
                                        whole -> workspace.portfolio.set(Optional.of(whole)))
                                .show()));
    }

    /** Estimates the economy from a file, and uses it. */
    void chooseMacroHistory() {
        dialogs.chooseFiles("Open a macro history: date, cpi, real_gdp, short_rate", false)
                .forEach(path -> workspace.jobs.once(
                        "Estimating the economy",
                        progress -> MacroEstimation.of(MacroImporter.read(SourceFile.read(path), null, progress)),
                        model -> workspace.settings.change(
                                settings -> settings.changed(Settings.COST, cost -> cost.with(model))),
                        failure -> dialogs.showError("The economy was not estimated", Job.explain(failure))));
    }

    public void typeCurve() {
        new CurveDialog(owner, workspace.data.get(), this::use).show();
    }

    public void openPortfolio(Path path) {
        readPortfolio(
                progress -> PortfolioLayout.of(SourceFile.read(path), progress),
                layout -> new MappingDialog(owner, layout, mappings, this::hold).show());
    }

    private <T> void readPortfolio(Function<Progress, T> work, Consumer<T> done) {
        workspace.jobs.once(
                "Reading the portfolio",
                work,
                done,
                failure -> dialogs.showError("The portfolio was not opened", Job.explain(failure)));
    }

    /** Holds the portfolio, and turns to its Cost-at-Risk unless its market risk is in view. */
    private void run(Portfolio portfolio) {
        hold(portfolio);
        ObjectProperty<String> page = workspace.settings.of(Settings.PAGE);
        if (!page.get().equals("Market risk")) {
            page.set("Cost-at-Risk");
        }
    }

    private void hold(Portfolio portfolio) {
        Optional<Portfolio> before = workspace.portfolio.get();
        workspace.settings.change(SampleStudy::forOwnDebt);
        workspace.portfolio.set(Optional.of(portfolio));
        workspace.data.set(workspace
                .data
                .get()
                .map(data -> endingForPortfolio(before.map(data::freedFrom).orElse(data))));
    }

    /** A list that has partly matured by the last curve is run from its own date. */
    private StudyData endingForPortfolio(StudyData data) {
        Optional<StudyData.Shortened> shortened = workspace.portfolio.get().flatMap(data::endingFor);
        shortened.ifPresent(each -> workspace.status.set(each.reason()));
        return shortened.map(StudyData.Shortened::data).orElse(data);
    }
}
