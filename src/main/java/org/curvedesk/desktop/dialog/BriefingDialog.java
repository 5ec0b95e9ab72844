package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.export.ReportFormat;

/** A briefing's file type and template. */
public final class BriefingDialog extends FormDialog {
    public BriefingDialog(Window owner, ReportFormat last, TemplateChoice templates, Consumer<ReportFormat> chosen) {
        super(owner, "Export a briefing");
        ObjectProperty<ReportFormat> format =
                add("File type", List.of(ReportFormat.values()), ReportFormat::title, last);
        add("Template", templates.control(format));
        addWide(Controls.label("A few pages or slides on the overview's strategy, model and year.", Styles.TEXT_MUTED));
        onOk(() -> Platform.runLater(() -> chosen.accept(format.get())));
    }
}
