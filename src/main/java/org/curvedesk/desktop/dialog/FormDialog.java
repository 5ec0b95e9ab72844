package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.desktop.widget.Controls;

/** A dialog of labelled fields. It stays open, with the reason, as long as its fields do not make a valid result. */
class FormDialog extends Dialog<Void> {
    private final GridPane form = new GridPane();
    private final Label problem = Controls.wrapped("", Styles.DANGER, "form-problem");

    /** A text field that knows its name, for messages. */
    record Entry(String name, TextField field) {
        String text() {
            return field.getText().strip();
        }

        <T> T read(Function<String, T> reader) {
            try {
                return reader.apply(text());
            } catch (InputException e) {
                field.requestFocus();
                throw e.at(name);
            }
        }

        double number() {
            return read(Typed::number);
        }

        double numberOr(double ifEmpty) {
            return text().isEmpty() ? ifEmpty : number();
        }

        /** A rate that was typed in percent. */
        double rate() {
            return number() / 100;
        }

        /** Lets the field be edited only while a condition holds. */
        Entry onlyIf(BooleanExpression condition) {
            field.disableProperty().bind(condition.not());
            return this;
        }
    }

    FormDialog(Window owner, String title) {
        initOwner(owner);
        setTitle(title);
        Controls.openAtFullSize(this);
        form.getStyleClass().add("form");
        problem.setPrefWidth(380);
        problem.setMaxWidth(Double.MAX_VALUE);
        problem.setMinHeight(32);
        VBox body = new VBox(8, form, problem);
        body.getStyleClass().add("form-body");
        getDialogPane().setContent(new StackPane(body));
        setOnShowing(event -> Platform.runLater(
                () -> Optional.ofNullable(form.lookup(".first")).ifPresent(Node::requestFocus)));
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    final void add(String name, Node control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        if (form.lookup(".first") == null) {
            (control instanceof HBox row ? row.getChildren().get(0) : control)
                    .getStyleClass()
                    .add("first");
        }
        label.setMinWidth(Region.USE_PREF_SIZE);
        form.addRow(form.getRowCount(), label, control);
    }

    /** Adds a text field, with a hint after it. */
    final Entry add(String name, String text, String hint) {
        Entry entry = entry(name, text, 11);
        add(name, Controls.row(8, entry.field(), Controls.label(hint, Styles.TEXT_MUTED)));
        return entry;
    }

    /** Adds a drop-down list, and returns its value. */
    final <T> ObjectProperty<T> add(String name, List<T> options, Function<T, String> shown, T value) {
        ObjectProperty<T> chosen = new SimpleObjectProperty<>(value);
        add(name, Controls.choice("form-" + Controls.id(name), options, shown, chosen));
        return chosen;
    }

    /** For a dialog that shows its problems itself, and keeps OK disabled while there is one. */
    final void hideProblem() {
        Controls.show(problem, false);
    }

    /** Adds something that takes the whole width. */
    final void addWide(Node node) {
        form.add(node, 0, form.getRowCount(), 2, 1);
    }

    static Entry entry(String name, String text, int columns) {
        TextField field = new TextField(text);
        field.setId("form-" + Controls.id(name));
        field.setAccessibleText(name);
        field.setPrefColumnCount(columns);
        return new Entry(name, field);
    }

    /** {@code accept} reads the fields and acts on them, or throws {@link InputException}. */
    final void onOk(Runnable accept) {
        getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                accept.run();
            } catch (InputException e) {
                problem.setText(e.getMessage());
                event.consume();
            }
        });
    }
}
