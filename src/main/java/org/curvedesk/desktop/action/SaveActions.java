package org.curvedesk.desktop.action;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.desktop.dialog.BriefingDialog;
import org.curvedesk.desktop.dialog.Dialogs;
import org.curvedesk.desktop.dialog.ExportDialogs;
import org.curvedesk.desktop.dialog.ReportDialog;
import org.curvedesk.desktop.dialog.TemplateChoice;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.CsvStyle;
import org.curvedesk.export.ExcelBook;
import org.curvedesk.export.LedgerBook;
import org.curvedesk.export.OfficeTemplate;
import org.curvedesk.export.ReportFormat;
import org.curvedesk.export.SafeFile;
import org.curvedesk.export.TableText;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.jspecify.annotations.Nullable;

/** Saves and copies exhibits and reports in the background. The choices for one export are the next one's too. */
public final class SaveActions {
    private final Window owner;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final TemplateChoice templates;
    private final List<Job<?>> writing = new ArrayList<>();
    private ExportDialogs.ChartChoice chart = ExportDialogs.ChartChoice.USUAL;
    private ExportDialogs.TableChoice numbers =
            new ExportDialogs.TableChoice(true, CsvStyle.of(Locale.getDefault(Locale.Category.FORMAT)));
    private ReportFormat reportFormat = ReportFormat.WORD;

