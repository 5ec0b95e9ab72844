package org.curvedesk.instrument;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * What 1 of a portfolio's amounts stands for. It names the amounts, and never rescales them.
 *
 * @param currency a code such as GBP, or a sign such as $ where the file says no more; empty if it is not known
 */
public record MoneyUnit(String currency, Scale scale) {
    public static final MoneyUnit UNKNOWN = new MoneyUnit("", Scale.UNKNOWN);

    private static final Map<String, String> SIGNS = Map.of("GBP", "£", "USD", "$", "EUR", "€", "JPY", "¥");

    /** The multiple of the currency. */
    public enum Scale {
        UNKNOWN,
        ONE,
        THOUSAND,
        MILLION,
        BILLION,
        TRILLION
    }

    public MoneyUnit {
        currency = currency.strip().matches("[a-z]{3}") ? currency.strip().toUpperCase(Locale.ROOT) : currency.strip();
        if (!currency.matches("[\\p{L}\\p{Sc}]{0,4}")) {
            throw new InputException("'" + currency + "' is not a currency; give its code, such as GBP");
        }
    }

    /** "£ million", "DKK", "billion"; empty if nothing is known. */
    public String words() {
        String multiple = scale == Scale.UNKNOWN || scale == Scale.ONE ? "" : Words.of(scale);
        return (sign() + " " + multiple).strip();
    }

    /** For an axis or a title. */
    public String label() {
        return words().isEmpty() ? "portfolio units" : words();
    }

    /** "£ bn", for the results of a study. */
    public String brief() {
        return words().isEmpty() || currency.isEmpty() ? label() : (sign() + " " + multiple()).strip();
    }

    /** "£85.2 bn", around a number that is already rounded. */
    public String brief(String number) {
        return ((number.startsWith("-") ? "−" : "") + sign() + (sign().length() > 1 ? " " : "")
                        + number.replace("-", "") + " " + multiple())
                .strip();
    }

    /** The unit of a thousand of these, if there is one. */
    public Optional<MoneyUnit> larger() {
        return Stream.of(Scale.values())
                .filter(next -> scale != Scale.UNKNOWN && next.compareTo(scale) > 0)
                .findFirst()
                .map(next -> new MoneyUnit(currency, next));
    }

    private String sign() {
        return SIGNS.getOrDefault(currency, currency);
    }

    private String multiple() {
        return switch (scale) {
            case UNKNOWN, ONE -> "";
            case THOUSAND -> "thousand";
            case MILLION -> "m";
            case BILLION -> "bn";
            case TRILLION -> "tn";
        };
    }

    /** "£1,204.5 million", for a sentence. */
    public String spell(double amount) {
        String number = Words.format("%,.3f", amount).replaceAll("\\.?0+$", "");
        return (sign() + (sign().length() > 1 ? " " : "") + number + " " + new MoneyUnit("", scale).words()).strip();
    }
}
