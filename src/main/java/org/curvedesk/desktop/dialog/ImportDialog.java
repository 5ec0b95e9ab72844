package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.Omission;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Links;
import org.curvedesk.desktop.state.SettingProperties;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.ChartView;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.desktop.widget.TableViewer;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.FileHead;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.importing.yields.Reading;
import org.curvedesk.importing.yields.Units;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;
import org.jspecify.annotations.Nullable;

/** Shows how yield files are understood, with every guess, before they replace the open data. */
public final class ImportDialog extends FormDialog {
    private static final int HEADING_ROWS = 60;

    private final List<SourceFile> files;

    private final Job<Attempt> job;
    private final Guess<String> sheet = new Guess<>(Choice.SHEET, name -> name);
    private final Guess<String> series = new Guess<>(Choice.SERIES, name -> name);
    private final Guess<Integer> headingRow = new Guess<>(Choice.HEADING_ROW, String::valueOf);
    private final Guess<DateOrder> dateOrder = new Guess<>(Choice.DATE_ORDER, DateOrder::description);
    private final Guess<TenorUnit> tenorUnit = new Guess<>(Choice.TENOR_UNIT, Words::of);
    private final Guess<Units> units = new Guess<>(Choice.UNITS, Units::description);
    private final Guess<QuoteType> quotes = new Guess<>(Choice.QUOTES, Words::of);
    private final Guess<Compounding> compounding = new Guess<>(Choice.COMPOUNDING, Words::of);
    private final Guess<DateOrigin> dateOrigin = new Guess<>(Choice.DATE_ORIGIN, DateOrigin::description);
    private final Guess<BadCells> badCells = new Guess<>(Choice.BAD_CELLS, Words::of);
    private final List<Guess<?>> guesses =
            List.of(sheet, series, headingRow, dateOrder, dateOrigin, tenorUnit, units, quotes, compounding, badCells);
    private List<Omission> leftOut;
    private final HBox offers = Controls.row(8);
    private final Label summary = Controls.label("Reading…", Styles.TEXT_BOLD);
    private final TableViewer table = new TableViewer();
    private final ChartView chart;
    private final VBox notes = new VBox(2);

    /** The data, or else why there are none, with the file's first rows. */
    private record Attempt(
            @Nullable StudyData data, @Nullable InputException refusal, FileHead head) {}

    public ImportDialog(
            Window owner,
            Workspace workspace,
            List<SourceFile> files,
            ImportOptions options,
            Consumer<StudyData> accepted) {
        super(owner, "Open " + Words.list(files.stream().map(SourceFile::name).toList()));
        this.files = files;

        job = new Job<>(workspace.jobs);
        Links own = new Links(new SettingProperties());
        own.theme.set(workspace.links.theme.get());
        chart = new ChartView(own, () -> true);
        sheet.chosen = options.sheet();
        series.chosen = options.series();
        headingRow.chosen = options.headingRow();
        dateOrder.chosen = options.dateOrder();
        tenorUnit.chosen = options.tenorUnit();
        units.chosen = options.units();
        quotes.chosen = options.quotes();
        compounding.chosen = options.compounding();
        dateOrigin.chosen = options.dateOrigin();
        badCells.chosen = options.badCells();
        leftOut = options.leftOut();
        layOut();
        job.state().addListener((property, before, now) -> showOutcome());
        setOnHidden(event -> job.clear());
        onOk(() -> job.result().map(Attempt::data).ifPresent(accepted));
        read();
    }

    private void layOut() {
        GridPane choices = new GridPane();
        choices.getStyleClass().add("form");
        for (int i = 0; i < guesses.size(); i++) {
            Guess<?> guess = guesses.get(i);
            choices.add(
                    new VBox(
                            2,
                            Controls.label(Words.capitalised(guess.choice).replace('-', ' '), Styles.TEXT_MUTED),
                            guess.box),
                    i % 5,
                    i / 5);
        }
        StackPane grid = new StackPane(table);
        StackPane picture = new StackPane(chart);
        Stream.of(grid, picture).forEach(frame -> frame.getStyleClass().add("exhibit"));
        grid.setPrefSize(500, 230);
        picture.setPrefSize(380, 230);
        HBox.setHgrow(grid, Priority.ALWAYS);
        picture.visibleProperty().bind(chart.visibleProperty());
        picture.managedProperty().bind(chart.visibleProperty());
        ScrollPane scroll = new ScrollPane(notes);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(888, 104);
        summary.setId("import-summary");
        notes.setId("import-notes");
        offers.setMinSize(Region.USE_PREF_SIZE, 30);
        Stream.of(choices, Controls.row(8, summary, Controls.spring(), offers), new HBox(8, grid, picture), scroll)
                .forEach(this::addWide);
        hideProblem();
    }

    private void read() {
        ImportOptions options = new ImportOptions(
                sheet.chosen,
                series.chosen,
                headingRow.chosen,
                dateOrder.chosen,
                tenorUnit.chosen,
                units.chosen,
                quotes.chosen,
                compounding.chosen,
                dateOrigin.chosen,
                badCells.chosen,
                leftOut);
        job.request("Reading yields", options, progress -> {
            FileHead head = FileHead.of(files.get(0), options.sheet(), progress);
            try {
                return new Attempt(StudyData.read(files, options, SampleSettings.DEFAULT, progress), null, head);
            } catch (InputException e) {
                return new Attempt(null, e, head);
            }
        });
    }

