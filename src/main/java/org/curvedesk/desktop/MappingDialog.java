package org.curvedesk.desktop;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.importing.PortfolioField;
import org.curvedesk.importing.PortfolioImporter;
import org.curvedesk.importing.PortfolioLayout;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.present.Formats;
import org.curvedesk.present.StructureExhibits;

/** Shows which column of a file is taken for what, lets the user change that, and previews the portfolio. */
final class MappingDialog extends FormDialog {
    private static final int NONE = -1;

    private final Map<PortfolioField, ComboBox<Integer>> boxes = new EnumMap<>(PortfolioField.class);
    private final ObjectProperty<Optional<DateOrder>> dateOrder = new SimpleObjectProperty<>(Optional.empty());
    private final TableViewer preview = new TableViewer();
    private final Label outcome = Controls.wrapped("");
    private PortfolioLayout layout;

    MappingDialog(Window owner, PortfolioLayout guessed, Consumer<Portfolio> accepted) {
        super(owner, "Portfolio columns");
        layout = guessed;
        GridPane fields = new GridPane();
        fields.getStyleClass().add("form");
        List<Node> cells = new ArrayList<>();
        for (PortfolioField field : PortfolioField.values()) {
            ComboBox<Integer> box = Controls.choice(
                    "column-" + Words.of(field),
                    List.of(),
                    this::heading,
                    column -> Platform.runLater(() ->
                            change(layout.with(field, column == NONE ? OptionalInt.empty() : OptionalInt.of(column)))));
            boxes.put(field, box);
            cells.addAll(List.of(new Label(Controls.capitalised(field).replace('-', ' ')), box));
        }
        List<Optional<DateOrder>> orders =
                List.of(Optional.empty(), Optional.of(DateOrder.DMY), Optional.of(DateOrder.MDY));
        cells.addAll(List.of(
                new Label("Dates"),
                Controls.choice(
                        "date-order",
                        orders,
                        order -> order.map(DateOrder::description).orElse("as they show"),
                        dateOrder)));
        dateOrder.addListener((property, before, now) -> change(layout));
        if (guessed.sheetNames().size() > 1) {
            ComboBox<String> sheet =
                    Controls.choice("sheet", guessed.sheetNames(), name -> name, name -> change(layout.onSheet(name)));
            Controls.select(sheet, guessed.sheetNames(), guessed.sheetName());
            cells.addAll(List.of(new Label("Sheet"), sheet));
        }
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof ComboBox<?> box) {
                box.setPrefWidth(170);
            } else if (cells.get(i) instanceof Label label) {
                label.setMinWidth(Region.USE_PREF_SIZE);
            }
            fields.add(cells.get(i), i % 6, i / 6);
        }
        preview.setPrefSize(760, 200);
        outcome.setPrefSize(760, 54);
        outcome.setId("mapping-outcome");
        StackPane frame = new StackPane(preview);
        frame.getStyleClass().add("exhibit");
        Stream.of(fields, frame, outcome).forEach(this::addWide);
        hideProblem();
        change(guessed);
        onOk(() -> accepted.accept(read()));
    }

    private String heading(int column) {
        return column == NONE || column >= layout.headings().size()
                ? "—"
                : layout.headings().get(column);
    }

    private Portfolio read() {
        return PortfolioImporter.read(layout, dateOrder.get().orElse(null));
    }

    private void change(PortfolioLayout next) {

        layout = next;
        List<Integer> columns =
                IntStream.range(NONE, layout.headings().size()).boxed().toList();
        boxes.forEach((field, box) ->
                Controls.relist(box, columns, layout.column(field).orElse(NONE)));
        try {
            Portfolio portfolio = read();
            preview.show(StructureExhibits.positions(portfolio));
            report(
                    Words.count(portfolio.positions().size(), "position") + ", debt "
                            + Formats.number(portfolio.debt(), 0) + ". " + String.join(" ", portfolio.notes()),
                    false);
        } catch (InputException e) {
            report(e.getMessage(), true);
        }
    }

    private void report(String text, boolean failed) {
        outcome.setText(text);
        outcome.pseudoClassStateChanged(Styles.STATE_DANGER, failed);
        preview.setVisible(!failed);
        getDialogPane().lookupButton(ButtonType.OK).setDisable(failed);
    }
}
