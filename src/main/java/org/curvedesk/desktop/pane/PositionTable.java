package org.curvedesk.desktop.pane;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.ComboBoxTableCell;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Formats;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.UnitFields;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PositionText;
import org.curvedesk.instrument.DayCount;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.kordamp.ikonli.feather.Feather;

/** The positions, editable cell by cell. An edit is read as a file's cell would be, and a wrong one changes nothing. */
public final class PositionTable extends BorderPane {
    private static final String NONE = "No portfolio is open";
    private static final String HINT =
            "Double-click a cell, type, and press Enter. Coupons and spreads are in percent; a maturity is a date or a term such as 18M.";

    private final Workspace workspace;
    private final TableView<Position> table = new TableView<>();
    private final Label title = Controls.label(NONE, "pane-title");
    private final Label message = Controls.wrapped(HINT, "pane-help");

    public PositionTable(Workspace workspace) {
        this.workspace = workspace;
        setId("positions");
        getStyleClass().add("exhibit");
        setMinSize(0, 0);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        table.setEditable(true);
        table.setFixedCellSize(24);
        table.setMinHeight(0);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);

        PortfolioField.OWN.forEach(field -> table.getColumns().add(column(field)));
        TableColumn<Position, String> currency = column(PortfolioField.CURRENCY);
        table.getColumns().add(PortfolioField.OWN.indexOf(PortfolioField.NOTIONAL) + 1, currency);
        Button remove = Controls.iconButton(
                Feather.TRASH_2,
                "Remove the selected positions",
                () -> change(positions ->
                        positions.removeAll(table.getSelectionModel().getSelectedItems())));
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        UnitFields unit = new UnitFields(
                "portfolio",
                "not known",
                next -> workspace.portfolio.set(workspace.portfolio.get().map(open -> open.with(next))));
        HBox units = Controls.row(8, Controls.field("Currency", unit.currency), Controls.field("Scale", unit.scale));
        HBox header = Controls.row(
                0,
                title,
                Controls.spring(),
                units,
                Controls.iconButton(Feather.PLUS, "Add a position", this::add),
                remove);
        header.getStyleClass().add("pane-header");
        setTop(header);
        setCenter(table);
        setBottom(message);
        workspace.portfolio.subscribe(now -> {
            title.setText(now.map(portfolio -> Words.count(portfolio.positions().size(), "position") + ", debt "
                            + (Formats.number(portfolio.debt(), Formats.decimalsFor(portfolio.debt())) + " "
                                            + portfolio.unit().words())
                                    .strip())
                    .orElse(NONE));
            currency.setVisible(now.filter(open -> !open.currencies().isEmpty()).isPresent());
            unit.show(Portfolio.unitOf(now));
            table.getItems().setAll(now.map(Portfolio::positions).orElse(List.of()));
        });
    }

    private TableColumn<Position, String> column(PortfolioField field) {
        TableColumn<Position, String> column =
                new TableColumn<>(Words.capitalised(field).replace('-', ' '));
        column.setSortable(false);
        column.setReorderable(false);
        // Wide enough for a whole amount or date; the table scrolls to the rarer columns.
        column.setPrefWidth(
                switch (field) {
                    case ID -> 150;
                    case NOTIONAL, FIRST_REPAYMENT -> 125;
                    case TYPE, MATURITY, ISSUE_DATE, ISSUE_PRICE -> 95;
                    case COUPON, PRICE, SPREAD -> 68;
                    default -> 86;
                });
        if (field.numeric()) {
            column.getStyleClass().add("numeric");
        }
        column.setCellValueFactory(cell -> new SimpleStringProperty(PositionText.of(cell.getValue(), field)));
        column.setCellFactory(
                field == PortfolioField.TYPE
                        ? ComboBoxTableCell.forTableColumn(
                                InstrumentType.listed().stream().map(Words::of).toArray(String[]::new))
                        : TextFieldTableCell.forTableColumn());
        column.setOnEditCommit(edit -> {
            int row = edit.getTablePosition().getRow();
            // After the cell has finished its own commit, which would otherwise paint a refused text.
            Platform.runLater(() -> {
                change(positions ->
                        positions.set(row, PositionText.edit(positions.get(row), field, edit.getNewValue())));
                table.getSelectionModel().clearAndSelect(row);
            });
        });
        return column;
    }

    private void add() {
        change(positions -> {
            String id = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> "New " + n)
                    .filter(each ->
                            positions.stream().noneMatch(other -> other.id().equalsIgnoreCase(each)))
                    .findFirst()
                    .orElseThrow();
            positions.add(new Position(
                    id,
                    InstrumentType.FIXED,
                    1,
                    0.0,
                    new Maturity.After(Tenor.ofYears(10)),
                    1,
                    null,
                    0,
                    DayCount.ACT_ACT,
                    "added row"));
        });
        table.getSelectionModel().clearAndSelect(table.getItems().size() - 1);
        table.scrollTo(table.getItems().size() - 1);
    }

    private void change(Consumer<List<Position>> edit) {
        workspace.portfolio.get().ifPresent(portfolio -> {
            List<Position> positions = new ArrayList<>(portfolio.positions());
            try {
                edit.accept(positions);
                workspace.portfolio.set(Optional.of(portfolio.with(positions)));
                message.setText(HINT);
            } catch (InputException e) {
                message.setText("Not changed: " + e.getMessage());
                table.refresh();
            }
            message.pseudoClassStateChanged(
                    Styles.STATE_DANGER, !message.getText().equals(HINT));
        });
    }
}
