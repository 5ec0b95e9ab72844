package org.curvedesk.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as they are typed into the window: with either decimal mark, and without grouping. See {@link #settled}. */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)");
    /** Either a little over one, or over a thousand. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Typed() {}

    public static double number(String typed) {
        String text = settled(typed.replace('−', '-').replace("%", "").strip());
        if (!NUMBER.matcher(text).matches()) {
            throw new InputException("'" + typed + "' is not a plain number; write it like 1250 or -0.75");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** The text, with a fourth decimal if it is like 1.250 and has the user's own decimal mark. The other is questioned. */
    public static String settled(String text) {
        if (!AMBIGUOUS.matcher(text).matches()) {
            return text;
        }
        if (isQuestioned(text)) {
            throw new InputException("the mark in '" + text + "' can group thousands or be a decimal mark; write "
                    + text.replaceAll("[.,]", "") + " or " + text.replaceAll("[.,]", String.valueOf(decimalMark())));
        }
        return text + "0";
    }

    private static boolean isQuestioned(String text) {
        return AMBIGUOUS.matcher(text).matches() && text.indexOf(decimalMark()) < 0;
    }

    private static char decimalMark() {
        return DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                                .getDecimalSeparator()
                        == ','
                ? ','
                : '.';
    }

    public static int whole(String typed) {
        double number = number(typed);
        if (number != (int) number) {
            throw new InputException("'" + typed + "' is not a whole number of a usable size");
        }
        return (int) number;
    }

    public static LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new InputException("'" + text + "' is not a date; write it like 2025-12-31", e);
        }
    }

    /** "2021-08", or a year for its first or last month. */
    public static YearMonth month(String text, boolean first) {
        try {
            return text.length() == 4 ? Year.parse(text).atMonth(first ? 1 : 12) : YearMonth.parse(text);
        } catch (DateTimeException e) {
            throw new InputException("'" + text + "' is not a month; write it like 2021-08", e);
        }
    }

    /** A number as it can be typed back without loss. */
    public static String text(double number) {
        String text = new BigDecimal(number)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
        return isQuestioned(text) ? text + "0" : text;
    }

    /** Numbers between spaces or semicolons, or commas that have a space after them. */
    public static List<Double> numbers(String typed) {
        return Pattern.compile("[,;]?\\s+|;")
                .splitAsStream(typed.strip())
                .map(Typed::number)
                .toList();
    }
}
