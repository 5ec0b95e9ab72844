package org.curvedesk.desktop;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The real dialogs. File choosers open in the folder that was last used. */
final class SystemDialogs implements Dialogs {
    private final Stage owner;
    private @Nullable File folder;

    SystemDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> chooseFiles(String title, boolean several) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("Tables", "*.csv", "*.txt", "*.tsv", "*.xlsx", "*.xlsm", "*.xls"));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        if (!several) {
            return remember(chooser.showOpenDialog(owner)).stream().toList();
        }
        return Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .flatMap(file -> remember(file).stream())
                .toList();
    }

    @Override
    public Optional<Path> chooseTarget(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending));
        return remember(chooser.showSaveDialog(owner));
    }

    @Override
    public void showError(String heading, String message) {
        alert(Alert.AlertType.ERROR, heading, message).show();
    }

    @Override
    public void showInfo(String heading, String message) {
        alert(Alert.AlertType.INFORMATION, heading, message).show();
    }

    private Alert alert(Alert.AlertType type, String heading, String message) {
        Alert alert = new Alert(type, message, ButtonType.OK);
        alert.initOwner(owner);
        Controls.openAtFullSize(alert);
        alert.setTitle("CurveDesk");
        alert.setHeaderText(heading);
        alert.getDialogPane().setPrefWidth(560);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
