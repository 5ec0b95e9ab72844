package org.curvedesk.desktop.pane;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Panes in equal columns and rows, of which one can be maximised. */
public final class PaneGrid extends Pane {
    private static final double GAP = 8;

    private final int columns;
    private final int rows;
    private final Map<Region, Place> places = new LinkedHashMap<>();

    private record Place(int column, int row, int columns, int rows) {}

    public PaneGrid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    public PaneGrid add(ExhibitPane pane, int column, int row) {
        return add(pane, column, row, 1, 1);
    }

    public PaneGrid add(ExhibitPane pane, int column, int row, int wide, int high) {
        addPlain(pane, column, row, wide, high);
        pane.maximised().addListener((property, before, now) -> {
            places.keySet().forEach(each -> each.setVisible(!now || each.equals(pane)));
            requestLayout();
        });
        return this;
    }

    public List<ExhibitPane> panes() {
        return places.keySet().stream()
                .filter(ExhibitPane.class::isInstance)
                .map(ExhibitPane.class::cast)
                .toList();
    }

    /** Adds something that cannot be maximised. */
    public PaneGrid addPlain(Region region, int column, int row, int wide, int high) {
        places.put(region, new Place(column, row, wide, high));
        getChildren().add(region);
        return this;
    }

    @Override
    protected void layoutChildren() {
        double width = (getWidth() + GAP) / columns;
        double height = (getHeight() + GAP) / rows;
        places.forEach((pane, own) -> {
            Place place =
                    pane instanceof ExhibitPane exhibit && exhibit.maximised().get()
                            ? new Place(0, 0, columns, rows)
                            : own;
            pane.resizeRelocate(
                    Math.rint(place.column() * width),
                    Math.rint(place.row() * height),
                    Math.rint(place.columns() * width - GAP),
                    Math.rint(place.rows() * height - GAP));
        });
    }
}
