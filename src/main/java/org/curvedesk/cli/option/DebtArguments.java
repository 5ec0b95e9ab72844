package org.curvedesk.cli.option;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.frontier.Band;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.forecast.Centre;
import org.curvedesk.forecast.Stress;

/** Reads the option values of a Cost-at-Risk study. */
final class DebtArguments {
    static final List<String> EXTRAS = List.of("basis", "swap", "duration", "swap-tenor", "swap-limit", "buy-back");

    private DebtArguments() {}

    /** "Short=3M:30,2Y:70", and any of the extras as further "name:value" pairs. The name may hold any character. */
    static Strategy strategy(String text) {
        if (text.strip().equalsIgnoreCase(Current.NAME)) {
            return Current.AWAITED.strategy();
        }
        int split = text.lastIndexOf('=');
        String name = split > 0 ? text.substring(0, split).strip() : text;
        SortedMap<Tenor, Double> shares = new TreeMap<>();
        SortedMap<String, Double> instruments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> extras = new HashMap<>();
        Reaction reaction = Reaction.NONE;
        for (String part : text.substring(split + 1).split(",", -1)) {
            String[] pair = part.split(":", -1);
            String key = pair[0].strip().toLowerCase(Locale.ROOT);
            if (key.matches("react|within")) {
                reaction = reaction(reaction, key, pair);
                continue;
            }
            if (pair.length != 2 || key.isEmpty()) {
                throw new InputException("'" + part
                        + "' is not a tenor and a share, as in Short=3M:30,2Y:70, nor an instrument's name and a share, nor one of "
                        + Words.list(EXTRAS) + " and a value");
            }
            Object earlier = EXTRAS.contains(key)
                    ? extras.put(key, pair[1])
                    : Strategy.isTenor(key)
                            ? shares.put(Tenor.parse(key), Arguments.number(pair[1]) / 100)
                            : instruments.put(pair[0].strip(), Arguments.number(pair[1]) / 100);
            if (earlier != null) {
                throw new InputException("strategy " + name + " names " + pair[0] + " twice");
            }
        }
        return new Strategy(
                name,
                Arguments.constant(Strategy.Basis.class, extras.getOrDefault("basis", "issuance")),
                shares,
                swaps(name, extras),
                Arguments.number(extras.getOrDefault("buy-back", "0")),
                instruments,
                reaction);
    }

    /** Adds "react:usual", "react:level:6:-4:-2" or "within:10Y:20:120". */
    private static Reaction reaction(Reaction rule, String key, String[] words) {
        if (key.equals("within") && words.length == 4) {
            return rule.with(words[1], DemandOptions.capacity(words[2] + ":" + words[3]));
        }
        if (key.equals("react") && words.length == 2 && words[1].strip().equalsIgnoreCase("usual")) {
            return new Reaction(Reaction.USUAL.shifts(), rule.within());
        }
        if (key.equals("react") && words.length == 5) {
            return rule.with(
                    Arguments.constant(Reaction.State.class, words[1]),
                    new Reaction.Shift(
                            Arguments.number(words[2]), Arguments.number(words[3]), Arguments.number(words[4])));
        }
        throw new InputException(
                "'" + String.join(":", words)
                        + "' is not react:usual, react:STATE:BILLS:TO-5Y:LONGER with the state level, slope or deficit, nor within:INSTRUMENT:LEAST:MOST");
    }

    private static SwapProgramme swaps(String name, Map<String, String> extras) {
        Tenor tenor = Tenor.parse(
                extras.getOrDefault("swap-tenor", SwapProgramme.NONE.tenor().toString()));
        String duration = extras.get("duration");
        String limit = extras.get("swap-limit");
        if (duration == null ? limit != null : extras.containsKey("swap")) {
            throw new InputException(
                    "strategy " + name + ": give either swap, or duration with an optional swap-limit");
        }
        return duration == null
                ? new SwapProgramme.Amount(Arguments.number(extras.getOrDefault("swap", "0")), tenor)
                : new SwapProgramme.Steered(
                        Arguments.number(duration),
                        limit == null ? Double.POSITIVE_INFINITY : Arguments.number(limit),
                        tenor);
    }

    /** "model", "forwards", "forwards:0.5" or "view:2,3.5,5". */
    static Centre centre(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split("[:,]", -1);
        double[] numbers =
                Arrays.stream(parts).skip(1).mapToDouble(Arguments::number).toArray();
        if (parts[0].equals("model") && numbers.length == 0) {
            return Centre.MODEL;
        }
        if (parts[0].matches("forwards?") && numbers.length <= 1) {
            return new Centre.Forwards(numbers.length == 0 ? 0 : numbers[0] / 100);
        }
        if (parts[0].equals("view") && numbers.length == 3) {
            return new Centre.View(numbers[0] / 100, numbers[1] / 100, numbers[2]);
        }
        throw new InputException("'" + text + "' is not model, forwards, forwards:PREMIUM or view:SHORT,10Y,HALF-LIFE");
    }

    /** "worst", "parallel:2", "steepening:1" or "replay:2021-12:2023-10". */
    static Stress stress(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split(":", -1);
        return switch (parts[0] + "/" + (parts.length - 1)) {
            case "worst/0" -> new Stress.Worst();
            case "parallel/1" -> new Stress.Parallel(Arguments.number(parts[1]) / 100);
            case "steepening/1" -> new Stress.Steepening(Arguments.number(parts[1]) / 100);
            case "replay/2" ->
                new Stress.Replay(
                        YearMonth.from(Arguments.period(parts[1]).first()),
                        YearMonth.from(Arguments.period(parts[2]).last()));
            default ->
                throw new InputException(
                        "'" + text + "' is not worst, parallel:PERCENT, steepening:PERCENT or replay:FROM:TO");
        };
    }

    /** "5:8". */
    static Band band(String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException("'" + text + "' is not LEAST:MOST");
        }
        return new Band(Arguments.number(ends[0]), Arguments.number(ends[1]));
    }

    static Month month(String text) {
        return text.matches("0?[1-9]|1[0-2]")
                ? Month.of(Integer.parseInt(text))
                : Arguments.constant(Month.class, text);
    }
}
