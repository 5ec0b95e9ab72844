package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;

/** All of a strategy but its shares. */
public final class StrategyDialog extends FormDialog {
    private enum Swaps {
        NONE,
        AMOUNT,
        STEERED
    }

    public StrategyDialog(Window owner, Strategy strategy, Consumer<Strategy> accepted) {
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
                        "above zero receives fixed, below zero pays it")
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
                        "empty for no limit")
                .onlyIf(swaps.isEqualTo(Swaps.STEERED));
        Entry buyBacks =
                add("Buy-backs a year", Typed.text(strategy.buyBacks()), "of today's fixed bonds, at market prices");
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
                strategy.reaction())));
    }

    private static String name(Swaps swaps) {
        return switch (swaps) {
            case NONE -> "None";
            case AMOUNT -> "A yearly amount";
            case STEERED -> "Steered to a duration";
        };
    }
}
