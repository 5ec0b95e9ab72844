package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.widget.Controls;

/** What the frontier search may choose from, and how it judges. */
public final class FrontierDialog extends FormDialog {
    public FrontierDialog(Window owner, FrontierSettings settings, int years, Consumer<FrontierSettings> accepted) {
        super(owner, "Frontier");
        ObjectProperty<RiskMeasure> risk =
                add("Risk measure", List.of(RiskMeasure.values()), RiskMeasure::title, settings.risk());
        ObjectProperty<Integer> year = add(
                "Judged on",
                IntStream.rangeClosed(0, years).boxed().toList(),
                each -> each == 0 ? "The average of all years" : "Year " + each,
                Math.min(years, settings.year()));
        Entry count = add("Strategies", String.valueOf(settings.strategies()), "to search");
        Entry shortest =
                add("Least duration", finite(settings.duration().least()), "years, at the horizon; empty for no limit");
        Entry longest = add("Most duration", finite(settings.duration().most()), "");
        Entry refinancing = add(
                "Most refinancing",
                Typed.text(100 * settings.mostRefinancing()),
                "% of the debt due within a year, at the horizon");

        addWide(Controls.label("Least and most of gross issuance, in percent", "pane-title"));
        Map<Tenor, List<Entry>> limits = new TreeMap<>();
        HBox row = new HBox(4);
        for (Tenor tenor : Strategy.USUAL_TENORS) {
            Band band = settings.shares().getOrDefault(tenor, new Band(0, 0));
            List<Entry> ends = List.of(
                    entry("Least " + tenor, Typed.text(100 * band.least()), 3),
                    entry("Most " + tenor, Typed.text(100 * band.most()), 3));
            limits.put(tenor, ends);
            row.getChildren()
                    .add(new VBox(
                            2,
                            new Label(tenor.toString()),
                            ends.get(0).field(),
                            ends.get(1).field()));
        }
        addWide(row);
        onOk(() -> {
            SortedMap<Tenor, Band> shares = new TreeMap<>();
            limits.forEach((tenor, ends) -> shares.put(
                    tenor,
                    ends.get(1).read(text -> new Band(ends.get(0).numberOr(0) / 100, Typed.number(text) / 100))));
            shares.values().removeIf(band -> band.most() == 0);
            accepted.accept(new FrontierSettings(
                    (int) count.number(),
                    risk.get(),
                    year.get(),
                    shares,
                    new Band(shortest.numberOr(Double.NEGATIVE_INFINITY), longest.numberOr(Double.POSITIVE_INFINITY)),
                    refinancing.numberOr(100) / 100));
        });
    }

    private static String finite(double limit) {
        return Double.isFinite(limit) ? Typed.text(limit) : "";
    }
}
