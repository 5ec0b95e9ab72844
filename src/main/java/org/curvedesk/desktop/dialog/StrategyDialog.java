package org.curvedesk.desktop.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.MoneyUnit;

/** All of a strategy but its shares. */
public final class StrategyDialog extends FormDialog {
    private enum Swaps {
        NONE,
        AMOUNT,
        STEERED
    }

    public StrategyDialog(Window owner, Strategy strategy, MoneyUnit unit, Consumer<Strategy> accepted) {
        super(owner, "Strategy");
        SwapProgramme programme = strategy.swaps();
        Entry name = add("Name", strategy.name(), "");
        ObjectProperty<Strategy.Basis> basis = add(
                "The shares are",
                List.of(Strategy.Basis.values()),
                each -> each == Strategy.Basis.STOCK ? "Targets for the outstanding debt" : "Of gross issuance",
                strategy.basis());
        ObjectProperty<Swaps> swaps = add(
                "Swaps",
                List.of(Swaps.values()),
                StrategyDialog::name,
                programme instanceof SwapProgramme.Steered
                        ? Swaps.STEERED
                        : programme.active() ? Swaps.AMOUNT : Swaps.NONE);
        Entry tenor = add("Swap tenor", programme.tenor().toString(), "against the six-month rate")
                .onlyIf(swaps.isNotEqualTo(Swaps.NONE));
        Entry amount = add(
                        "Swaps a year",
                        Typed.text(programme instanceof SwapProgramme.Amount fixed ? fixed.yearly() : 0),
                        unit.label() + "; above zero receives fixed")
                .onlyIf(swaps.isEqualTo(Swaps.AMOUNT));
        Entry duration = add(
                        "Duration target",
                        programme instanceof SwapProgramme.Steered steered ? Typed.text(steered.duration()) : "",
                        "years")
                .onlyIf(swaps.isEqualTo(Swaps.STEERED));
        Entry most = add(
                        "Most a year",
                        programme instanceof SwapProgramme.Steered steered && Double.isFinite(steered.most())
                                ? Typed.text(steered.most())
                                : "",
                        unit.label() + "; empty for no limit")
                .onlyIf(swaps.isEqualTo(Swaps.STEERED));
        Entry buyBacks =
                add("Buy-backs a year", Typed.text(strategy.buyBacks()), unit.label() + " of today's fixed bonds");
        Supplier<Reaction> reaction = addReaction(strategy.reaction());
        onOk(() -> accepted.accept(new Strategy(
                name.text(),
                basis.get(),
                strategy.shares(),
                switch (swaps.get()) {
                    case NONE -> SwapProgramme.NONE;
                    case AMOUNT -> new SwapProgramme.Amount(amount.number(), tenor.read(Tenor::parse));
                    case STEERED ->
                        new SwapProgramme.Steered(
                                duration.number(), most.numberOr(Double.POSITIVE_INFINITY), tenor.read(Tenor::parse));
                },
                buyBacks.numberOr(0),
                strategy.instruments(),
                reaction.get())));
    }

    private static String name(Swaps swaps) {
        return switch (swaps) {
            case NONE -> "None";
            case AMOUNT -> "A yearly amount";
            case STEERED -> "Steered to a duration";
        };
    }

    private Supplier<Reaction> addReaction(Reaction rule) {
        addWide(Controls.label("Reaction: points of share for bills, bonds to 5Y and longer ones", "pane-title"));
        Map<Reaction.State, Entry> entries = new EnumMap<>(Reaction.State.class);
        for (Reaction.State state : Reaction.State.values()) {
            Entry entry =
                    add(Words.capitalised(state), spell(rule.shift(state)), "for a point more on " + state.words());
            entry.field().setPromptText(spell(Reaction.USUAL.shift(state)));
            entries.put(state, entry);
        }
        ObjectProperty<Boolean> keeps = rule.within().isEmpty()
                ? new SimpleObjectProperty<>(false)
                : add("Its own capacities", List.of(true, false), each -> each ? "Keep them" : "Drop them", true);
        return () -> {
            SortedMap<Reaction.State, Reaction.Shift> shifts = new TreeMap<>();
            entries.forEach((state, entry) -> shifts.put(state, entry.read(StrategyDialog::shift)));
            return new Reaction(shifts, keeps.get() ? rule.within() : new TreeMap<>());
        };
    }

    private static String spell(Reaction.Shift shift) {
        return shift.equals(Reaction.Shift.NONE)
                ? ""
                : String.join(" ", Typed.text(shift.bills()), Typed.text(shift.medium()), Typed.text(shift.longer()));
    }

    private static Reaction.Shift shift(String text) {
        if (text.isEmpty()) {
            return Reaction.Shift.NONE;
        }
        List<Double> points = Typed.numbers(text);
        if (points.size() != Reaction.Shift.GROUPS) {
            throw new InputException("give three numbers between spaces, or none");
        }
        return new Reaction.Shift(points.get(0), points.get(1), points.get(2));
    }
}
