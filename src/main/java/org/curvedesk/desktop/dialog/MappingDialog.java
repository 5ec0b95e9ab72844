package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.desktop.state.RememberedMappings;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.TableViewer;
import org.curvedesk.desktop.widget.UnitFields;
import org.curvedesk.feature.cost.DebtListExhibits;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.importing.portfolio.OpenQuestion;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.portfolio.PortfolioLayout;
import org.curvedesk.importing.portfolio.PortfolioReading;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.instrument.Portfolio;
import org.jspecify.annotations.Nullable;

/** Previews a debt list as the {@code portfolio} command shows it, and asks what the file leaves open. */
public final class MappingDialog extends FormDialog {
    private static final int WIDTH = 980;
    private static final int FIELDS_A_ROW = 4;

    /** The columns that are always offered; the others are shown if they are in use, or on request. */
    private static final List<PortfolioField> USUAL = List.of(
            PortfolioField.ID,
            PortfolioField.TYPE,
            PortfolioField.NOTIONAL,
            PortfolioField.COUPON,
            PortfolioField.MATURITY);

    private final Map<PortfolioField, ComboBox<String>> boxes = new EnumMap<>(PortfolioField.class);
    private final ObjectProperty<Optional<DateOrder>> dateOrder;
    private final ObjectProperty<Optional<Integer>> frequency;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.SUMMARY);
    private final GridPane columns = grid();
    private final CheckBox everyColumn = new CheckBox("Offer every column");
    private final FlowPane questions = new FlowPane(12, 4);
    private final TableViewer preview = new TableViewer();
    private final Label outcome = Controls.wrapped("");
    private final boolean remembered;
    private final Optional<Portfolio> joins;
    private PortfolioLayout layout;
    private PortfolioChoices choices;
    private Optional<PortfolioReading> reading = Optional.empty();

    /** The tables of the preview. */
    private enum View {
        SUMMARY,
        POSITIONS,
        ROWS
    }

    public MappingDialog(
            Window owner, PortfolioLayout guessed, RememberedMappings mappings, Consumer<Portfolio> accepted) {
        this(owner, guessed, mappings, Optional.empty(), accepted);
    }

    /** If the list {@code joins} a portfolio, both together are accepted. */
    public MappingDialog(
            Window owner,
            PortfolioLayout guessed,
            RememberedMappings mappings,
            Optional<Portfolio> joins,
            Consumer<Portfolio> accepted) {
        super(owner, "Debt list");
        layout = mappings.recall(guessed);
        remembered = !layout.choices().equals(PortfolioChoices.NONE);
        choices = joins.map(layout.choices()::beside).orElse(layout.choices());
        this.joins = joins;
        dateOrder = new SimpleObjectProperty<>(Optional.ofNullable(choices.dateOrder()));
        frequency = new SimpleObjectProperty<>(Optional.ofNullable(choices.frequency()));
        for (PortfolioField field : PortfolioField.values()) {
            boxes.put(
                    field,
                    Controls.choice(
                            "column-" + Words.of(field),
                            List.of(),
                            heading -> heading.isEmpty() ? "—" : heading,
                            heading -> Platform.runLater(() -> change(choices.with(field, heading)))));
        }
        everyColumn.setId("every-column");
        everyColumn.setOnAction(event -> showColumns());
        view.addListener((property, before, now) -> showTable());
        preview.setId("mapping-preview");
        preview.setPrefSize(WIDTH, 165);
        outcome.setId("mapping-outcome");
        ScrollPane notes = new ScrollPane(outcome);
        notes.setFitToWidth(true);
        notes.setPrefSize(WIDTH, 110);
        ScrollPane mapping = new ScrollPane(new VBox(6, questions, columns));
        mapping.setFitToWidth(true);
        mapping.setPrefSize(WIDTH, 112);
        StackPane frame = new StackPane(preview);
        frame.getStyleClass().add("exhibit");
        Node views = Controls.switcher(List.of(View.values()), Words::capitalised, view);
        Stream.of(settings(), mapping, Controls.row(8, views, Controls.spring(), everyColumn), frame, notes)
                .forEach(this::addWide);
        hideProblem();
        change(choices);
        onOk(() -> reading.ifPresent(read -> {
            mappings.keep(guessed, choices);
            accepted.accept(whole(read));
        }));
    }

    private Portfolio whole(PortfolioReading read) {
        return joins.map(open -> open.plus(read.portfolio())).orElse(read.portfolio());
    }

    private void askRate(String code, String price) {
        questions
                .getChildren()
                .add(Controls.field(
                        "1 " + code + " in home currency", Controls.entry("rate-" + code, price, 6, text -> {
                            if (!text.equals(price)) {
                                double spot = Typed.number(text);
                                ForeignCurrency next = choices.currencies().stream()
                                        .filter(each -> each.code().equals(code))
                                        .findFirst()
                                        .map(each -> each.withSpot(spot))
                                        .orElseGet(() -> ForeignCurrency.at(code, spot));
                                Platform.runLater(() -> {
                                    if (!choices.currencies().contains(next)) {
                                        change(choices.with(next));
                                    }
                                });
                            }
                        })));
    }

    private static GridPane grid() {
        GridPane grid = new GridPane();
        grid.setHgap(8);
        grid.setVgap(4);
        return grid;
    }

    /** What holds for the whole list. */
    private Node settings() {
        FlowPane fields = new FlowPane(12, 4);
        fields.setPrefWrapLength(WIDTH);
        if (layout.sheetNames().size() > 1) {
            List<String> sheets = Stream.concat(
                            layout.sheetNames().stream(),
                            Stream.of(String.join("+", layout.listSheets()), layout.sheetName()))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            ComboBox<String> sheet =
                    Controls.choice("sheet", sheets, name -> name, name -> change(choices.onSheet(name)));
            sheet.setPrefWidth(130);
            Controls.select(sheet, sheets, layout.sheetName());
            fields.getChildren().add(Controls.field("Sheet", sheet));
        }
        TextField asOf =
                Controls.entry("as-of", "", 7, text -> settle(text.isEmpty() ? null : Typed.day(text), choices.unit()));
        asOf.setPromptText("the file's");
        UnitFields unit = new UnitFields("mapping", "the file's", next -> settle(choices.asOf(), next));
        unit.show(choices.unit());
        Stream.of(dateOrder, frequency)
                .forEach(each -> each.addListener((property, before, now) -> settle(choices.asOf(), choices.unit())));
        List<Optional<DateOrder>> orders =
                List.of(Optional.empty(), Optional.of(DateOrder.DMY), Optional.of(DateOrder.MDY));
        List<Optional<Integer>> counts = List.of(Optional.empty(), Optional.of(1), Optional.of(2), Optional.of(4));
        fields.getChildren()
                .addAll(
                        Controls.field("As of", asOf),
                        Controls.field(
                                "Dates",
                                Controls.choice(
                                        "date-order",
                                        orders,
                                        order -> order.map(DateOrder::description)
                                                .orElse("as they show"),
                                        dateOrder)),
                        Controls.field(
                                "Coupons",
                                Controls.choice(
                                        "coupon-frequency",
                                        counts,
                                        count -> count.map(each -> each + " a year")
                                                .orElse("the file's"),
                                        frequency)),
                        Controls.field("Currency", unit.currency),
                        Controls.field("Scale", unit.scale));
        return fields;
    }

    private void settle(@Nullable LocalDate asOf, MoneyUnit unit) {
        PortfolioChoices next = new PortfolioChoices(
                choices.sheet(),
                choices.columns(),
                choices.types(),
                dateOrder.get().orElse(null),
                asOf,
                frequency.get().orElse(null),
                unit,
                choices.currencies(),
                choices.added());
        if (!next.equals(choices)) {
            change(next);
        }
    }

    private void change(PortfolioChoices next) {
        choices = next;
        questions.getChildren().clear();
        next.types().keySet().forEach(this::askType);
        next.currencies().forEach(each -> askRate(each.code(), Typed.text(each.spot())));
        try {
            layout = next.equals(layout.choices()) ? layout : layout.with(next);
            PortfolioReading read = PortfolioImporter.read(layout, null);
            whole(read); // refuses what cannot be joined
            reading = Optional.of(read);
            Stream<String> lead = remembered
                    ? Stream.of("Your choices for the last file with these headings are used again.")
                    : Stream.empty();
            outcome.setText(Stream.of(
                            lead,
                            read.warnings().stream().map(warning -> "Warning: " + warning),
                            read.notes().stream().skip(1)) // the first is the summary
                    .flatMap(lines -> lines)
                    .collect(Collectors.joining("\n")));
        } catch (InputException e) {
            reading = Optional.empty();
            outcome.setText(
                    e.getMessage() + (e instanceof OpenQuestion || e instanceof Undecided ? ". Choose above." : ""));
            if (e instanceof OpenQuestion open && open.kind() == OpenQuestion.Kind.TYPE) {
                askType(open.subject());
            } else if (e instanceof OpenQuestion open && open.kind() == OpenQuestion.Kind.RATE) {
                askRate(open.subject(), "");
            }
        }
        outcome.pseudoClassStateChanged(Styles.STATE_DANGER, reading.isEmpty());
        getDialogPane().lookupButton(ButtonType.OK).setDisable(reading.isEmpty());
        Controls.show(questions, !questions.getChildren().isEmpty());
        showColumns();
        showTable();
    }

    private void askType(String word) {
        List<InstrumentType> types = InstrumentType.listed();
        ComboBox<InstrumentType> box = Controls.choice(
                "type-" + questions.getChildren().size(),
                types,
                Words::of,
                type -> Platform.runLater(() -> change(choices.with(word, type))));
        box.setPromptText("Choose its type");
        Optional.ofNullable(choices.types().get(word)).ifPresent(type -> Controls.select(box, types, type));
        questions.getChildren().add(Controls.field("'" + word + "' is", box));
    }

    private void showColumns() {
        List<String> headings =
                Stream.concat(Stream.of(""), layout.headings().stream()).toList();
        columns.getChildren().clear();
        if (layout.isSchedule()) {
            return;
        }
        boxes.forEach((field, box) -> {
            String heading = layout.heading(field);
            if (everyColumn.isSelected()
                    || USUAL.contains(field)
                    || !heading.isEmpty()
                    || choices.columns().containsKey(field)) {
                int index = columns.getChildren().size() / 2;
                Label label = new Label(Words.capitalised(field).replace('-', ' '));
                label.setMinWidth(Region.USE_PREF_SIZE);
                label.setLabelFor(box);
                box.setPrefWidth(135);
                Controls.relist(box, headings, heading);
                columns.add(label, 2 * (index % FIELDS_A_ROW), index / FIELDS_A_ROW);
                columns.add(box, 2 * (index % FIELDS_A_ROW) + 1, index / FIELDS_A_ROW);
            }
        });
    }

    private void showTable() {
        preview.setVisible(reading.isPresent());
        reading.ifPresent(read -> preview.show(
                switch (view.get()) {
                    case SUMMARY -> DebtListExhibits.summary(read);
                    case POSITIONS -> DebtListExhibits.positions(read);
                    case ROWS -> DebtListExhibits.rows(read);
                }));
    }
}
