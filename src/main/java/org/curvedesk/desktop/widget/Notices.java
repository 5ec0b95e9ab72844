package org.curvedesk.desktop.widget;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip of warnings above a page's panes. Beyond two lines it folds, and says how many more there are. */
public final class Notices extends HBox {
    private static final int FOLDED = 2;

    private final Label text = Controls.wrapped("", "notice-text");
    private final Hyperlink more = new Hyperlink();
    private List<String> lines = List.of();
    private boolean unfolded;

    public Notices() {
        getStyleClass().add("notices");
        more.setMinWidth(Region.USE_PREF_SIZE);
        more.setOnAction(event -> {
            unfolded = !unfolded;
            show(lines);
        });
        getChildren().addAll(new FontIcon(Feather.ALERT_TRIANGLE), text, Controls.spring(), more);
        show(List.of());
    }

    public void show(List<String> next) {
        lines = next.stream().distinct().toList();
        text.setText(lines.stream().limit(unfolded ? lines.size() : FOLDED).collect(joining("\n")));
        more.setText(unfolded ? "Show fewer" : (lines.size() - FOLDED) + " more");
        Controls.show(more, lines.size() > FOLDED);
        Controls.show(this, !lines.isEmpty());
    }
}
