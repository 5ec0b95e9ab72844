package org.curvedesk.desktop.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.curvedesk.chart.Table;

/** A {@link Table} on the screen. Its items are row numbers, so only the rows in view are formatted. */
public final class TableViewer extends TableView<Integer> {
    private static final Font CELL_FONT = Font.font(11);
    private static final Font HEADING_FONT = Font.font(null, FontWeight.BOLD, 11);
    private static final int MEASURED_ROWS = 60;

    /** Digits are of one width, but the longest words need not be the widest. */
    private static final int MEASURED_TEXTS = 8;

    private final ObjectProperty<Optional<Table>> table = new SimpleObjectProperty<>(Optional.empty());

    public TableViewer() {
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(22);
        setPlaceholder(new Label("There is nothing to list."));
        widthProperty().addListener((property, before, now) -> spread());
    }

    /** Keeps the columns and the scroll position if the table has the shape of the last one. */
    public void show(Table next) {
        List<String> headings =
                next.columns().stream().map(Table.Column::heading).toList();
        boolean sameShape = getItems().size() == next.rows()
                && getColumns().stream().map(TableColumn::getText).toList().equals(headings);
        if (!sameShape) {
            getItems().clear();
            getColumns().clear();
        }
        table.set(Optional.of(next));
        if (!sameShape) {
            for (int index = 0; index < headings.size(); index++) {
                getColumns().add(column(next.columns().get(index), index));
            }
            getItems().setAll(IntStream.range(0, next.rows()).boxed().toList());
        }
        spread();
        refresh();
    }

    private TableColumn<Integer, String> column(Table.Column source, int index) {
        TableColumn<Integer, String> column = new TableColumn<>(source.heading());
        column.setSortable(false);
        column.setReorderable(false);
        if (source.numeric()) {
            column.getStyleClass().add("numeric");
        }
        column.setCellValueFactory(cell -> new SimpleStringProperty(table.get()
                .filter(shown -> cell.getValue() < shown.rows()
                        && index < shown.columns().size())
                .map(shown -> shown.columns().get(index).cell(cell.getValue()).shown())
                .orElse("")));
        return column;
    }

    /** Each column gets the room that its text needs, and an equal part of what is left. */
    private void spread() {
        table.get()
                .filter(shown -> shown.columns().size() == getColumns().size())
                .ifPresent(shown -> {
                    double[] needed = shown.columns().stream()
                            .mapToDouble(column -> needed(column, shown.rows()))
                            .toArray();
                    double spare =
                            Math.max(0, getWidth() - 14 - Arrays.stream(needed).sum()) / needed.length;
                    for (int index = 0; index < needed.length; index++) {
                        getColumns().get(index).setPrefWidth(Math.floor(needed[index] + spare));
                    }
                });
    }

    private static double needed(Table.Column column, int rows) {
        int every = Math.max(1, rows / MEASURED_ROWS);
        double widest = IntStream.iterate(rows - 1, row -> row >= 0, row -> row - every)
                .mapToObj(row -> column.cell(row).shown())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(column.numeric() ? 1 : MEASURED_TEXTS)
                .mapToDouble(text -> width(text, CELL_FONT))
                .max()
                .orElse(0);
        return 16 + Math.max(width(column.heading(), HEADING_FONT), 1.02 * widest);
    }

    private static double width(String words, Font font) {
        Text text = new Text(words);
        text.setFont(font);
        return Math.ceil(text.getLayoutBounds().getWidth());
    }
}
