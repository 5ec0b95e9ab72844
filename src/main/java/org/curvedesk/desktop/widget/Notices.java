package org.curvedesk.desktop.widget;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip of warnings above a page's panes. Beyond two, or one if they are long, it folds, and says how many more there are. */
public final class Notices extends HBox {
    /** In characters: about three lines on a small screen. */
    private static final int ROOM = 380;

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
        int folded = lines.stream().limit(2).mapToInt(String::length).sum() > ROOM ? 1 : 2;
        text.setText(lines.stream().limit(unfolded ? lines.size() : folded).collect(joining("\n")));
        more.setText(unfolded ? "Show fewer" : (lines.size() - folded) + " more");
        Controls.show(more, lines.size() > folded);
        Controls.show(this, !lines.isEmpty());
    }
}