    public SaveActions(Window owner, Workspace workspace, Dialogs dialogs, UserFolder user) {
        templates = new TemplateChoice(user, dialogs);
        this.owner = owner;
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** Whether a file is being written. */
    public boolean busy() {
        return writing.stream().anyMatch(Job::running);
    }

    public void saveChart(Figure figure, @Nullable Span zoom) {
        ExportDialogs.chart(owner, chart, choice -> {
            chart = choice;
            ChartImage image = image(figure, zoom);
            save(
                    "Save the chart",
                    figure.caption().name() + "." + Words.of(choice.format()),
                    (path, progress) -> image.save(choice.format(), path));
        });
    }

    private ChartImage image(Figure figure, @Nullable Span zoom) {
        return new ChartImage(
                figure,
                zoom,
                chart.layout(workspace
                        .study()
                        .map(study -> Report.source(study, figure))
                        .orElse("")));
    }

    /** Asks first if anything is left out. */
    void savePortfolio(Exhibit positions, List<String> leftOut) {
        if (leftOut.isEmpty()) {
            saveNumbers(positions);
        } else {
            dialogs.ask(
                    "Save without the scheduled loans?",
                    String.join(" ", leftOut),
                    List.of(new Dialogs.Answer("Save the rest", () -> saveNumbers(positions))));
        }
    }

    public void saveNumbers(Exhibit exhibit) {
        ExportDialogs.table(owner, numbers, choice -> {
            numbers = choice;
            if (choice.excel()) {
                save(
                        "Save the numbers",
                        exhibit.caption().name() + ".xlsx",
                        (path, progress) -> ExcelBook.save(exhibit.table(), path));
            } else {
                saveCsv(exhibit.caption().name(), progress -> exhibit.table());
            }
        });
    }

    private void saveCsv(String name, Function<Progress, Table> table) {
        CsvStyle style = numbers.style();
        save(
                "Save the numbers",
                name + ".csv",
                (path, progress) -> TableText.saveCsv(table.apply(progress), style, path));
    }

    public void saveLedger() {
        Function<Progress, Inputs> inputs = inputs();
        save(
                "Save the ledger",
                "ledger.xlsx",
                (path, progress) -> LedgerBook.save(inputs.apply(progress).get(CostAnalyses.LEDGER), path));
    }

    /** Writes the paths that the present costs are from. */
    public void saveScenarios() {
        if (workspace.portfolio.get().isEmpty() || workspace.fits().isEmpty()) {
            workspace.status.set("Scenarios need a fitted model and a portfolio");
        } else {
            saveCsv("scenarios", inputs().andThen(CostAnalyses::scenarios));
        }
    }

    /** The study as it stands now, with all that is known of it. */
    private Function<Progress, Inputs> inputs() {
        Study study = workspace.study().orElseThrow();
        Results known = workspace.results.copy();
        return progress -> known.on(study, progress);
    }

    /** {@code inView} are the ids of the panes in sight. */
    public void saveReport(List<String> inView) {
        if (workspace.data.get().isEmpty()) {
            dialogs.showError("There is nothing to report", "Open a file of yield curves first.");
            return;
        }
        new ReportDialog(owner, workspace.settings, inView, reportFormat, templates, format -> {
                    reportFormat = format;
                    writeReport("report", format, Report::of, UnaryOperator.identity());
                })
                .show();
    }

    public void saveBriefing() {
        if (workspace.data.get().isEmpty() || workspace.portfolio.get().isEmpty()) {
            dialogs.showError(
                    "There is nothing to brief on", "A briefing needs yields and a debt portfolio. Open them first.");
            return;
        }
        new BriefingDialog(owner, reportFormat, templates, format -> {
                    reportFormat = format;
                    writeReport("briefing", format, Report::brief, UnaryOperator.identity());
                })
                .show();
    }

    /** A document of one pane; the study's own choice of panes stays as it is. */
    public void reportPane(String id) {
        writeReport("report", ReportFormat.WORD, Report::of, study -> study.with(Settings.REPORT_PANES, List.of(id)));
    }

    private interface Author {
        Report write(Study study, Results known, LocalDate today, Progress progress);
    }

    private void writeReport(String name, ReportFormat format, Author author, UnaryOperator<Study> narrow) {
        Study study = narrow.apply(workspace.study().orElseThrow()).with(Settings.HOVERED, Optional.empty());
        Results known = workspace.results.copy();
        Optional<Path> templateFile = templates.of(format);
        save("Save the " + name, name + format.ending(), (path, progress) -> {
            SafeFile.requireWritable(path);
            OfficeTemplate template = templateFile.map(OfficeTemplate::read).orElse(null);
            format.save(
                    author.write(study, known, LocalDate.now(ZoneId.systemDefault()), progress.between(0, 0.8)),
                    template,
                    path,
                    progress.between(0.8, 1));
        });
    }

    private void save(String title, String suggestedName, BiConsumer<Path, Progress> writer) {
        writing.removeIf(job -> !job.running());
        dialogs.chooseTarget(title, suggestedName)
                .ifPresent(path -> writing.add(workspace.jobs.once(
                        "Saving " + path.getFileName(),
                        progress -> {
                            writer.accept(path, progress);
                            return path;
                        },
                        saved -> workspace.status.set("Saved " + saved),
                        failure -> dialogs.showError("Nothing was saved", Job.explain(failure)))));
    }

    public void copyChart(Figure figure, @Nullable Span zoom) {
        ChartImage picture = image(figure, zoom);
        copy("The chart", progress -> {
            BufferedImage drawn = picture.render();
            int width = drawn.getWidth();
            int height = drawn.getHeight();
            WritableImage image = new WritableImage(width, height);
            image.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            width,
                            height,
                            PixelFormat.getIntArgbInstance(),
                            drawn.getRGB(0, 0, width, height, null, 0, width),
                            0,
                            width);
            return Map.of(DataFormat.IMAGE, image);
        });
    }

    public void copyNumbers(Exhibit exhibit) {
        char decimalMark =
                CsvStyle.of(Locale.getDefault(Locale.Category.FORMAT)).decimalMark();
        copy("The table", progress -> Map.of(DataFormat.PLAIN_TEXT, TableText.tabbed(exhibit.table(), decimalMark)));
    }

    private void copy(String what, Function<Progress, Map<DataFormat, Object>> content) {
        workspace.jobs.once(
                "Copying",
                content,
                made -> {
                    Clipboard.getSystemClipboard().setContent(made);
                    workspace.status.set(what + " is on the clipboard");
                },
                failure -> dialogs.showError("Nothing was copied", Job.explain(failure)));
    }
}
