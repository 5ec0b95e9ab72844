package org.curvedesk.desktop.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.study.Setting;
import org.curvedesk.study.Settings;

/** A study's settings as properties, which the controls change and the pages watch. */
public final class SettingProperties {
    private final Map<Setting<?>, ObjectProperty<?>> properties = new HashMap<>();

    @SuppressWarnings("unchecked") // each is made for its own setting
    public <T> ObjectProperty<T> of(Setting<T> setting) {
        return (ObjectProperty<T>)
                properties.computeIfAbsent(setting, key -> new SimpleObjectProperty<>(setting.usual()));
    }

    /** The properties of the inputs and assumptions. */
    public List<ObjectProperty<?>> work() {
        return Settings.ALL.stream()
                .filter(setting -> setting.role() == Setting.Role.WORK)
                .<ObjectProperty<?>>map(this::of)
                .toList();
    }

    public Settings snapshot() {
        Settings settings = Settings.USUAL;
        for (Setting<?> setting : Settings.ALL) {
            settings = with(settings, setting);
        }
        return settings;
    }

    void load(Settings settings) {
        Settings.ALL.forEach(setting -> load(settings, setting));
    }

    /** Keeps a page's choice of view and the study's in step. */
    public <V> void linkView(String page, List<V> views, Function<V, String> name, ObjectProperty<V> chosen) {
        ObjectProperty<Map<String, String>> names = of(Settings.VIEWS);
        names.addListener((property, before, now) -> chosen.set(views.stream()
                .filter(view -> name.apply(view).equals(now.get(page)))
                .findFirst()
                .orElse(views.get(0))));
        chosen.addListener((property, before, now) -> {
            Map<String, String> next = new HashMap<>(names.get());
            next.put(page, name.apply(now));
            names.set(Map.copyOf(next));
        });
    }

    private <T> Settings with(Settings settings, Setting<T> setting) {
        return settings.with(setting, of(setting).get());
    }

    private <T> void load(Settings settings, Setting<T> setting) {
        of(setting).set(settings.get(setting));
    }
}
