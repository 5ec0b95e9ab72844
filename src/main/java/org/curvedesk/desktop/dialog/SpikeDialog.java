package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.curve.Finding;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.study.StudyData;

/** Offers to leave out the values that the data check suspects, each by itself. */
public final class SpikeDialog extends FormDialog {
    /** More than these at once are no stray values. */
    private static final int LISTED = 200;

    public SpikeDialog(Window owner, StudyData data, Consumer<StudyData> accepted) {
        super(owner, "Leave out spikes");
        Map<Finding, CheckBox> ticks = new LinkedHashMap<>();
        VBox list = new VBox(6);
        for (Finding finding : data.suspects().stream().limit(LISTED).toList()) {
            CheckBox tick = new CheckBox(finding.place() + ": " + finding.detail());
            tick.setSelected(true);
            tick.setWrapText(true);
            ticks.put(finding, tick);
            list.getChildren().add(tick);
        }
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(560, Math.min(300, 20 + 44 * ticks.size()));
        Label help = Controls.wrapped(
                "The ticked values count as missing, and the study and its reports say so. The file is not changed."
                        + " To put them back, choose 'How the file is read'.",
                Styles.TEXT_MUTED);
        help.setPrefWidth(560);
        addWide(help);
        addWide(scroll);
        onOk(() -> accepted.accept(data.without(ticks.entrySet().stream()
                .filter(each -> each.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList())));
    }
}
