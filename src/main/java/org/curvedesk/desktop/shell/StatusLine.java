package org.curvedesk.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.curvedesk.chart.Formats;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Links;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;

/** The bottom line: the cursor and the tenor, and the work that is running. */
final class StatusLine extends HBox {
    StatusLine(Workspace workspace) {
        getStyleClass().add("status-line");
        Links links = workspace.links;
        Label cursor = new Label();
        cursor.setId("cursor");
        cursor.setMinWidth(Region.USE_PREF_SIZE);
        cursor.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> workspace
                                .panel()
                                .map(panel ->
                                        "Cursor " + Formats.day(panel.dates().get(links.cursor(panel))) + "  ·  Tenor "
                                                + links.tenor.get())
                                .orElse(""),
                        workspace.data,
                        links.hovered,
                        links.pinned,
                        links.tenor));
        Hyperlink unpin = new Hyperlink();
        unpin.setId("unpin");
        unpin.textProperty()
                .bind(links.pinned.map(
                        date -> date.map(day -> "Unpin " + Formats.day(day)).orElse("")));
        unpin.visibleProperty().bind(links.pinned.map(Optional::isPresent));
        unpin.setOnAction(event -> links.pinned.set(Optional.empty()));

        Label done = Controls.label("", Styles.TEXT_MUTED);
        done.textProperty().bind(workspace.status);
        PauseTransition fade = new PauseTransition(Duration.seconds(8));
        fade.setOnFinished(event -> workspace.status.set(""));
        workspace.status.addListener((property, before, now) -> fade.playFromStart());

        Label work = new Label();
        ProgressBar progress = new ProgressBar();
        progress.getStyleClass().add(Styles.SMALL);
        HBox busy = Controls.row(8, work, progress, Controls.button("cancel-all", "Cancel", workspace.jobs::cancelAll));
        Controls.show(busy, false);
        ObservableList<Job<?>> running = workspace.jobs.running();
        running.addListener((ListChangeListener<Job<?>>) change -> {
            Controls.show(busy, !running.isEmpty());
            if (!running.isEmpty()) {
                work.setText(
                        running.get(0).title() + (running.size() > 1 ? " and " + (running.size() - 1) + " more" : ""));
                progress.progressProperty().bind(running.get(0).fraction());
            }
        });
        getChildren().addAll(cursor, unpin, Controls.spring(), done, busy);
    }
}
