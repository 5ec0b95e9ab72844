package org.curvedesk.desktop.page;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.curvedesk.desktop.dialog.ScenarioDialog;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.forecast.ScenarioSettings;

/** Controls for the settings that the simulating pages share. */
final class SimulationControls {
    private SimulationControls() {}

    /** A button that says where the scenarios are centred, and lets the user change it. */
    static Node centre(ObjectProperty<ScenarioSettings> settings) {
        Button button = Controls.button("centre", "", () -> {});
        button.setOnAction(
                event -> new ScenarioDialog(button.getScene().getWindow(), settings.get(), settings::set).show());
        button.textProperty().bind(settings.map(now -> "Centre: " + ScenarioDialog.Kind.of(now.centre()).brief + "…"));
        return button;
    }

    /** A labelled drop-down list for one component of a settings record. */
    static <S, T> Node part(
            String name,
            List<T> options,
            Function<T, String> shown,
            ObjectProperty<S> settings,
            Function<S, T> get,
            BiFunction<S, T, S> with) {
        String id = Controls.id(name);
        ComboBox<T> box = Controls.choice(id, options, shown, next -> settings.set(with.apply(settings.get(), next)));
        Controls.select(box, options, get.apply(settings.get()));
        settings.addListener((property, before, now) -> Controls.select(box, options, get.apply(now)));
        return Controls.field(name, box);
    }
}
