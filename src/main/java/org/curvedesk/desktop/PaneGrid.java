package org.curvedesk.desktop;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.layout.Pane;

/** Panes in equal columns and rows, of which one can be maximised. */
final class PaneGrid extends Pane {
    private static final double GAP = 8;

    private final int columns;
    private final int rows;
    private final Map<ExhibitPane, Place> places = new LinkedHashMap<>();

    private record Place(int column, int row, int columns, int rows) {}

    PaneGrid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    PaneGrid add(ExhibitPane pane, int column, int row) {
        return add(pane, column, row, 1, 1);
    }

    PaneGrid add(ExhibitPane pane, int column, int row, int wide, int high) {
        places.put(pane, new Place(column, row, wide, high));
        getChildren().add(pane);
        pane.maximised().addListener((property, before, now) -> {
            places.keySet().forEach(each -> each.setVisible(!now || each.equals(pane)));
            requestLayout();
        });
        return this;
    }

    @Override
    protected void layoutChildren() {
        double width = (getWidth() + GAP) / columns;
        double height = (getHeight() + GAP) / rows;
        places.forEach((pane, own) -> {
            Place place = pane.maximised().get() ? new Place(0, 0, columns, rows) : own;
            pane.resizeRelocate(
                    Math.rint(place.column() * width),
                    Math.rint(place.row() * height),
                    Math.rint(place.columns() * width - GAP),
                    Math.rint(place.rows() * height - GAP));
        });
    }
}
