package org.curvedesk.base;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;

/** Numbers and names in messages, written the same way in every locale. */
public final class Words {
    private Words() {}

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Up to six significant digits, without trailing zeros or an exponent. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A decimal rate as "1.25 %". */
    public static String percent(double rate) {
        return number(100 * rate) + " %";
    }

    /** "1 date", "1,204 dates". */
    public static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The constant as users type it: {@code INDEX_LINKED} is "index-linked". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The items joined by commas; a long list is cut and its rest counted. */
    public static String list(Collection<?> items) {
        return list(items, 12);
    }

    public static String list(Collection<?> items, int most) {
        String shown = items.stream().limit(most).map(String::valueOf).collect(joining(", "));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    /** A constant as a word that begins a line: "Shifted-log". */
    public static String capitalised(Enum<?> constant) {
        return sentence(of(constant));
    }

    /** With a capital first. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
