package org.curvedesk.desktop;

import atlantafx.base.theme.Styles;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.InputException;

/** A dialog of labelled fields. It stays open, with the reason, as long as its fields do not make a valid result. */
class FormDialog extends Dialog<Void> {
    private final GridPane form = new GridPane();
    private final Label problem = Controls.wrapped("", Styles.DANGER, "form-problem");

    FormDialog(Window owner, String title) {
        initOwner(owner);
        setTitle(title);
        setResizable(true);
        form.getStyleClass().add("form");
        problem.setPrefWidth(380);
        problem.setMinHeight(36);
        getDialogPane().setContent(new VBox(8, form, problem));
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    final void add(String name, Node control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        form.addRow(form.getRowCount(), label, control);
    }

    /** Adds a text field, with a hint after it. */
    final TextField add(String id, String name, String text, String hint) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPrefColumnCount(9);
        add(name, Controls.row(8, field, Controls.label(hint, Styles.TEXT_MUTED)));
        return field;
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
