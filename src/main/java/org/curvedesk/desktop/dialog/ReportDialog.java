package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBoxTreeItem;
import javafx.scene.control.Label;
import javafx.scene.control.TreeView;
import javafx.scene.control.cell.CheckBoxTreeCell;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.desktop.state.SettingProperties;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.export.ReportFormat;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.list.Features;
import org.curvedesk.study.Settings;

/** A report's title, file type and panes. The title and the panes stay with the study. */
public final class ReportDialog extends FormDialog {
    private final Map<String, CheckBoxTreeItem<String>> ticks = new LinkedHashMap<>();
    private final Label count = Controls.label("", Styles.TEXT_MUTED);

    public ReportDialog(
            Window owner,
            SettingProperties settings,
            List<String> inView,
            ReportFormat last,
            TemplateChoice templates,
            Consumer<ReportFormat> chosen) {
        super(owner, "Export a report");
        Entry title = entry("Title", settings.of(Settings.REPORT_TITLE).get(), 30);
        add("Title", title.field());
        ObjectProperty<ReportFormat> format =
                add("File type", List.of(ReportFormat.values()), ReportFormat::title, last);
        add("Template", templates.control(format));
        List<String> usual = ids(Features.usual(settings.all().get()));
        add(
                "Panes",
                Controls.row(
                        6,
                        Controls.button("panes-usual", "The usual", () -> tick(usual)),
                        Controls.button("panes-in-view", "Those in view", () -> tick(inView)),
                        Controls.button("panes-none", "None", () -> tick(List.of())),
                        count));
        addWide(tree());
        addWide(Controls.label("Each has the window's tenor, pinned date and zoom.", Styles.TEXT_MUTED));
        tick(ids(Features.chosen(settings.all().get())));
        onOk(() -> {
            if (ticked().isEmpty()) {
                throw new InputException("Tick at least one pane.");
            }
            settings.of(Settings.REPORT_TITLE).set(title.text());
            settings.of(Settings.REPORT_PANES).set(ticked().equals(usual) ? List.of() : ticked());
            Platform.runLater(() -> chosen.accept(format.get()));
        });
    }

    private TreeView<String> tree() {
        Map<String, CheckBoxTreeItem<String>> pages = new LinkedHashMap<>();
        for (PaneSpec pane : Features.panes()) {
            CheckBoxTreeItem<String> item = new CheckBoxTreeItem<>(pane.title());
            item.selectedProperty().addListener((property, before, now) -> count.setText(ticked().size() + " ticked"));
            pages.computeIfAbsent(Features.of(pane).title(), page -> new CheckBoxTreeItem<>(page))
                    .getChildren()
                    .add(item);
            ticks.put(pane.id(), item);
        }
        TreeView<String> tree = new TreeView<>(new CheckBoxTreeItem<>(""));
        tree.getRoot().getChildren().setAll(pages.values());
        tree.setShowRoot(false);
        tree.setCellFactory(CheckBoxTreeCell.forTreeView());
        tree.setFixedCellSize(26);
        tree.setPrefHeight(280);
        tree.getStyleClass().add(Styles.DENSE);
        return tree;
    }

    private static List<String> ids(List<PaneSpec> panes) {
        return panes.stream().map(PaneSpec::id).toList();
    }

    private List<String> ticked() {
        return ticks.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void tick(List<String> ids) {
        ticks.forEach((id, item) -> item.setSelected(ids.contains(id)));
    }
}
