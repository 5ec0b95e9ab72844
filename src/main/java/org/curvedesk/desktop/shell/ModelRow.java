package org.curvedesk.desktop.shell;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.curvedesk.chart.Formats;
import org.curvedesk.chart.Ink;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.desktop.dialog.ModelDialog;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.ModelSlot;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One model in the side bar: its tick and colour, and its error, its progress or why it has no fit. */
final class ModelRow extends HBox {
    ModelRow(ModelSlot slot, Workspace workspace) {
        ModelChoice choice = slot.choice.get();
        setId("model-" + choice.id().replace('#', '-'));
        getStyleClass().add("model-row");
        Rectangle swatch = new Rectangle(10, 10);
        swatch.fillProperty().bind(workspace.links.theme.map(theme -> Color.web(theme.web(Ink.of(choice)))));
        CheckBox tick = new CheckBox(choice.label());
        tick.setGraphic(swatch);
        tick.setTooltip(new Tooltip(choice.kind().description()));
        tick.selectedProperty().bindBidirectional(slot.ticked);

        Label outcome = Controls.label("", "outcome");
        outcome.setMinWidth(Region.USE_PREF_SIZE);
        ProgressBar progress = new ProgressBar();
        progress.setPrefWidth(40);
        progress.getStyleClass().add(Styles.SMALL);
        progress.progressProperty().bind(slot.job.fraction());
        Button cancel = Controls.iconButton(Feather.X, "Cancel the fit", slot.job::cancel);
        Button retry = Controls.iconButton(Feather.REFRESH_CW, "Fit again", slot.job::retry);
        MenuButton more = Controls.asIcon(new MenuButton(), Feather.MORE_HORIZONTAL, "Settings of " + choice.label());
        more.getStyleClass().add(Tweaks.NO_ARROW);
        more.getItems()
                .addAll(
                        Controls.item(
                                "Settings…",
                                () -> new ModelDialog(
                                                getScene().getWindow(),
                                                slot.choice.get(),
                                                workspace
                                                        .panel()
                                                        .map(YieldPanel::tenors)
                                                        .orElse(List.of()),
                                                slot.job
                                                        .result()
                                                        .map(model ->
                                                                model.fit().estimates())
                                                        .orElse(List.of()),
                                                slot.choice::set)
                                        .show()),
                        Controls.item("Remove", () -> workspace.remove(slot)));
        more.getItems().get(0).setVisible(!choice.isOwn());
        getChildren().addAll(tick, Controls.spring(), outcome, progress, cancel, retry, more);

        Runnable update = () -> {
            Job.State state = slot.job.state().get();
            Controls.show(progress, state == Job.State.RUNNING);
            Controls.show(cancel, state == Job.State.RUNNING);
            Controls.show(retry, state == Job.State.CANCELLED);
            describe(slot.job, outcome);
        };
        slot.job.state().addListener((property, before, now) -> update.run());
        update.run();
    }

    private static void describe(Job<FittedModel> job, Label outcome) {
        List<String> problems = job.result()
                .map(FittedModel::warnings)
                .or(() -> job.failure().map(failure -> List.of(Job.explain(failure))))
                .orElse(List.of());
        outcome.setText(job.result()
                .map(model -> model.choice().isOwn()
                        ? ""
                        : model.plausibility().passed()
                                ? Formats.number(1e4 * model.residuals().rmse(), 1) + " bp"
                                : "implausible")
                .orElse(problems.isEmpty() ? "" : "failed"));
        outcome.setGraphic(problems.isEmpty() ? null : new FontIcon(Feather.ALERT_TRIANGLE));
        outcome.setTooltip(
                new Tooltip(problems.isEmpty() ? "The root mean square fitting error" : String.join("\n", problems)));
    }
}
