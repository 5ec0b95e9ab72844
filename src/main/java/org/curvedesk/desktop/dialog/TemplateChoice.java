package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.export.ReportFormat;

/** The template for each kind of report. It is the office's and not the study's, so it stays with the user. */
public record TemplateChoice(UserFolder user, Dialogs dialogs) {
    public Optional<Path> of(ReportFormat format) {
        return Optional.of(user.preference(key(format)))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
    }

    /** Shows and changes the template of whichever format is chosen. */
    Node control(ObjectProperty<ReportFormat> format) {
        Label name = Controls.label("", Styles.TEXT_MUTED);
        name.setId("template-name");
        name.setMaxWidth(220);
        Runnable show = () -> name.setText(
                format.get().takesTemplate()
                        ? of(format.get())
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse("CurveDesk's own look")
                        : "For Word and PowerPoint");
        Consumer<String> keep = file -> {
            user.prefer(key(format.get()), file);
            show.run();
        };
        Node row = Controls.row(
                6,
                Controls.button(
                        "template-choose",
                        "Choose…",
                        () -> dialogs.chooseTemplate()
                                .ifPresent(file ->
                                        keep.accept(file.toAbsolutePath().toString()))),
                Controls.button("template-none", "None", () -> keep.accept("")),
                name);
        row.disableProperty().bind(format.map(chosen -> !chosen.takesTemplate()));
        format.addListener((property, before, now) -> show.run());
        show.run();
        return row;
    }

    private static String key(ReportFormat format) {
        return "template" + format.ending();
    }
}
