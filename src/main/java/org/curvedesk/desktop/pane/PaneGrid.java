package org.curvedesk.desktop.pane;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.curvedesk.feature.ViewSpec;

/** Panes in equal columns and rows, of which one can be maximised. */
public final class PaneGrid extends Pane {
    private static final double GAP = 8;

    private final int columns;
    private final int rows;
    private final Map<Region, ViewSpec.Cells> places = new LinkedHashMap<>();

    public PaneGrid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    /** Only an exhibit's pane can be maximised. */
    public void add(Region region, ViewSpec.Cells cells) {
        places.put(region, cells);
        getChildren().add(region);
        if (region instanceof ExhibitPane pane) {
            pane.maximised().addListener((property, before, now) -> {
                places.keySet().forEach(each -> each.setVisible(!now || each.equals(pane)));
                requestLayout();
            });
        }
    }

    @Override
    protected void layoutChildren() {
        double width = (getWidth() + GAP) / columns;
        double height = (getHeight() + GAP) / rows;
        places.forEach((pane, own) -> {
            ViewSpec.Cells place =
                    pane instanceof ExhibitPane exhibit && exhibit.maximised().get()
                            ? new ViewSpec.Cells(0, 0, columns, rows)
                            : own;
            pane.resizeRelocate(
                    Math.rint(place.column() * width),
                    Math.rint(place.row() * height),
                    Math.rint(place.wide() * width - GAP),
                    Math.rint(place.high() * height - GAP));
        });
    }
}
