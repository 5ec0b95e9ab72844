package org.curvedesk.feature;

import java.util.HashMap;
import java.util.Map;
import org.curvedesk.study.Settings;

/** A view of a page, by their names. */
public record Place(String page, String view) {
    /** The settings that show it. */
    public Settings shown(Settings settings) {
        return chosen(settings).with(Settings.PAGE, page);
    }

    /** The same, but the page in sight stays. */
    Settings chosen(Settings settings) {
        Map<String, String> views = new HashMap<>(settings.get(Settings.VIEWS));
        views.put(page, view);
        return settings.with(Settings.VIEWS, Map.copyOf(views));
    }
}
