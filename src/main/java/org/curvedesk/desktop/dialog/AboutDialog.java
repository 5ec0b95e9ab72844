package org.curvedesk.desktop.dialog;

import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.Release;
import org.curvedesk.desktop.state.UserFolder;
import org.curvedesk.desktop.widget.Assets;
import org.curvedesk.desktop.widget.Controls;

/** The version, where the log is, and the licences of the libraries. */
public final class AboutDialog extends Dialog<Void> {
    public AboutDialog(Window owner, UserFolder user) {
        initOwner(owner);
        setTitle("About CurveDesk");
        setHeaderText(Release.name());
        Controls.openAtFullSize(this);
        TextField log = new TextField(user.log().toString());
        log.setEditable(false);
        log.setPrefColumnCount(44);
        TextArea licences = new TextArea(Assets.text("licences.txt"));
        licences.setId("licences");
        licences.setEditable(false);
        licences.setWrapText(true);
        licences.setPrefSize(700, 300);
        getDialogPane()
                .setContent(new VBox(
                        10,
                        new Label("Yield-curve models and the Cost-at-Risk of government debt. Running on Java "
                                + Runtime.version() + "."),
                        Controls.field("Log file", log),
                        licences));
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }
}
