package org.curvedesk.desktop;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.curvedesk.forecast.Anchor;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.present.Formats;

/** The number of paths and where they start. */
final class SimulationControls {
    private SimulationControls() {}

    static Node paths(ObjectProperty<ScenarioSettings> settings) {
        return part(
                "Paths",
                List.of(1_000, 4_000, 10_000, 50_000, 100_000),
                count -> Formats.number(count, 0),
                settings,
                ScenarioSettings::paths,
                ScenarioSettings::withPaths);
    }

    static Node anchor(ObjectProperty<ScenarioSettings> settings) {
        return part(
                "Start",
                List.of(Anchor.values()),
                anchor -> anchor == Anchor.NONE ? "Fitted curve" : "Observed curve",
                settings,
                ScenarioSettings::anchor,
                ScenarioSettings::withAnchor);
    }

    /** A labelled drop-down list for one component of a settings record. */
    static <S, T> Node part(
            String name,
            List<T> options,
            Function<T, String> shown,
            ObjectProperty<S> settings,
            Function<S, T> get,
            BiFunction<S, T, S> with) {
        String id = name.toLowerCase(Locale.ROOT).replace(' ', '-');
        ComboBox<T> box = Controls.choice(id, options, shown, next -> settings.set(with.apply(settings.get(), next)));
        Controls.select(box, options, get.apply(settings.get()));
        settings.addListener((property, before, now) -> Controls.select(box, options, get.apply(now)));
        return Controls.field(name, box);
    }
}
