package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.Settings;

/** The observable model of the Cost-at-Risk page: the strategies, the assumptions, and what the views focus on. */
public final class DebtDesk {
    public final ObjectProperty<List<Strategy>> strategies;
    /** The index of the strategy that the sliders edit. */
    public final ObjectProperty<Integer> selected;

    public final ObjectProperty<CarSettings> settings;
    public final ObjectProperty<List<Stress>> stresses;

    DebtDesk(SettingProperties all) {
        strategies = all.of(Settings.STRATEGIES);
        selected = all.of(Settings.STRATEGY);
        settings = all.of(Settings.COST);
        stresses = all.of(Settings.STRESSES);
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

    /** Adds the strategy as "stem 1", "stem 2" or the next free number, and selects it. */
    public void add(Strategy strategy, String stem) {
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + " " + n)
                .filter(each -> strategies.get().stream()
                        .noneMatch(other -> other.name().equals(each)))
                .findFirst()
                .orElseThrow();
        strategies.set(Stream.concat(strategies.get().stream(), Stream.of(strategy.named(name)))
                .toList());
        selected.set(strategies.get().size() - 1);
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
