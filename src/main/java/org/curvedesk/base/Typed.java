package org.curvedesk.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;

/** Numbers as they are typed into the window: with either decimal mark, and without grouping. */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private Typed() {}

    public static double number(String typed) {
        String text = typed.replace('−', '-').replace("%", "").strip();
        if (!NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches()) {
            throw new InputException("'" + typed + "' is not a plain number; write it like 1250 or -0.75");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    public static int whole(String typed) {
        double number = number(typed);
        if (number != (int) number) {
            throw new InputException("'" + typed + "' is not a whole number of a usable size");
        }
        return (int) number;
    }

    public static LocalDate day(String text) {
 try { return LocalDate.parse(text); } catch (DateTimeException e) { throw new InputException("'" + text + "' is not a date; write it like 2025-12-31", e); }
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
        return new BigDecimal(number)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Numbers between spaces or semicolons, or commas that have a space after them. */
    public static List<Double> numbers(String typed) {
        return Pattern.compile("[,;]?\\s+|;")
                .splitAsStream(typed.strip())
                .map(Typed::number)
                .toList();
    }
}
