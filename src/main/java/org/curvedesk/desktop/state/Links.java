package org.curvedesk.desktop.state;

import java.time.LocalDate;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.chart.ChartTheme;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Span;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;

/** What all panes share: the date cursor, the pinned date, the tenor, the zoomed dates and the theme. */
public final class Links {
    public final ObjectProperty<Optional<LocalDate>> hovered;
    public final ObjectProperty<Optional<LocalDate>> pinned;
    public final ObjectProperty<Tenor> tenor;
    public final ObjectProperty<Optional<Span>> zoom;
    public final ObjectProperty<ChartTheme> theme = new SimpleObjectProperty<>(ChartTheme.LIGHT);

    public final FrameBudget drawing = new FrameBudget();

    private @Nullable YieldPanel panel;

    public Links(SettingProperties settings) {
        hovered = settings.of(Settings.HOVERED);
        pinned = settings.of(Settings.PINNED);
        tenor = settings.of(Settings.TENOR);
        zoom = settings.of(Settings.ZOOM);
    }

    /** Keeps the links that still make sense on other data. */
    void follow(YieldPanel next) {
        boolean sameDates = panel != null && panel.dates().equals(next.dates());
        panel = next;
        hovered.set(Optional.empty());
        pinned.set(pinned.get().filter(next.dates()::contains));
        tenor.set(next.nearestTenor(tenor.get().years()));
        if (!sameDates) {
            zoom.set(Optional.empty());
        }
    }

    /** The date under the pointer, else the pinned one. */
    Optional<LocalDate> marked() {
        return hovered.get().or(pinned::get);
    }

    /** The index of the cursor's date: the marked one, else the last. */
    public int cursor(YieldPanel in) {
        return marked().map(in::nearest).orElse(in.size() - 1);
    }

    /** The sample's date nearest to a place on a date axis; none beyond its end. */
    public Optional<LocalDate> dateAt(double epochDay) {
        LocalDate day = LocalDate.ofEpochDay(Math.round(epochDay));
        return Optional.ofNullable(panel)
                .filter(in -> day.isBefore(in.lastDate().plusMonths(3)))
                .map(in -> in.dates().get(in.nearest(day)));
    }

    public void chooseTenorNear(double years) {
        if (panel != null) {
            tenor.set(panel.nearestTenor(years));
        }
    }

    /** Pins the date this many rows from the cursor. */
    public void step(int rows) {
        if (panel != null) {
            int index = Math.max(0, Math.min(panel.size() - 1, cursor(panel) + rows));
            pinned.set(Optional.of(panel.dates().get(index)));
            hovered.set(Optional.empty());
        }
    }
}
