package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.desktop.widget.Controls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A dialog with a list that the user can lengthen and shorten: a row of controls for each item, under one row of headings. */
abstract class RowsDialog<T> extends FormDialog {
    private static final int LIST_HEIGHT = 230;

    private final GridPane grid = new GridPane();
    private final List<String> headings;
    private final List<Row<T>> rows = new ArrayList<>();

    /** One item's controls, and how to read them. */
    record Row<T>(List<Node> controls, Supplier<T> read) {}

    RowsDialog(Window owner, String title, String help, int width, List<String> headings) {
        super(owner, title);
        this.headings = headings;
        grid.setHgap(6);
        grid.setVgap(4);
        Label lead = Controls.wrapped(help, Styles.TEXT_MUTED);
        lead.setPrefWidth(width);
        ScrollPane list = new ScrollPane(grid);
        list.setPrefSize(width, LIST_HEIGHT);
        addWide(lead);
        addWide(list);
        layOut();
    }

    /** A text field of the next row. */
    final Entry cell(String name, String text, int columns) {
        return entry(name + " " + (rows.size() + 1), text, columns);
    }

    final void addRow(Row<T> row) {
        rows.add(row);
        layOut();
    }

    final List<T> items() {
        return rows.stream().map(row -> row.read.get()).toList();
    }

    private void layOut() {
        grid.getChildren().clear();
        grid.addRow(
                0,
                headings.stream()
                        .map(heading -> Controls.label(heading, Styles.TEXT_MUTED))
                        .toArray(Node[]::new));
        for (int i = 0; i < rows.size(); i++) {
            Row<T> row = rows.get(i);
            grid.addRow(i + 1, row.controls.toArray(Node[]::new));
            grid.add(
                    Controls.iconButton(Feather.TRASH_2, "Remove this row", () -> {
                        rows.remove(row);
                        layOut();
                    }),
                    headings.size(),
                    i + 1);
        }
    }

    /** A decimal in percent; empty for none. */
    static String percent(@Nullable Double rate) {
        return rate == null ? "" : Typed.text(100 * rate);
    }

    static @Nullable Double rateOrNone(Entry entry) {
        return entry.text().isEmpty() ? null : entry.rate();
    }
}
