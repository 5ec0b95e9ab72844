package org.curvedesk.desktop.widget;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.curvedesk.chart.Statement;

/** A statement's headline over its lines. They scroll where they do not fit. */
public final class StatementView extends ScrollPane {
    private final VBox lines = new VBox();

    public StatementView() {
        getStyleClass().add("statement");
        setContent(lines);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
        setMinSize(0, 0);
    }

    public void show(Statement statement) {
        lines.getChildren().clear();
        if (!statement.headline().isEmpty()) {
            lines.getChildren().add(Controls.wrapped(statement.headline(), "headline"));
        }
        statement.lines().forEach(line -> lines.getChildren().add(Controls.wrapped(unbroken(line), "line")));
    }

    /** A number stays on the line of its unit. */
    private static String unbroken(String line) {
        return line.replaceAll("(?<=\\d) (?=%|(bn|m|tn|bp)\\b)", "\u00a0");
    }
}
