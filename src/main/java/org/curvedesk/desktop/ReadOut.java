package org.curvedesk.desktop;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.curvedesk.present.ChartTheme;
import org.curvedesk.present.Figure;

/** The box of values beside the pointer. */
final class ReadOut extends GridPane {
    private static final double GAP = 14;
    private static final double LINE_HEIGHT = 15;

    ReadOut() {
        getStyleClass().add("read-out");
    }

    /** Shows the reading on the roomier side of the pointer, within a chart of this size. */
    void show(Figure.Reading reading, ChartTheme theme, double pointerX, double width, double height) {
        getChildren().clear();
        add(Controls.label(reading.heading(), Styles.TEXT_BOLD), 0, 0, 2, 1);
        List<Figure.Reading.Line> lines = reading.lines();
        int room = Math.max(1, (int) ((height - 40) / LINE_HEIGHT));
        int every = Math.max(1, (lines.size() + room - 1) / room);
        for (int i = 0; i < lines.size(); i += every) {
            Figure.Reading.Line line = lines.get(i);
            Label name = new Label(line.label(), new Rectangle(7, 7, Color.web(theme.web(line.ink()))));
            Label value = new Label(line.value());
            setHalignment(value, HPos.RIGHT);
            addRow(1 + i / every, name, value);
        }
        setVisible(true);
        applyCss();
        autosize();
        double x = pointerX > width / 2 ? pointerX - GAP - getWidth() : pointerX + GAP;
        relocate(Math.max(0, Math.min(width - getWidth(), x)), 6);
    }
}
