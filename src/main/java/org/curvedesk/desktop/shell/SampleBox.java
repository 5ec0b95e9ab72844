package org.curvedesk.desktop.shell;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.RangeSlider;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.data.DataExhibits;
import org.curvedesk.study.SampleSettings;

/** The side bar's account of the data: the file, and the dates, tenors and frequency that are used. */
final class SampleBox extends VBox {
    private final Workspace workspace;
    private final Actions files;
    private final Label name = Controls.wrapped("No file is open.", Styles.TEXT_BOLD);
    private final Label size = Controls.wrapped("", Styles.TEXT_MUTED);
    private final RangeSlider span = new RangeSlider(0, 1, 0, 1);
    private final TextField from = Controls.entry("from", "", 5, text -> typeMonth(text, true));
    private final TextField to = Controls.entry("to", "", 5, text -> typeMonth(text, false));
    private final CheckComboBox<Tenor> tenors = new CheckComboBox<>();
    private final ComboBox<Frequency> frequency =
            Controls.choice("frequency", List.of(Frequency.values()), Words::capitalised, this::chooseFrequency);
    private boolean showing;

    SampleBox(Workspace workspace, Actions files) {
        super(8);
        this.workspace = workspace;
        this.files = files;
        span.setId("span");
        span.setBlockIncrement(1);
        Stream.of(
                        span.lowValueProperty(),
                        span.highValueProperty(),
                        span.lowValueChangingProperty(),
                        span.highValueChangingProperty())
                .forEach(value -> value.addListener((property, before, now) -> slide()));
        from.setAccessibleText("First month");
        to.setAccessibleText("Last month");
        tenors.setId("tenors");
        tenors.setTitle("Tenors");
        tenors.setShowCheckedCount(true);
        tenors.getCheckModel().getCheckedItems().addListener((ListChangeListener<Tenor>) change -> tick());
        tenors.setPrefWidth(124);
        frequency.setAccessibleText("Frequency");
        getChildren()
                .addAll(
                        Controls.row(
                                0,
                                Controls.label("DATA", "section"),
                                Controls.spring(),
                                Controls.button("open-yields", "Open…", files.open()::chooseYields)),
                        name,
                        size,
                        span,
                        Controls.row(6, from, Controls.spring(), new Label("to"), Controls.spring(), to),
                        Controls.row(6, tenors, Controls.spring(), frequency));
        workspace.data.addListener((property, before, now) -> show());
    }

    private void show() {
        workspace.data.get().ifPresent(data -> {
            showing = true;
            YieldPanel all = data.imported().zeroRates();
            YieldPanel used = data.panel();
            name.setText(data.imported().source());
            size.setText(Words.count(used.size(), "date") + ", "
                    + Words.count(used.tenors().size(), "tenor") + ". "
                    + DataExhibits.reading(data.imported().conventions()));
            span.setMin(0);
            span.setMax(index(LocalDate.of(2400, 1, 1)));
            span.setLowValue(0);
            span.setHighValue(index(used.lastDate()));
            span.setLowValue(index(used.firstDate()));
            span.setMax(index(all.lastDate()));
            span.setMin(index(all.firstDate()));
            from.setText(YearMonth.from(used.firstDate()).toString());
            to.setText(YearMonth.from(used.lastDate()).toString());
            if (!tenors.getItems().equals(all.tenors())) {
                tenors.getCheckModel().clearChecks();
                tenors.getItems().setAll(all.tenors());
            }
            List<Tenor> wanted = data.sample().tenors().isEmpty()
                    ? all.tenors()
                    : data.sample().tenors();
            all.tenors().stream()
                    .filter(tenor -> tenors.getCheckModel().isChecked(tenor) != wanted.contains(tenor))
                    .forEach(tenors.getCheckModel()::toggleCheckState);
            Controls.select(
                    frequency,
                    EnumSet.range(all.frequency(), Frequency.MONTHLY).stream().toList(),
                    data.sample().frequency());
            showing = false;
        });
    }

    /** The text follows a drag; the models are refitted when it ends. */
    private void slide() {
        if (showing) {
            return;
        }
        YearMonth first = month(span.getLowValue());
        YearMonth last = month(span.getHighValue());
        from.setText(first.toString());
        to.setText(last.toString());
        if (!span.isLowValueChanging() && !span.isHighValueChanging()) {
            change(sample -> sample.withSpan(first.atDay(1), last.atEndOfMonth()));
        }
    }

    private void typeMonth(String text, boolean first) {
        YearMonth month = Typed.month(text, first);
        if (workspace
                .panel()
                .filter(panel -> !YearMonth.from(first ? panel.firstDate() : panel.lastDate())
                        .equals(month))
                .isPresent()) {
            change(sample -> first
                    ? sample.withSpan(month.atDay(1), sample.to())
                    : sample.withSpan(sample.from(), month.atEndOfMonth()));
        }
    }

    private void tick() {
        if (!showing) {
            change(sample ->
                    sample.withTenors(List.copyOf(tenors.getCheckModel().getCheckedItems())));
        }
    }

    private void chooseFrequency(Frequency next) {
        change(sample -> sample.withFrequency(next));
    }

    /** Runs after the control has finished its own change, because showing the outcome may set that control. */
    private void change(UnaryOperator<SampleSettings> change) {
        Platform.runLater(() -> {
            files.open().resample(change);
            show();
        });
    }

    private static double index(LocalDate date) {
        return 12.0 * date.getYear() + date.getMonthValue() - 1;
    }

    private static YearMonth month(double index) {
        return YearMonth.of(0, 1).plusMonths(Math.round(index));
    }
}
