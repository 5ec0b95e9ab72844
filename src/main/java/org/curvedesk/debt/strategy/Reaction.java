package org.curvedesk.debt.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/**
 * A rule that moves a strategy's shares at the start of each year: share = base + Σ coefficient × (state − its value on
 * the centre), for three groups of instruments, floored at 0 and rescaled.
 *
 * @param within the capacities that it keeps to, beside the study's own
 */
public record Reaction(SortedMap<State, Shift> shifts, SortedMap<String, Capacity> within) {
    public static final Reaction NONE = new Reaction(new TreeMap<>(), new TreeMap<>());
    public static final Tenor SHORT = Tenor.ofYears(2);
    public static final Tenor LONG = Tenor.ofYears(10);

    /** Belton et al. (2018), with the 2Y rate for their real one and the slope for their term premium. */
    public static final Reaction USUAL = new Reaction(
            new TreeMap<>(Map.of(
                    State.LEVEL,
                    new Shift(6.4, -4.8, -1.6),
                    State.SLOPE,
                    new Shift(10, -3, -7),
                    State.DEFICIT,
                    new Shift(-3.4, 5, -1.6))),
            new TreeMap<>());

    /** What a rule can see. */
    public enum State {
        LEVEL("the 2Y rate"),
        SLOPE("the slope from 2Y to 10Y"),
        DEFICIT("the primary deficit over GDP");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** Points of share for one point more of a state: to bills and floaters, to bonds of up to five years, and to longer ones. */
    public record Shift(double bills, double medium, double longer) {
        public static final int GROUPS = 3;
        public static final Shift NONE = new Shift(0, 0, 0);

        public Shift {
            if (!(Math.max(Math.abs(bills), Math.max(Math.abs(medium), Math.abs(longer))) <= 100)) {
                throw new InputException("a reaction moves a share by at most 100 points for each point of its state");
            }
        }

        public static int group(NewInstrument terms) {
            return terms.isBill() || terms.type() == NewInstrument.Type.FLOATING
                    ? 0
                    : terms.tenor().months() <= 60 ? 1 : 2;
        }

        public double to(int group) {
            return group == 0 ? bills : group == 1 ? medium : longer;
        }
    }

    public Reaction {
        SortedMap<State, Shift> moving = new TreeMap<>(shifts);
        moving.values().removeIf(Shift.NONE::equals);
        shifts = Collections.unmodifiableSortedMap(moving);
        within = Strategy.byInstrument(within);
    }

    public Reaction with(State state, Shift shift) {
        SortedMap<State, Shift> next = new TreeMap<>(shifts);
        next.put(state, shift);
        return new Reaction(next, within);
    }

    public Reaction with(String instrument, Capacity capacity) {
        SortedMap<String, Capacity> next = new TreeMap<>(within);
        next.put(instrument, capacity);
        return new Reaction(shifts, next);
    }

    public Shift shift(State state) {
        return shifts.getOrDefault(state, Shift.NONE);
    }

    /** The par rates that the scenarios must have for it. */
    public List<Tenor> tenors() {
        return Stream.concat(
                        shifts.isEmpty() ? Stream.empty() : Stream.of(SHORT, LONG), Demand.tenorsOf(within).stream())
                .toList();
    }

    /** As the command line takes it. */
    List<String> spelled() {
        List<String> parts = new ArrayList<>();
        shifts.forEach((state, shift) -> parts.add(String.join(
                ":",
                "react",
                Words.of(state),
                Words.number(shift.bills),
                Words.number(shift.medium),
                Words.number(shift.longer))));
        within.forEach((name, capacity) -> parts.add("within:" + name + ":" + capacity.spelled()));
        return parts;
    }

    /** In whole sentences. */
    List<String> inWords() {
        List<String> parts = new ArrayList<>();
        shifts.forEach((state, shift) -> parts.add(Words.format(
                "A point more on %s moves bills by %+.1f points, bonds to 5Y by %+.1f and longer ones by %+.1f.",
                state.words, shift.bills, shift.medium, shift.longer)));
        if (!within.isEmpty()) {
            parts.add("Keeps to yearly capacities for " + Words.list(within.keySet()) + ".");
        }
        return parts;
    }
}
