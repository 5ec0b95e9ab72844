package org.curvedesk.debt.strategy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/**
 * How the debt is managed.
 *
 * @param shares of each tenor, adding up to 1
 * @param buyBacks notional of old fixed bonds that is bought back a year
 */
public record Strategy(
        String name, Basis basis, SortedMap<Tenor, Double> shares, SwapProgramme swaps, double buyBacks) {
    /** The tenors that have a slider. */
    public static final List<Tenor> USUAL_TENORS = Stream.of(
                    "3M", "6M", "1Y", "2Y", "3Y", "5Y", "7Y", "10Y", "15Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    /** What the shares are shares of. */
    public enum Basis {
        /** Each month's gross issuance. */
        ISSUANCE,
        /** The outstanding debt: issuance goes to the tenors that are short of their target. */
        STOCK
    }

    private static final int LONGEST_MONTHS = 1200;
    /** Lets thirds be typed as 33.33. */
    private static final double ROUNDING = 2.5e-4;

    public Strategy {
        if (name.isBlank()) {
            throw new InputException("a strategy needs a name");
        }
        if (!(buyBacks >= 0)) {
            throw new InputException("strategy " + name + ": buy-backs cannot be negative");
        }
        double total = 0;
        for (Map.Entry<Tenor, Double> share : shares.entrySet()) {
            if (share.getKey().months() == 0 || share.getKey().months() > LONGEST_MONTHS) {
                throw new InputException(
                        "strategy " + name + ": debt is issued in whole months from 1M to 100Y, not " + share.getKey());
            }
            if (!(share.getValue() >= 0)) {
                throw new InputException("strategy " + name + ": the share of " + share.getKey() + " is negative");
            }
            total += share.getValue();
        }
        if (!(Math.abs(total - 1) <= ROUNDING)) {
            throw new InputException(
                    "strategy " + name + ": the shares add up to " + Words.percent(total) + ", not 100 %");
        }
        SortedMap<Tenor, Double> exact = new TreeMap<>(shares);
        double sum =
                Math.abs(total - 1) < 1e-12 ? 1 : total; // so that shares which are scaled already stay as they are
        exact.values().removeIf(share -> share == 0);
        exact.replaceAll((tenor, share) -> share / sum);
        shares = Collections.unmodifiableSortedMap(exact);
    }

    /** Shares of gross issuance, with no swaps and no buy-backs. */
    public static Strategy of(String name, Map<Tenor, Double> shares) {
        return new Strategy(name, Basis.ISSUANCE, new TreeMap<>(shares), SwapProgramme.NONE, 0);
    }

    /** The shares in percent, as the command line takes them: "3M:30,2Y:70". */
    public static String spell(Map<Tenor, Double> shares) {
        return shares.entrySet().stream()
                .filter(share -> share.getValue() > 0)
                .map(share -> share.getKey() + ":" + Words.number(100 * share.getValue()))
                .collect(joining(","));
    }

    /** Its swaps and buy-backs in whole sentences; empty without any. */
    public String extras() {
        List<String> parts = new ArrayList<>();
        if (swaps instanceof SwapProgramme.Steered steered) {
            parts.add(steered.tenor() + " swaps steer the duration to " + Words.number(steered.duration())
                    + (Double.isFinite(steered.most())
                            ? ", with at most " + Words.number(steered.most()) + " a year."
                            : "."));
        } else if (swaps instanceof SwapProgramme.Amount amount && amount.active()) {
            parts.add((amount.yearly() > 0 ? "Receives" : "Pays") + " fixed on "
                    + Words.number(Math.abs(amount.yearly())) + " of " + amount.tenor() + " swaps a year.");
        }
        if (buyBacks > 0) {
            parts.add("Buys back " + Words.number(buyBacks) + " a year.");
        }
        return String.join(" ", parts);
    }

    /** Refuses two strategies of one name, which no table could tell apart. */
    public static void requireDistinct(List<Strategy> strategies) {
        Set<String> names = new HashSet<>();
        for (Strategy strategy : strategies) {
            if (!names.add(strategy.name)) {
                throw new InputException("two strategies are named " + strategy.name);
            }
        }
    }

    public Strategy named(String next) {
        return new Strategy(next, basis, shares, swaps, buyBacks);
    }

    public Strategy withShares(SortedMap<Tenor, Double> next) {
        return new Strategy(name, basis, next, swaps, buyBacks);
    }

    public double share(Tenor tenor) {
        return shares.getOrDefault(tenor, 0.0);
    }
}
