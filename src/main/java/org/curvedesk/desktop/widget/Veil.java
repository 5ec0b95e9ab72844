package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.curvedesk.desktop.state.Job;

/** What covers a pane that has no current result: the work that is under way, or the step that is missing. */
public final class Veil extends VBox {
    private final Label message = Controls.wrapped("", "veil-message");
    /** Never indeterminate: without a graphics card its animation would take a core from the work. */
    private final ProgressBar progress = new ProgressBar(0);
    /** Work that ends sooner than this never flickers across the old result. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(200));

    public Veil() {
        getStyleClass().add("veil");
        setMinSize(0, 0);
        message.setMinHeight(USE_COMPUTED_SIZE); // what a small pane cuts short is whole in the hint
        Controls.hint(message, message::getText);
        progress.getStyleClass().add(Styles.SMALL);
        grace.setOnFinished(event -> setVisible(true));
    }

    public void await(Job<?> job, boolean overOldResult) {
        String work = job.title();
        progress.progressProperty().bind(job.fraction());
        message.setText(overOldResult ? "Out of date. " + work + "…" : work + "…");
        getChildren().setAll(message, progress);
        if (overOldResult && !isVisible()) {
            grace.play();
        } else {
            setVisible(true);
        }
    }

    public void explain(String text, Node... steps) {
        grace.stop();
        message.setText(text);
        HBox row = new HBox(8, steps);
        row.setAlignment(Pos.CENTER);
        getChildren().setAll(message, row);
        setVisible(true);
    }

    public void lift() {
        grace.stop();
        getChildren().clear();
        setVisible(false);
    }
}
