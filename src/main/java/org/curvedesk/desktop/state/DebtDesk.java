package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.study.Settings;

/** The strategies, and the one that is being edited. */
public final class DebtDesk {
    public final ObjectProperty<List<Strategy>> strategies;
    /** The index of the strategy that the sliders edit. */
    public final ObjectProperty<Integer> selected;

    private final SettingProperties all;

    DebtDesk(SettingProperties all) {
        strategies = all.of(Settings.STRATEGIES);
        selected = all.of(Settings.STRATEGY);
        this.all = all;
        // First among the listeners, so that no other sees a selection beyond the list.
        strategies.addListener((property, before, now) -> selected.set(Math.min(selected.get(), now.size() - 1)));
    }

    public Strategy current() {
        return strategies.get().get(selected.get());
    }

    /** Replaces the selected strategy, unless its name is taken. */
    public void replace(Strategy next) {
        List<Strategy> all = new ArrayList<>(strategies.get());
        all.set(selected.get(), next);
        Strategy.requireDistinct(all);
        strategies.set(List.copyOf(all));
    }

    public void add(Strategy strategy, String stem) {
        all.change(settings -> settings.adding(strategy, stem));
    }

    /** Removes the selected strategy, unless it is the last. */
    public void remove() {
        Strategy gone = current();
        if (strategies.get().size() > 1) {
            selected.set(Math.max(0, selected.get() - 1));
            strategies.set(
                    strategies.get().stream().filter(each -> !each.equals(gone)).toList());
        }
    }
}
