package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Links;
import org.curvedesk.desktop.state.ModelSlot;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.Notices;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Setting;
import org.curvedesk.study.StudyData;

/** A tab of the window: one row of settings, any warnings, and panes. Only the page in view computes anything. */
public abstract class Page {
    final Workspace workspace;
    final Links links;
    final Actions files;

    private final Tab tab;
    private final FlowPane settings = new FlowPane(10, 6);
    private final Notices notices = new Notices();
    private final BorderPane root = new BorderPane();
    private final List<ExhibitPane> panes = new ArrayList<>();
    private boolean refreshPending;

    Page(String title, Workspace workspace, Actions files) {
        this.workspace = workspace;
        this.files = files;
        links = workspace.links;
        root.getStyleClass().add("page");
        settings.getStyleClass().add("settings");
        settings.setMinWidth(0);
        root.setTop(new VBox(settings, notices));
        tab = new Tab(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.selectedProperty().addListener((property, before, now) -> {
            tab.setContent(root); // only now, so that the launch styles one page and not eight
            panes.forEach(ExhibitPane::redraw);
        });
        watch(
                tab.selectedProperty(),
                workspace.data,
                workspace.modelChanges,
                workspace.verdicts,
                files.open().reading.state());
    }

    public final Tab tab() {
        return tab;
    }

    /** The ids of what the page shows now. */
    public final List<String> inView() {
        return root.getCenter().lookupAll(".exhibit").stream()
                .filter(Node::isVisible)
                .map(Node::getId)
                .filter(Objects::nonNull)
                .toList();
    }

    final <T> ObjectProperty<T> setting(Setting<T> setting) {
        return workspace.settings.of(setting);
    }

    /** Brings the panes in step with the data, and returns what the reader must be told. */
    abstract List<String> refresh(StudyData data);

    final ExhibitPane pane(String name, String heading) {
        ExhibitPane pane = new ExhibitPane(name, heading, workspace, files.save(), tab::isSelected);
        panes.add(pane);
        return pane;
    }

    /** A job whose every change refreshes the page. */
    final <V> Job<V> job() {
        Job<V> job = new Job<>(workspace.jobs);
        watch(job.state());
        return job;
    }

    final void lay(Node content, Node... controls) {
        root.setCenter(content);
        settings.getChildren().setAll(controls);
        // A long sentence is cut short, and does not widen the page beyond the window.
        Stream.of(controls)
                .filter(Label.class::isInstance)
                .map(Label.class::cast)
                .forEach(label ->
                        label.maxWidthProperty().bind(root.widthProperty().subtract(20)));
    }

    final void watch(ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, before, now) -> refreshSoon());
        }
    }

    /** The shared tenor as a drop-down list. */
    final Node tenorChoice() {
        ComboBox<Tenor> box = Controls.choice("tenor", List.of(), Tenor::toString, links.tenor);
        workspace.data.addListener((property, before, now) ->
                workspace.panel().ifPresent(panel -> Controls.select(box, panel.tenors(), links.tenor.get())));
        watch(links.tenor);
        return Controls.field("Tenor", box);
    }

    /** Whether there is a fit to show; if not, these panes say what is missing. */
    final boolean requireFits(List<ExhibitPane> waiting) {
        if (!workspace.fits().isEmpty()) {
            return true;
        }
        List<ModelSlot> ticked = workspace.ticked();
        Optional<Job<FittedModel>> fitting =
                ticked.stream().map(slot -> slot.job).filter(Job::running).findFirst();
        for (ExhibitPane pane : waiting) {
            if (ticked.isEmpty()) {
                pane.explain("Tick a model in the side bar.");
            } else if (fitting.isPresent()) {
                pane.report(fitting.get());
            } else {
                pane.explain(
                        "No ticked model has a fit.",
                        Controls.button("refit", "Fit again", () -> ticked.forEach(slot -> slot.job.retry())));
            }
        }
        return false;
    }

    final boolean requireFits() {
        return requireFits(panes);
    }

    /** Changes that come together, such as new data with its refits, cause one refresh. */
    final void refreshSoon() {
        if (refreshPending || !tab.isSelected()) {
            return;
        }
        refreshPending = true;
        Platform.runLater(() -> {
            refreshPending = false;
            workspace.data.get().ifPresentOrElse(data -> notices.show(refresh(data)), this::awaitData);
        });
    }

    private void awaitData() {
        for (ExhibitPane pane : panes) {
            if (files.open().reading.running()) {
                pane.report(files.open().reading);
            } else {
                pane.explain(
                        "Open a file of yield curves, or drop one on the window.",
                        Controls.button("open", "Open yields…", files.open()::chooseYields));
            }
        }
    }
}
