package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.curvedesk.chart.ChartTheme;
import org.curvedesk.chart.Figure;

/** The box of values beside the pointer. Its labels are kept, since styling new ones would slow every move. */
final class ReadOut extends GridPane {
    private static final double GAP = 14;
    private static final double LINE_HEIGHT = 15;

    private final Label heading = Controls.label("", Styles.TEXT_BOLD);
    private final List<Row> rows = new ArrayList<>();

    private record Row(Rectangle swatch, Label name, Label value) {}

    ReadOut() {
        getStyleClass().add("read-out");
    }

    /** Shows the reading on the roomier side of the pointer, within a chart of this size. */
    void show(Figure.Reading reading, ChartTheme theme, double pointerX, double width, double height) {
        List<Figure.Reading.Line> lines = reading.lines();
        int room = Math.max(1, (int) ((height - 40) / LINE_HEIGHT));
        int every = Math.max(1, (lines.size() + room - 1) / room);
        int count = (lines.size() + every - 1) / every;
        if (count != rows.size() || getChildren().isEmpty()) {
            build(count);
        }
        heading.setText(reading.heading());
        for (int i = 0; i < count; i++) {
            Figure.Reading.Line line = lines.get(i * every);
            rows.get(i).swatch().setFill(Color.web(theme.web(line.ink())));
            rows.get(i).name().setText(line.label());
            rows.get(i).value().setText(line.value());
        }
        setVisible(true);
        autosize();
        double x = pointerX > width / 2 ? pointerX - GAP - getWidth() : pointerX + GAP;
        relocate(Math.max(0, Math.min(width - getWidth(), x)), 6);
    }

    private void build(int count) {
        getChildren().clear();
        rows.clear();
        add(heading, 0, 0, 2, 1);
        for (int i = 0; i < count; i++) {
            Rectangle swatch = new Rectangle(7, 7);
            Row row = new Row(swatch, new Label("", swatch), new Label());
            setHalignment(row.value(), HPos.RIGHT);
            addRow(1 + i, row.name(), row.value());
            rows.add(row);
        }
        applyCss();
    }
}
