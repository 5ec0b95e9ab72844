package org.curvedesk.debt.strategy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/**
 * How the debt is managed.
 *
 * @param shares of the home bill or bond of each tenor
 * @param buyBacks notional of old fixed bonds that is bought back a year
 * @param instruments the shares of the study's {@link NewInstrument}s, by name; all shares add up to 1
 */
public record Strategy(
        String name,
        Basis basis,
        SortedMap<Tenor, Double> shares,
        SwapProgramme swaps,
        double buyBacks,
        SortedMap<String, Double> instruments,
        Reaction reaction) {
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

    private static final Pattern TENOR = Pattern.compile("(?i)\\s*\\d+\\s*[DWMY]\\s*");

    static final int LONGEST_MONTHS = 1200;

    /** Lets thirds be typed as 33.33. */
    private static final double ROUNDING = 2.5e-4;

    public Strategy {
        if (name.isBlank()) {
            throw new InputException("a strategy needs a name");
        }
        if (!(buyBacks >= 0)) {
            throw new InputException("strategy " + name + ": buy-backs cannot be negative");
        }
        for (Tenor tenor : shares.keySet()) {
            if (tenor.months() == 0 || tenor.months() > LONGEST_MONTHS) {
                throw new InputException(
                        "strategy " + name + ": debt is issued in whole months from 1M to 100Y, not " + tenor);
            }
        }
        double total = 0;
        for (Map.Entry<String, Double> share : mix(shares, instruments).entrySet()) {
            if (!(share.getValue() >= 0)) {
                throw new InputException("strategy " + name + ": the share of " + share.getKey() + " is negative");
            }
            total += share.getValue();
        }
        if (!(Math.abs(total - 1) <= ROUNDING)) {
            throw new InputException("strategy " + name + ": the shares add up to " + Words.percent(total)
                    + ", not 100 %"
                    + (instruments.isEmpty()
                            ? ""
                            : ", with " + Words.list(instruments.keySet()) + " taken for an instrument's share"));
        }
        // Shares that are scaled already stay as they are.
        double sum = Math.abs(total - 1) < 1e-12 ? 1 : total;
        shares = scaled(shares, sum);
        instruments = scaled(instruments, sum);
    }

    /** One that does not react. */
    public Strategy(
            String name,
            Basis basis,
            SortedMap<Tenor, Double> shares,
            SwapProgramme swaps,
            double buyBacks,
            SortedMap<String, Double> instruments) {
        this(name, basis, shares, swaps, buyBacks, instruments, Reaction.NONE);
    }

    /** One of home bills and bonds only. */
    public Strategy(String name, Basis basis, SortedMap<Tenor, Double> shares, SwapProgramme swaps, double buyBacks) {
        this(name, basis, shares, swaps, buyBacks, new TreeMap<>());
    }

    private static <K> SortedMap<K, Double> scaled(SortedMap<K, Double> shares, double sum) {
        SortedMap<K, Double> exact = new TreeMap<>();
        exact.putAll(shares); // in natural order, whatever theirs
        exact.values().removeIf(share -> share == 0);
        exact.replaceAll((key, share) -> share / sum);
        return Collections.unmodifiableSortedMap(exact);
    }

    private static Map<String, Double> mix(Map<Tenor, Double> shares, Map<String, Double> instruments) {
        Map<String, Double> mix = new LinkedHashMap<>();
        shares.forEach((tenor, share) -> mix.put(tenor.toString(), share));
        mix.putAll(instruments);
        return mix;
    }

    /** All shares by their instrument's name: the tenors first, shortest first. */
    public Map<String, Double> mix() {
        return mix(shares, instruments);
    }

    /** The same with other shares, by tenor or by an instrument's name. */
    public Strategy withMix(Map<String, Double> mix) {
        SortedMap<Tenor, Double> tenors = new TreeMap<>();
        SortedMap<String, Double> named = new TreeMap<>();
        mix.forEach((key, share) -> {
            if (isTenor(key)) {
                tenors.merge(Tenor.parse(key), share, Double::sum);
            } else {
                named.put(key, share);
            }
        });
        return new Strategy(name, basis, tenors, swaps, buyBacks, named, reaction);
    }

    /** Whether a share's name stands for a home bill or bond. */
    public static boolean isTenor(String name) {
        return TENOR.matcher(name).matches();
    }

    /** Shares of gross issuance, with no swaps and no buy-backs. */
    public static Strategy of(String name, Map<Tenor, Double> shares) {
        return new Strategy(name, Basis.ISSUANCE, new TreeMap<>(shares), SwapProgramme.NONE, 0);
    }

    /** The shares in percent, as the command line takes them: "3M:30,2Y:70". */
    public static String spell(Map<?, Double> shares) {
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
        parts.addAll(reaction.inWords());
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
        return new Strategy(next, basis, shares, swaps, buyBacks, instruments, reaction);
    }

    public Strategy withShares(SortedMap<Tenor, Double> next) {
        return new Strategy(name, basis, next, swaps, buyBacks, instruments, reaction);
    }

    public double share(Tenor tenor) {
        return shares.getOrDefault(tenor, 0.0);
    }

    public Strategy with(Reaction next) {
        return new Strategy(name, basis, shares, swaps, buyBacks, instruments, next);
    }

    /** All of it but its name, as the command line takes it. */
    public String spelled() {
        List<String> parts = new ArrayList<>(List.of(spell(mix())));
        if (basis == Basis.STOCK) {
            parts.add("basis:stock");
        }
        if (swaps instanceof SwapProgramme.Steered steered) {
            parts.add("duration:" + Typed.text(steered.duration())
                    + (Double.isFinite(steered.most()) ? ",swap-limit:" + Typed.text(steered.most()) : ""));
        } else if (swaps instanceof SwapProgramme.Amount amount && amount.active()) {
            parts.add("swap:" + Typed.text(amount.yearly()));
        }
        if (swaps.active() && !swaps.tenor().equals(SwapProgramme.NONE.tenor())) {
            parts.add("swap-tenor:" + swaps.tenor());
        }
        if (buyBacks > 0) {
            parts.add("buy-back:" + Typed.text(buyBacks));
        }
        parts.addAll(reaction.spelled());
        return String.join(",", parts);
    }

    /** A copy that is looked up by an instrument's name in any case, and by a tenor as it is usually written. */
    static <V> SortedMap<String, V> byInstrument(Map<String, V> figures) {
        SortedMap<String, V> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        figures.forEach((key, value) -> copy.put(
                isTenor(key) ? NewInstrument.of(Tenor.parse(key.strip())).name() : key.strip(), value));
        return Collections.unmodifiableSortedMap(copy);
    }
}
