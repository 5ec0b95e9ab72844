package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.desktop.action.Errands;
import org.curvedesk.desktop.state.Backlog;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.Notices;
import org.curvedesk.desktop.widget.SettingsRow;
import org.curvedesk.feature.Cautions;
import org.curvedesk.feature.Feature;
import org.curvedesk.feature.ViewSpec;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Study;

/** A feature as a tab of the window: one row of settings, any warnings, and a view. Only the page in sight computes. */
public final class Page {
    private final Feature feature;
    private final Errands errands;
    private final Workspace workspace;
    private final Backlog backlog;
    private final Tab tab;
    private final SettingsRow row = new SettingsRow();
    private final VBox remarks = new VBox();
    private final Notices notices = new Notices();
    private final BorderPane root = new BorderPane();
    private final BorderPane content = new BorderPane();
    private final ObjectProperty<ViewSpec> chosen;

    /** Each is built when it is first seen, which keeps the launch short. */
    private final Map<ViewSpec, PageView> views = new HashMap<>();

    private final List<Node> leading = new ArrayList<>();
    private List<String> resultWarnings = List.of();
    private List<String> notes = List.of();
    private boolean refreshPending;

    public Page(Feature feature, Errands errands) {
        this.feature = feature;
        this.errands = errands;
        workspace = errands.workspace();
        backlog = new Backlog(workspace, this::workEnded);
        chosen = new SimpleObjectProperty<>(feature.views().get(0));
        chosen.addListener((property, before, now) -> workspace.settings.change(all -> feature.showing(now, all)));
        root.getStyleClass().add("page");

        root.setTop(new VBox(row, remarks, notices));
        root.setCenter(content);
        tab = new Tab(feature.title());
        tab.setId("tab-" + Controls.id(feature.title()));
        tab.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                tab.setContent(root);
                lay().redraw();
            }
        });
        Stream.<Observable>of(
                        tab.selectedProperty(),
                        workspace.data,
                        workspace.modelChanges,
                        workspace.settings.all(),
                        workspace.jobs.running())
                .forEach(this::watch);
    }

    public Feature feature() {
        return feature;
    }

    public Tab tab() {
        return tab;
    }

    /** The ids of the panes in sight. */
    public List<String> inView() {
        return lay().inView();
    }

    private void watch(Observable source) {
        if (source instanceof ObservableValue<?> value) {
            value.addListener((property, before, now) -> refreshSoon());
        } else {
            source.addListener(changed -> refreshSoon());
        }
    }

    /** Puts the chosen view on the page. */
    private PageView lay() {
        ViewSpec spec = feature.view(workspace.settings.all().get());
        if (views.isEmpty()) {
            if (feature.views().size() > 1) {
                leading.add(Controls.switcher(feature.views(), ViewSpec::name, chosen));
            }
            feature.side().map(widget -> PageView.widget(widget, errands)).ifPresent(editor -> {
                content.setLeft(editor);
                BorderPane.setMargin(editor, new Insets(0, 8, 0, 0));
            });
        }
        PageView view = views.computeIfAbsent(
                spec, each -> new PageView(feature, spec, errands, tab::isSelected, root.widthProperty()));
        if (!view.grid().equals(content.getCenter())) {
            chosen.set(spec);
            content.setCenter(view.grid());
            row.controls().retainAll(leading);
            if (row.controls().isEmpty()) {
                row.controls().addAll(leading);
            }
            row.controls().addAll(view.controls());
            remarks.getChildren().setAll(view.remarks());
            view.redraw();
        }
        return view;
    }

    /** Changes that come together, such as new data with its refits, cause one refresh. */
    private void refreshSoon() {
        if (!refreshPending && tab.isSelected()) {
            refreshPending = true;
            Platform.runLater(() -> {
                refreshPending = false;
                refresh();
            });
        }
    }

    /** A result that a moving slider has overtaken is shown until the next is there, but marked as stale. */
    private void workEnded(Study study) {
        if (tab.isSelected()) {
            lay().showKnown(workspace.results.known(study));
            refresh();
        }
    }

    private void refresh() {
        PageView view = lay();
        workspace.study().ifPresentOrElse(study -> show(view, study), view::awaitData);
    }

    private void show(PageView view, Study study) {
        Inputs in = workspace.results.known(study);
        List<Job<?>> awaited = view.show(in, (analysis, lasting) -> backlog.job(analysis, study, lasting));
        backlog.keepOnly(awaited);
        // What was said stays while new results are on their way, or the strip would jump with a slider's every step.
        if (awaited.stream().noneMatch(Job::running) || !in.warnings().isEmpty()) {
            resultWarnings = in.warnings();
            notes = in.ifUsed(Inputs.PORTFOLIO).map(Portfolio::notes).orElse(List.of());
        }
        notices.show(Cautions.of(
                study,
                feature.ofModels(),
                feature.ofModels() ? workspace.fitFailures() : List.of(),
                feature.notices().apply(in),
                resultWarnings,
                notes));
    }
}
