package org.curvedesk.debt.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;

/**
 * What investors take, and at what price. It holds for every strategy, on every path.
 *
 * @param capacities by tenor or by an instrument's name
 */
public record Demand(SortedMap<String, Capacity> capacities, SupplyEffect supply) {
    public static final Demand UNLIMITED = new Demand(new TreeMap<>(), SupplyEffect.NONE);

    public Demand {
        capacities = Strategy.byInstrument(capacities);
    }

    public Demand with(SupplyEffect next) {
        return new Demand(capacities, next);
    }

    public Demand with(String instrument, Capacity capacity) {
        SortedMap<String, Capacity> next = new TreeMap<>(capacities);
        next.put(instrument, capacity);
        return new Demand(next, supply);
    }

    /** The tenors and instruments that it has figures for. */
    public List<String> names() {
        return Stream.concat(capacities.keySet().stream(), supply.own().keySet().stream())
                .toList();
    }

    /** The par rates that the scenarios must have for it. */
    List<Tenor> tenors() {
        List<Tenor> tenors = new ArrayList<>(supply.equals(SupplyEffect.NONE) ? List.of() : Current.TENORS);
        tenors.addAll(tenorsOf(capacities));
        return tenors;
    }

    /** A least adds its instrument to a strategy, and a most may send the excess to bills. */
    static List<Tenor> tenorsOf(Map<String, Capacity> capacities) {
        return capacities.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(NewInstrument.LAST_RESORT),
                                capacities.keySet().stream()
                                        .filter(Strategy::isTenor)
                                        .map(Tenor::parse))
                        .toList();
    }
}
