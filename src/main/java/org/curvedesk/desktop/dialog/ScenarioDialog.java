package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.ScenarioSettings;

/** Where the scenarios are centred, and how they are drawn. */
public final class ScenarioDialog extends FormDialog {
    private enum Kind {
        MODEL("The model's own"),
        FORWARDS("Today's forward rates"),
        VIEW("My long-run view");

        final String title;

        Kind(String title) {
            this.title = title;
        }

        static Kind of(Centre centre) {
            return centre instanceof Centre.Forwards ? FORWARDS : centre instanceof Centre.View ? VIEW : MODEL;
        }
    }

    public ScenarioDialog(Window owner, ScenarioSettings settings, Consumer<ScenarioSettings> accepted) {
        super(owner, "Scenarios");
        Centre.View view = settings.centre() instanceof Centre.View own ? own : new Centre.View(0.02, 0.03, 5);
        ObjectProperty<Kind> kind =
                add("Centre", List.of(Kind.values()), each -> each.title, Kind.of(settings.centre()));
        Entry premium = add(
                        "Term premium",
                        Typed.text(
                                settings.centre() instanceof Centre.Forwards forwards ? 100 * forwards.premium() : 0),
                        "% of the 10-year yield, taken off the forwards")
                .onlyIf(kind.isEqualTo(Kind.FORWARDS));
        Entry shortRate =
                add("Long-run 3M rate", Typed.text(100 * view.shortRate()), "%").onlyIf(kind.isEqualTo(Kind.VIEW));
        Entry tenYear = add("Long-run 10Y rate", Typed.text(100 * view.tenYearRate()), "%")
                .onlyIf(kind.isEqualTo(Kind.VIEW));
        Entry halfLife = add("Half-life", Typed.text(view.halfLife()), "years to get halfway there")
                .onlyIf(kind.isEqualTo(Kind.VIEW));
        ObjectProperty<Anchor> anchor = add(
                "Start from",
                List.of(Anchor.values()),
                each -> each == Anchor.NONE ? "The fitted curve" : "The observed curve",
                settings.anchor());
        ObjectProperty<Boolean> uncertain = add(
                "Parameters",
                List.of(false, true),
                each -> each ? "Uncertain: paths draw their own" : "Held at their estimates",
                settings.parameterUncertainty());
        Entry paths = add("Paths", String.valueOf(settings.paths()), "four times as many halve the standard errors");
        Entry seed = add("Seed", String.valueOf(settings.seed()), "the same seed gives the same paths");
        onOk(() -> accepted.accept(new ScenarioSettings(
                (int) paths.number(),
                (long) seed.number(),
                anchor.get(),
                switch (kind.get()) {
                    case MODEL -> Centre.MODEL;
                    case FORWARDS -> new Centre.Forwards(premium.rate());
                    case VIEW -> new Centre.View(shortRate.rate(), tenYear.rate(), halfLife.number());
                },
                uncertain.get())));
    }
}
