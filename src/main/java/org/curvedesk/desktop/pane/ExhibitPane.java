package org.curvedesk.desktop.pane;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Statement;
import org.curvedesk.desktop.action.SaveActions;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.ChartView;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.PacedTable;
import org.curvedesk.desktop.widget.StatementView;
import org.curvedesk.desktop.widget.Veil;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One pane of a page: a chart or a table under its title, with its tools and a word on how to read it. */
public final class ExhibitPane extends BorderPane {
    private final String heading;
    private final SaveActions files;
    private final Label title = Controls.label("", "pane-title");
    private final Label help = Controls.label("", "pane-help");
    private final ToggleButton asTable = Controls.asIcon(new ToggleButton(), Feather.LIST, "Show as table");
    private final ToggleButton maximised = Controls.asIcon(new ToggleButton(), Feather.MAXIMIZE_2, "Maximise");
    private final MenuButton more = Controls.asIcon(new MenuButton(), Feather.MORE_HORIZONTAL, "Copy and save");
    private final ChartView chart;
    private final HBox header;
    private final StackPane body = new StackPane();
    private final PacedTable table;

    private @Nullable StatementView words;

    private final Veil veil = new Veil();
    private @Nullable Exhibit exhibit;

    /** {@code name} is the pane's id, and {@code heading} its title while it has nothing to show. */
    public ExhibitPane(
            String name, String heading, Workspace workspace, SaveActions files, BooleanSupplier pageInView) {
        this.files = files;
        chart = new ChartView(workspace.links, () -> pageInView.getAsBoolean() && isVisible());
        table = new PacedTable(workspace.links.drawing);
        setId(name);
        getStyleClass().add("exhibit");
        this.heading = heading;
        Button reset =
                Controls.iconButton(Feather.ZOOM_OUT, "Reset zoom (or double-click the chart)", chart::resetZoom);
        reset.visibleProperty().bind(chart.zoomed());
        reset.managedProperty().bind(chart.zoomed());
        more.getStyleClass().add(Tweaks.NO_ARROW);
        header = Controls.row(0, title, Controls.spring(), reset, asTable, maximised, more);
        header.getStyleClass().add("pane-header");
        title.setWrapText(true);
        help.setWrapText(true);
        Controls.hint(help, help::getText);
        Controls.hint(title, title::getText);
        more.setOnShowing(event -> more.getItems().setAll(items()));
        body.getChildren().addAll(chart, table, veil);
        body.setMinSize(0, 0);
        setTop(header);
        setCenter(body);
        setBottom(help);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        asTable.selectedProperty().addListener((property, before, now) -> render());
        visibleProperty().addListener((property, before, now) -> chart.redraw());
        setOnContextMenuRequested(event -> {
            if (!more.isDisabled()) {
                more.show();
            }
        });
        setOnKeyPressed(event -> {
            if (new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN).match(event) && !more.isDisabled()) {
                items().get(0).fire();
            }
        });
        render();
    }

    /** Adds an arrow that leads to the evidence; a tile leads there wherever it is clicked. */
    public void leadTo(String place, Runnable go) {
        Button arrow = Controls.iconButton(Feather.ARROW_RIGHT, "See the evidence: " + place, go);
        arrow.setId(getId() + "-evidence");
        header.getChildren().add(arrow);
        setOnMouseClicked(event -> {
            if (getStyleClass().contains("tile") && event.getButton() == MouseButton.PRIMARY) {
                go.run();
            }
        });
    }

    /** Leaves only the title and the statement; the help becomes the title's hint. */
    public void asTile() {
        getStyleClass().add("tile");
        title.setWrapText(false);
        header.getChildren().retainAll(header.getChildren().subList(0, 2).toArray(Node[]::new));
        setBottom(null);
        Controls.hint(title, help::getText);
    }

    BooleanProperty maximised() {
        return maximised.selectedProperty();
    }

    /** What is shown, unless it is stale. */
    public Optional<Exhibit> exhibit() {
        return more.isDisabled() ? Optional.empty() : Optional.ofNullable(exhibit);
    }

    public void redraw() {
        chart.redraw();
    }

    /** An exhibit that is shown already is not drawn again. */
    @SuppressWarnings("ReferenceEquality") // results are kept, so an unchanged one is the same object
    public void show(Exhibit next) {
        veil.lift();
        if (next != exhibit) {
            exhibit = next;
            render();
        }
        more.setDisable(false);
    }

    /** Is told the name of a scatter's point that is clicked. */
    public void onPick(Consumer<String> picked) {
        chart.onPick(picked);
    }

    /** Shows how a job without a result stands. */
    public void report(Job<?> job) {
        switch (job.state().get()) {
            case FAILED -> job.failure().ifPresent(failure -> explain(Job.explain(failure)));
            case CANCELLED ->
                explain(job.title() + " was cancelled.", Controls.button("retry", "Run again", job::retry));
            default -> await(job);
        }
    }

    /** Marks what is shown as stale while something new is on its way. Nothing stale can be copied or saved. */
    private void await(Job<?> work) {
        more.setDisable(true);
        veil.await(work, exhibit != null);
    }

    /** Says why there is nothing to show, and offers the missing step. */
    public void explain(String message, Node... steps) {
        exhibit = null;
        render();
        veil.explain(message, steps);
    }

    private void render() {
        Exhibit shown = exhibit;
        boolean drawn = shown instanceof Figure && !asTable.isSelected();
        boolean tabled = shown != null && !drawn && !(shown instanceof Statement);
        chart.setVisible(drawn);
        table.setVisible(tabled);
        if (words != null) {
            words.setVisible(shown instanceof Statement);
        }
        Controls.show(asTable, shown instanceof Figure);
        more.setDisable(shown == null || veil.isVisible());
        help.setText(shown == null ? "" : shown.caption().help());
        title.setText(shown == null ? heading : shown.caption().title());
        if (shown instanceof Statement statement) {
            if (words == null) {
                words = new StatementView();
                body.getChildren().add(1, words);
            }
            words.show(statement);
        }
        if (shown != null && tabled) {
            table.show(shown.table());
        }
        if (shown instanceof Figure figure) {
            chart.show(figure);
        }
    }

    /** The first is what Ctrl+C does. */
    private List<MenuItem> items() {
        Exhibit shown = requireNonNull(exhibit);
        List<MenuItem> items = new ArrayList<>();
        if (shown instanceof Figure figure) {
            items.add(Controls.item(
                    "Copy chart", () -> files.copyChart(figure, chart.zoom().orElse(null))));
            items.add(Controls.item(
                    "Save chart…", () -> files.saveChart(figure, chart.zoom().orElse(null))));
        }
        items.add(chart.isVisible() ? items.size() : 0, Controls.item("Copy numbers", () -> files.copyNumbers(shown)));
        items.add(Controls.item("Save numbers…", () -> files.saveNumbers(shown)));
        items.add(Controls.item("Save as a Word report…", () -> files.reportPane(getId())));
        return items;
    }
}
