package org.curvedesk.desktop.widget;

import javafx.scene.layout.Pane;
import org.curvedesk.chart.Table;
import org.curvedesk.desktop.state.FrameBudget;
import org.jspecify.annotations.Nullable;

/** A table that is filled in the first frame with time for it. */
public final class PacedTable extends Pane {
    private final FrameBudget budget;

    /** Made when first needed: most panes never show one, and it is the dearest control to style. */
    private @Nullable TableViewer viewer;

    private @Nullable Table due;

    public PacedTable(FrameBudget budget) {
        this.budget = budget;
    }

    public void show(Table next) {
        due = next;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        getChildren().forEach(child -> child.resize(getWidth(), getHeight()));
        Table next = due;
        if (next != null) {
            budget.spend(() -> fill(next), this::requestLayout);
        }
    }

    private void fill(Table next) {
        due = null;
        if (viewer == null) {
            viewer = new TableViewer();
            getChildren().add(viewer);
        }
        viewer.resize(getWidth(), getHeight());
        viewer.show(next);
        viewer.applyCss();
        viewer.layout();
    }
}
