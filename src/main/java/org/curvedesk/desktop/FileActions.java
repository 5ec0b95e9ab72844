package org.curvedesk.desktop;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.curvedesk.base.InputException;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.TableText;
import org.curvedesk.importing.AmbiguousDates;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.importing.ImportOptions;
import org.curvedesk.importing.PortfolioImporter;
import org.curvedesk.importing.PortfolioLayout;
import org.curvedesk.importing.SourceFile;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.numerics.Progress;
import org.curvedesk.present.Exhibit;
import org.curvedesk.present.Figure;
import org.curvedesk.present.Span;
import org.curvedesk.present.Table;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;

/** Opens and saves files in the background. A file that cannot be read leaves the workspace as it was. */
final class FileActions {
    private final Workspace workspace;
    private final Dialogs dialogs;
    final Job<StudyData> reading;
    private Consumer<Throwable> onReadFailure = failure -> {};

    FileActions(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        reading = new Job<>(workspace.jobs);
        reading.state().addListener((property, before, now) -> {
            reading.result().ifPresent(data -> workspace.data.set(Optional.of(data)));
            reading.failure().ifPresent(onReadFailure);
        });
    }

    void chooseYields() {
        dialogs.chooseFile("Open yield curves").ifPresent(this::openYields);
    }

    void openYields(Path path) {
        read(() -> SourceFile.read(path), ImportOptions.AUTOMATIC, SampleSettings.DEFAULT);
    }

    void open(SampleFile sample) {
        if (sample == SampleFile.PORTFOLIO) {
            readPortfolio(progress -> PortfolioImporter.read(sample.read(), progress), this::use);
        } else {
            read(sample::read, ImportOptions.AUTOMATIC, SampleSettings.DEFAULT);
        }
    }

    /** Reads the open file again with other choices. */
    void reread(UnaryOperator<ImportOptions> change) {
        workspace.data.get().ifPresent(data -> read(data::file, change.apply(data.options()), data.sample()));
    }

    /** Uses another part of the open file, unless that part is empty. */
    void resample(UnaryOperator<SampleSettings> change) {
        try {
            workspace.data.set(workspace.data.get().map(data -> data.with(change.apply(data.sample()))));

        } catch (InputException e) {
            dialogs.showError("The sample was not changed", e.getMessage());
        }
    }

    private void read(Supplier<SourceFile> file, ImportOptions options, SampleSettings sample) {
        onReadFailure = failure -> refuse(
                "The yields were not opened", failure, order -> read(file, options.withDateOrder(order), sample));
        reading.request(
                "Reading yields", new Object(), progress -> StudyData.read(file.get(), options, sample, progress));
    }

    void choosePortfolio() {
        dialogs.chooseFile("Open a debt portfolio").ifPresent(this::openPortfolio);
    }

    void openPortfolio(Path path) {
        readPortfolio(
                progress -> PortfolioLayout.of(SourceFile.read(path), progress),
                layout -> dialogs.mapColumns(layout, this::use));
    }

    private <T> void readPortfolio(Function<Progress, T> work, Consumer<T> done) {
        workspace.jobs.once(
                "Reading the portfolio",
                work,
                done,
                failure -> dialogs.showError("The portfolio was not opened", Job.explain(failure)));
    }

    private void use(Portfolio portfolio) {
        workspace.portfolio.set(Optional.of(portfolio));
    }

    private void refuse(String heading, Throwable failure, Consumer<DateOrder> withOrder) {
        if (failure instanceof AmbiguousDates ambiguous) {
            Platform.runLater(() -> dialogs.askDateOrder(ambiguous.getMessage()).ifPresent(withOrder));
        } else {
            dialogs.showError(heading, Job.explain(failure));
        }
    }

    void savePng(Figure figure, @Nullable Span zoom) {
        save(
                "Save the chart",
                figure.caption().name() + ".png",
                (path, progress) -> ChartImage.savePng(figure, zoom, path));
    }

    void saveCsv(Exhibit exhibit) {
        saveCsv(exhibit.caption().name(), progress -> exhibit.table());
    }

    void saveCsv(String name, Function<Progress, Table> table) {
        save("Save the numbers", name + ".csv", (path, progress) -> TableText.saveCsv(table.apply(progress), path));
    }

    private void save(String title, String suggestedName, BiConsumer<Path, Progress> writer) {
        dialogs.chooseTarget(title, suggestedName)
                .ifPresent(path -> workspace.jobs.once(
                        "Saving " + path.getFileName(),
                        progress -> {
                            writer.accept(path, progress);
                            return path;
                        },
                        saved -> workspace.status.set("Saved " + saved),
                        failure -> dialogs.showError("Nothing was saved", Job.explain(failure))));
    }

    void copyChart(Figure figure, @Nullable Span zoom) {
        copy("The chart", progress -> {
            BufferedImage drawn = ChartImage.render(figure, zoom);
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

    void copyNumbers(Exhibit exhibit) {
        copy("The table", progress -> Map.of(DataFormat.PLAIN_TEXT, TableText.tabbed(exhibit.table())));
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