    private void showOutcome() {
        StudyData data = job.result().map(Attempt::data).orElse(null);
        Node ok = getDialogPane().lookupButton(ButtonType.OK);
        ok.setDisable(data == null);
        offers.getChildren().clear();
        if (data != null && guesses.stream().noneMatch(guess -> guess.box.isFocused())) {
            ok.requestFocus();
        }
        if (job.running()) {
            summary.setText("Reading…");
        }
        job.failure().ifPresent(failure -> summary.setText(Job.explain(failure)));
        job.result().ifPresent(attempt -> {
            showGuesses(attempt);
            chart.setVisible(data != null);
            notes.getChildren().clear();
            if (data != null) {
                showData(data);
            } else if (attempt.refusal() != null) {
                Choice asked = attempt.refusal() instanceof Undecided open ? open.choice() : null;
                summary.setText(
                        asked == null
                                ? "This cannot be read as it stands"
                                : "The file cannot decide: please choose above");
                table.show(DataExhibits.head(attempt.head()));
                notes.getChildren().add(Controls.wrapped(attempt.refusal().getMessage() + ".", Styles.DANGER));
                guesses.forEach(guess -> guess.ask(guess.choice == asked));
                if (asked == Choice.BAD_CELLS) {
                    summary.setText("Some cells cannot be used");
                    offer("skip", "Skip what cannot be used", () -> badCells.chosen = BadCells.SKIP);
                }
            }
            if (!leftOut.isEmpty()) {
                offer("put-back", "Put back " + leftOut.size() + " left out", () -> leftOut = List.of());
            }
        });
    }

    /** A button that changes a choice, and reads the files again. */
    private void offer(String id, String text, Runnable change) {
        offers.getChildren().add(Controls.button("import-" + id, text, () -> {
            change.run();
            read();
        }));
    }

    private void showData(StudyData data) {
        ImportedYields imported = data.imported();
        YieldPanel panel = imported.quotes();
        summary.setText(panel + ", " + Words.of(panel.frequency()) + "; "
                + imported.readings().get(0).shape().description() + ". Yields as quoted, in percent:");
        table.show(DataExhibits.quotes(panel));
        chart.show(DataExhibits.history(data.panel(), data.panel().benchmarkTenor()));
        data.warnings().forEach(warning -> notes.getChildren().add(Controls.wrapped(warning, Styles.DANGER)));
        if (!data.suspects().isEmpty()) {
            offer(
                    "leave-out",
                    "Leave out " + Words.count(data.suspects().size(), "spike"),
                    () -> leftOut = data.options()
                            .without(data.omissions(data.suspects()))
                            .leftOut());
        }
        for (Note note : data.notes().stream()
                .sorted(Comparator.comparing(note -> note.choice() == null))
                .toList()) {
            notes.getChildren()
                    .add(
                            note.choice() == null
                                    ? Controls.wrapped(note.text())
                                    : Controls.wrapped(note.text() + " Is that right?", "question"));
        }
        guesses.forEach(guess -> guess.ask(imported.notes().stream().anyMatch(note -> note.choice() == guess.choice)));
    }

    private void showGuesses(Attempt attempt) {
        Optional<Reading> reading = Optional.ofNullable(attempt.data())
                .map(data -> data.imported().readings().get(0));
        sheet.show(attempt.head().sheets(), reading.map(Reading::sheet).filter(name -> !name.isEmpty()));
        series.show(
                reading.map(Reading::allSeries).filter(all -> all.size() > 1).orElse(List.of()),
                reading.filter(each -> each.allSeries().size() > 1).map(Reading::series));
        headingRow.show(
                IntStream.rangeClosed(1, HEADING_ROWS).boxed().toList(),
                reading.map(Reading::headingRow).filter(row -> row > 0));
        dateOrder.show(List.of(DateOrder.values()), reading.map(Reading::dateOrder));
        dateOrigin.show(List.of(DateOrigin.values()), Optional.empty());
        badCells.show(List.of(BadCells.SKIP), Optional.of(BadCells.REFUSE));
        tenorUnit.show(List.of(TenorUnit.values()), Optional.empty());
        units.show(
                List.of(Units.values()), reading.map(each -> each.conventions().units()));
        quotes.show(
                List.of(QuoteType.values()),
                reading.map(each -> each.conventions().quotes()));
        compounding.show(
                List.of(Compounding.values()),
                reading.map(each -> each.conventions().compounding()));
    }

    /** One choice: a list whose first entry leaves it to the file, and says what that gave. */
    private final class Guess<T> {
        final Choice choice;
        final ComboBox<Optional<T>> box;

        @Nullable
        T chosen;

        private final Function<T, String> name;
        private String automatic = "Automatic";

        Guess(Choice choice, Function<T, String> name) {
            this.choice = choice;
            this.name = name;
            box = Controls.choice(
                    "import-" + Words.of(choice),
                    List.of(),
                    option -> option.map(name).orElse(automatic),
                    this::choose);
            box.setPrefWidth(178);
            box.setAccessibleText(Words.capitalised(choice));
        }

        private void choose(Optional<T> option) {
            chosen = option.orElse(null);
            if (choice == Choice.SHEET) { // these two belong to the sheet that was left
                series.chosen = null;
                headingRow.chosen = null;
            }
            Platform.runLater(ImportDialog.this::read);
        }

        void show(List<T> options, Optional<T> found) {
            automatic = chosen == null
                    ? found.map(value -> name.apply(value) + " (automatic)").orElse("Automatic")
                    : "Automatic";
            List<Optional<T>> all = Stream.concat(
                            Stream.of(Optional.<T>empty()),
                            Stream.concat(options.stream(), Stream.ofNullable(chosen))
                                    .distinct()
                                    .map(Optional::of))
                    .toList();
            Controls.relist(box, all, Optional.ofNullable(chosen));
            box.setDisable(all.size() == 1);
        }

        void ask(boolean asked) {
            box.pseudoClassStateChanged(PseudoClass.getPseudoClass("asked"), asked);
        }
    }
}
