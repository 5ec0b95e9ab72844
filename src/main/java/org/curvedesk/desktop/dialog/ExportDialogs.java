package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.stage.Window;
import org.curvedesk.base.Words;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.export.ChartImage;
import org.curvedesk.export.ChartLayout;
import org.curvedesk.export.CsvStyle;

/** The questions before a chart or a table is saved. Each answer is handed on after its dialog has closed. */
public final class ExportDialogs {
    private ExportDialogs() {}

    /** {@code size} has no source line of its own, since that follows the data. */
    public record ChartChoice(ChartImage.Format format, ChartLayout size, boolean sourced) {
        public static final ChartChoice USUAL = new ChartChoice(ChartImage.Format.PNG, ChartLayout.USUAL, true);

        public ChartLayout layout(String source) {
            return new ChartLayout(size.width(), size.height(), size.titled(), sourced ? source : "");
        }
    }

    /** A workbook, or CSV in this style. */
    public record TableChoice(boolean excel, CsvStyle style) {}

    public static void chart(Window owner, ChartChoice last, Consumer<ChartChoice> chosen) {
        FormDialog dialog = new FormDialog(owner, "Save the chart");
        ObjectProperty<ChartImage.Format> format = dialog.add(
                "File type",
                List.of(ChartImage.Format.values()),
                each -> each + (each == ChartImage.Format.PNG ? ", 300 dpi" : ", vector"),
                last.format());
        FormDialog.Entry width = dialog.add("Width", Words.number(last.size().width()), "cm");
        FormDialog.Entry height = dialog.add("Height", Words.number(last.size().height()), "cm");
        CheckBox titled = tick("Title", last.size().titled());
        CheckBox sourced = tick("Source line", last.sourced());
        dialog.add("With", Controls.row(16, titled, sourced));
        dialog.onOk(() -> {
            ChartChoice choice = new ChartChoice(
                    format.get(),
                    new ChartLayout(width.number(), height.number(), titled.isSelected(), ""),
                    sourced.isSelected());
            Platform.runLater(() -> chosen.accept(choice));
        });
        dialog.show();
    }

    public static void table(Window owner, TableChoice last, Consumer<TableChoice> chosen) {
        FormDialog dialog = new FormDialog(owner, "Save the numbers");
        Function<Character, String> name = mark -> switch (mark) {
            case ',' -> "Comma";
            case ';' -> "Semicolon";
            case '.' -> "Point";
            default -> "Tab";
        };
        ObjectProperty<Boolean> excel =
                dialog.add("File type", List.of(true, false), each -> each ? "Excel workbook" : "CSV", last.excel());
        ObjectProperty<Character> separator = dialog.add(
                "Separator", List.of(',', ';', '\t'), name, last.style().separator());
        ObjectProperty<Character> decimal =
                dialog.add("Decimal mark", List.of('.', ','), name, last.style().decimalMark());
        Stream.of("#form-separator", "#form-decimal-mark")
                .forEach(id ->
                        dialog.getDialogPane().lookup(id).disableProperty().bind(excel));
        dialog.onOk(() -> Platform.runLater(
                () -> chosen.accept(new TableChoice(excel.get(), new CsvStyle(separator.get(), decimal.get())))));
        dialog.show();
    }

    private static CheckBox tick(String text, boolean selected) {
        CheckBox box = new CheckBox(text);
        box.setId("form-" + Controls.id(text));
        box.setSelected(selected);
        return box;
    }
}
