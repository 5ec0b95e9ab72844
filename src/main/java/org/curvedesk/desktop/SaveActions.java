package org.curvedesk.desktop;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.TableText;
import org.curvedesk.numerics.Progress;
import org.curvedesk.present.Exhibit;
import org.curvedesk.present.Figure;
import org.curvedesk.numerics.Span;
import org.curvedesk.present.Table;
import org.jspecify.annotations.Nullable;

/** Saves and copies exhibits in the background. */
final class SaveActions {
    private final Workspace workspace;
    private final Dialogs dialogs;

    SaveActions(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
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
