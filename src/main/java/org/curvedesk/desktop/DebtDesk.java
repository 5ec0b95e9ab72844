package org.curvedesk.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.CarSettings;
import org.curvedesk.debt.Strategy;
import org.curvedesk.forecast.Stress;

/** The observable model of the Cost-at-Risk page: the strategies, the assumptions, and what the views focus on. */
final class DebtDesk {
    /** The tenors that have a slider. Their rates are always simulated, so that moving one needs no new scenarios. */
    static final List<Tenor> TENORS = Stream.of("3M", "6M", "1Y", "2Y", "3Y", "5Y", "7Y", "10Y", "15Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    final ObjectProperty<List<Strategy>> strategies = new SimpleObjectProperty<>(List.of(
            starter("Balanced", Map.of("3M", 0.2, "2Y", 0.25, "5Y", 0.2, "10Y", 0.35)),
            starter("Short", Map.of("3M", 0.4, "1Y", 0.2, "2Y", 0.3, "5Y", 0.1))));
    /** The index of the strategy that the sliders edit. */
    final IntegerProperty selected = new SimpleIntegerProperty();

    final ObjectProperty<CarSettings> settings = new SimpleObjectProperty<>(CarSettings.DEFAULT);
    final ObjectProperty<List<Stress>> stresses = new SimpleObjectProperty<>(List.of());

    private static Strategy starter(String name, Map<String, Double> shares) {
        return Strategy.of(
                name,
                shares.entrySet().stream()
                        .collect(Collectors.toMap(share -> Tenor.parse(share.getKey()), Map.Entry::getValue)));
    }

    Strategy current() {
        return strategies.get().get(selected.get());
    }

    /** Replaces the selected strategy, unless its name is taken. */
    void replace(Strategy next) {
        List<Strategy> all = new ArrayList<>(strategies.get());
        all.set(selected.get(), next);
        Strategy.requireDistinct(all);
        strategies.set(List.copyOf(all));
    }

    /** Adds the strategy as "stem 1", "stem 2" or the next free number, and selects it. */
    void add(Strategy strategy, String stem) {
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
    void remove() {
        Strategy gone = current();
        if (strategies.get().size() > 1) {
            selected.set(Math.max(0, selected.get() - 1));
            strategies.set(
                    strategies.get().stream().filter(each -> !each.equals(gone)).toList());
        }
    }
}
