package org.curvedesk.desktop.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** A study's settings as properties, which the controls change and the pages watch. */
public final class SettingProperties {
    private final Map<Setting<?>, ObjectProperty<?>> properties = new HashMap<>();
    private final ReadOnlyObjectWrapper<Settings> all = new ReadOnlyObjectWrapper<>(Settings.USUAL);

    @SuppressWarnings("unchecked") // each is made for its own setting
    public <T> ObjectProperty<T> of(Setting<T> setting) {
        return (ObjectProperty<T>) properties.computeIfAbsent(setting, key -> {
            ObjectProperty<T> value = new SimpleObjectProperty<>(setting.usual());
            value.addListener((property, before, now) -> all.set(all.get().with(setting, value.get())));
            return value;
        });
    }

    /** The properties of the inputs and assumptions. */
    public List<ObjectProperty<?>> work() {
        return Settings.ALL.stream()
                .filter(setting -> setting.role() == Setting.Role.WORK)
                .<ObjectProperty<?>>map(this::of)
                .toList();
    }

    /** All of them as they stand. */
    public ReadOnlyObjectProperty<Settings> all() {
        return all.getReadOnlyProperty();
    }

    public void change(UnaryOperator<Settings> change) {
        load(change.apply(all.get()));
    }

    /** Sets those that differ, in the order of their declaration. */
    public void load(Settings next) {
        Settings before = all.get();
        Stream.of(Settings.ALL, before.given(), next.given())
                .flatMap(Collection::stream)
                .distinct()
                .filter(setting -> !before.get(setting).equals(next.get(setting)))
                .forEach(setting -> load(next, setting));
    }

    private <T> void load(Settings settings, Setting<T> setting) {
        of(setting).set(settings.get(setting));
    }
}
