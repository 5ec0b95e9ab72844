package org.curvedesk.cli.option;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.instrument.ForeignCurrency;
import org.jspecify.annotations.Nullable;

/** Reads the values of --instrument, --fx and --shock: a head, and then "key:value" pairs. */
final class EconomyArguments {
    private EconomyArguments() {}

    /** "IDA=loan,tenor:31Y,currency:USD,rate:0.75,grace:6Y,cap:40". */
    static NewInstrument instrument(String text) {
        String[] head = head(text, "NAME=TYPE,tenor:10Y");
        NewInstrument.Type type = Arguments.constant(NewInstrument.Type.class, head[1]);
        Map<String, String> terms = pairs(head[2], List.of("tenor", "currency", "rate", "spread", "grace", "cap"));
        if (DebtArguments.EXTRAS.contains(head[0].toLowerCase(Locale.ROOT))) {
            throw new InputException(
                    "an instrument cannot be named " + head[0] + ", which has its own meaning in a strategy");
        }
        boolean loan = type == NewInstrument.Type.LOAN;
        NewInstrument usual = NewInstrument.USUAL_LOAN;
        if (!loan && !terms.containsKey("tenor")) {
            throw new InputException("instrument " + head[0] + " needs a tenor, as in tenor:10Y");
        }
        Tenor tenor = Tenor.parse(terms.getOrDefault("tenor", usual.tenor().toString()));
        String grace = terms.getOrDefault("grace", loan && tenor.years() > usual.grace() ? usual.grace() + "Y" : "0")
                .strip();
        if (!grace.matches("(?i)\\d{1,2}Y?")) {
            throw new InputException("instrument " + head[0] + ": a grace period is whole years, as in grace:5Y");
        }
        return new NewInstrument(
                head[0],
                type,
                tenor,
                terms.getOrDefault("currency", ""),
                loan && !terms.containsKey("rate") ? usual.rate() : percent(terms, "rate"),
                Objects.requireNonNullElse(percent(terms, "spread"), 0.0),
                Integer.parseInt(grace.replaceAll("\\D", "")),
                terms.containsKey("cap") ? Arguments.number(terms.get("cap")) : Double.POSITIVE_INFINITY);
    }

    /** "USD=130,drift:2,volatility:10,rate:4". */
    static ForeignCurrency currency(String text) {
        String[] head = head(text, "USD=RATE,drift:2,volatility:10");
        Map<String, String> terms = pairs(head[2], List.of("drift", "volatility", "rate"));
        return new ForeignCurrency(
                head[0],
                Arguments.number(head[1]),
                percent(terms, "drift"),
                percent(terms, "volatility"),
                percent(terms, "rate"));
    }

    /** "currency:15,rates:2". */
    static MarketShock shock(String text) {
        Map<String, String> terms = pairs(text, List.of("currency", "rates"));
        return new MarketShock(
                Objects.requireNonNullElse(percent(terms, "currency"), 0.0),
                Objects.requireNonNullElse(percent(terms, "rates"), 0.0));
    }

    /** The name, its value and the rest. */
    private static String[] head(String text, String form) {
        String[] named = text.split("=", 2);
        if (named.length != 2) {
            throw new InputException("'" + text + "' is not " + form);
        }
        String[] rest = named[1].split(",", 2);
        return new String[] {named[0].strip(), rest[0], rest.length > 1 ? rest[1] : ""};
    }

    private static Map<String, String> pairs(String text, List<String> keys) {
        Map<String, String> pairs = new HashMap<>();
        for (String part : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            String[] pair = part.split(":", -1);
            String key = pair[0].strip().toLowerCase(Locale.ROOT);
            if (pair.length != 2 || !keys.contains(key)) {
                throw new InputException("'" + part + "' is not one of " + Words.list(keys) + ", a colon and a value");
            }
            if (pairs.put(key, pair[1]) != null) {
                throw new InputException("'" + text + "' names " + key + " twice");
            }
        }
        return pairs;
    }

    private static @Nullable Double percent(Map<String, String> terms, String key) {
        String value = terms.get(key);
        return value == null ? null : Arguments.number(value) / 100;
    }
}
