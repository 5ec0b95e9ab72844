package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.importing.yields.ImportedYields;
import org.curvedesk.importing.yields.TypedCurve;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;

/** Takes one date's curve from the keyboard. */
public final class CurveDialog extends FormDialog {
    private static final int A_ROW = 6;

    /** It starts from the open yields if they are of one date. */
    public CurveDialog(Window owner, Optional<StudyData> open, Consumer<StudyData> accepted) {
        super(owner, "Type a curve");
        Optional<ImportedYields> before =
                open.map(StudyData::imported).filter(yields -> yields.quotes().size() == 1);
        addWide(Controls.label(
                "One curve is enough for a Cost-at-Risk, with a default volatility.\nGive yields in percent; leave empty the tenors that you lack.",
                Styles.TEXT_MUTED));
        Entry date = add(
                "Date",
                before.map(yields -> yields.quotes().lastDate())
                        .orElse(LocalDate.now(ZoneId.systemDefault()))
                        .toString(),
                "that of your debt list");
        ObjectProperty<QuoteType> quotes = add(
                "Yields are",
                List.of(QuoteType.values()),
                each -> each == QuoteType.PAR ? "Par, or auction, yields" : "Zero-coupon rates",
                before.map(yields -> yields.conventions().quotes()).orElse(QuoteType.PAR));
        ObjectProperty<Compounding> compounding = add(
                "Compounding",
                List.of(Compounding.ANNUAL, Compounding.SEMIANNUAL, Compounding.CONTINUOUS),
                Words::capitalised,
                before.map(yields -> yields.conventions().compounding())
                        .filter(rule -> rule != Compounding.SIMPLE)
                        .orElse(Compounding.ANNUAL));
        SortedMap<Tenor, String> texts = new TreeMap<>();
        Strategy.USUAL_TENORS.forEach(tenor -> texts.put(tenor, ""));
        before.map(ImportedYields::quotes)
                .ifPresent(panel -> panel.tenors().forEach(tenor -> {
                    double rate = panel.get(0, panel.tenors().indexOf(tenor));
                    texts.put(tenor, Double.isNaN(rate) ? "" : Words.number(100 * rate));
                }));
        Map<Tenor, Entry> entries = new TreeMap<>();
        TilePane fields = new TilePane(6, 6);
        fields.setPrefColumns(A_ROW);
        texts.forEach((tenor, text) -> {
            Entry entry = entry("Yield " + tenor, text, 4);
            entries.put(tenor, entry);
            fields.getChildren().add(new VBox(2, new Label(tenor.toString()), entry.field()));
        });
        addWide(fields);
        onOk(() -> {
            SortedMap<Tenor, Double> percents = new TreeMap<>();
            entries.entrySet().stream()
                    .filter(entry -> !entry.getValue().text().isEmpty())
                    .forEach(entry ->
                            percents.put(entry.getKey(), entry.getValue().number()));
            TypedCurve curve = new TypedCurve(date.read(Typed::day), quotes.get(), compounding.get(), percents);
            accepted.accept(StudyData.read(
                    List.of(curve.file()), ImportOptions.AUTOMATIC, SampleSettings.DEFAULT, Progress.NONE));
        });
    }
}
