package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Guardrails;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.widget.Controls;

/** What a searched strategy must keep to. */
public final class LimitsDialog extends FormDialog {

    public LimitsDialog(Window owner, FrontierSettings settings, Consumer<FrontierSettings> accepted) {
        super(owner, "Limits");
        Supplier<Optional<Guardrails>> rails = addRails(settings.guardrails());
        Entry shortest =
                add("Least duration", finite(settings.duration().least()), "years, at the horizon; empty for no limit");
        Entry longest = add("Most duration", finite(settings.duration().most()), "");
        Entry refinancing = add(
                "Most refinancing",
                Typed.text(100 * settings.mostRefinancing()),
                "% of the debt due within a year, at the horizon");

        addWide(Controls.label("Least and most share, in percent", "pane-title"));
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
                    settings.strategies(),
                    settings.risk(),
                    settings.year(),
                    shares,
                    new Band(shortest.numberOr(Double.NEGATIVE_INFINITY), longest.numberOr(Double.POSITIVE_INFINITY)),
                    refinancing.numberOr(100) / 100,
                    settings.goal(),
                    settings.reach(),
                    rails.get(),
                    settings.robust()));
        });
    }

    private Supplier<Optional<Guardrails>> addRails(Optional<Guardrails> given) {
        Guardrails rails = given.orElse(Guardrails.USUAL);
        ObjectProperty<Boolean> used = add(
                "Usual limits",
                List.of(true, false),
                each -> each ? "Measured from Current, in every year" : "Off",
                given.isPresent());
        BooleanExpression on = used.isEqualTo(true);
        Entry need = add("Gross financing need", Typed.text(100 * rails.needRise()), "% above Current's, at most")
                .onlyIf(on);
        Entry due = add(
                        "Due within a year",
                        Typed.text(100 * rails.dueRise()),
                        "points of the debt above Current's, at most")
                .onlyIf(on);
        Entry least = add("Each benchmark keeps", Typed.text(100 * rails.least()), "% of its lowest year under Current")
                .onlyIf(on);
        Entry most = add(
                        "Each instrument sells",
                        Typed.text(100 * rails.most()),
                        "% of its highest year under Current, at most")
                .onlyIf(on);
        return () -> used.get()
                ? Optional.of(new Guardrails(need.rate(), due.rate(), least.rate(), most.rate()))
                : Optional.empty();
    }

    private static String finite(double limit) {
        return Double.isFinite(limit) ? Typed.text(limit) : "";
    }
}
