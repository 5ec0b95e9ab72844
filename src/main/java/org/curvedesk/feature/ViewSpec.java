package org.curvedesk.feature;

import java.util.List;
import java.util.Map;

/**
 * As many of a page's panes as fit on the screen, on a grid of equal columns and rows.
 *
 * @param editors what stands on the grid beside the panes
 * @param needsHistory whether one date's curve gives its panes nothing to show
 */
public record ViewSpec(
        String name,
        int columns,
        int rows,
        List<ControlSpec> controls,
        Map<Widget, Cells> editors,
        boolean needsHistory) {
    /** A rectangle of the grid. */
    public record Cells(int column, int row, int wide, int high) {}

    public static ViewSpec of(String name, int columns, int rows, ControlSpec... controls) {
        return new ViewSpec(name, columns, rows, List.of(controls), Map.of(), false);
    }

    public ViewSpec with(Widget editor, Cells cells) {
        return new ViewSpec(name, columns, rows, controls, Map.of(editor, cells), needsHistory);
    }

    public ViewSpec ofHistory() {
        return new ViewSpec(name, columns, rows, controls, editors, true);
    }

    /** Starts a pane of one cell. */
    public PaneSpec.Draft pane(String id, String title, int column, int row) {
        return pane(id, title, column, row, 1, 1);
    }

    public PaneSpec.Draft pane(String id, String title, int column, int row, int wide, int high) {
        return new PaneSpec.Draft(id, title, this, new Cells(column, row, wide, high));
    }
}
