package org.curvedesk.desktop.dialog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.overview.Answer;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** The real dialogs. File choosers open in the folder that was last used. */
public final class SystemDialogs implements Dialogs {
    private final Stage owner;
    private final Set<String> showing = new HashSet<>();
    private @Nullable File folder;

    public SystemDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> chooseFiles(String title, boolean several) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "Tables", "*.csv", "*.txt", "*.tsv", "*.xlsx", "*.xlsm", "*.xls", "*.xml"));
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
        return remember(chooser.showSaveDialog(owner)).flatMap(chosen -> withEnding(chosen, "." + ending));
    }

    /** GTK leaves a typed name as it is, and so has not asked about the file with the ending. */
    private Optional<Path> withEnding(Path chosen, String ending) {
        if (chosen.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            return Optional.of(chosen);
        }
        Path whole = Path.of(chosen + ending);
        Alert question =
                alert(Alert.AlertType.CONFIRMATION, "Replace " + whole.getFileName() + "?", "The file exists already.");
        question.getButtonTypes().add(ButtonType.CANCEL);
        return Optional.of(whole)
                .filter(path -> !Files.exists(path) || question.showAndWait().equals(Optional.of(ButtonType.OK)));
    }

    @Override
    public Optional<Path> chooseStudy() {
        FileChooser chooser = chooser("Open a study");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Studies", "*" + StudyFile.ENDING));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseTemplate() {
        FileChooser chooser = chooser("Choose a template");
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("Word and PowerPoint", "*.docx", "*.dotx", "*.pptx", "*.potx"));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public void ask(String heading, String message, List<Answer> answers) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, heading, message);
        List<ButtonType> buttons = answers.stream()
                .map(answer -> new ButtonType(
                        answer.label(),
                        answer.equals(answers.get(0)) ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO))
                .toList();
        alert.getButtonTypes().setAll(buttons);
        alert.getButtonTypes().add(ButtonType.CANCEL);
        alert.setOnHidden(event -> Optional.ofNullable(alert.getResult())
                .filter(buttons::contains)
                .ifPresent(pressed ->
                        Platform.runLater(answers.get(buttons.indexOf(pressed)).action())));
        alert.show();
    }

    @Override
    public void showError(String heading, String message) {
        // A fault that repeats on every frame must not bury the window in copies of its message.
        if (showing.add(message)) {
            Alert alert = alert(Alert.AlertType.ERROR, heading, message);
            alert.setOnHidden(event -> showing.remove(message));
            alert.show();
        }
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
