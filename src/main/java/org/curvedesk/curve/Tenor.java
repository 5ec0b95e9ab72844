package org.curvedesk.curve;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.curvedesk.base.InputException;

/** A time to maturity, or a horizon: a whole number of months, or of days where it is not one of months. */
public record Tenor(int months, int days) implements Comparable<Tenor> {
    /** The length of a year wherever days become years. */
    public static final double DAYS_A_YEAR = 365.25;

    private static final Pattern SPELLING = Pattern.compile("(\\d{1,4})\\s*([DWMY])", Pattern.CASE_INSENSITIVE);

    public Tenor {
        if (months < 0 || days < 0 || (months == 0) == (days == 0)) {
            throw new InputException("a tenor must be longer than zero");
        }
    }

    public static Tenor ofDays(int days) {
        return new Tenor(0, days);
    }

    public static Tenor ofMonths(int months) {
        return new Tenor(months, 0);
    }

    public static Tenor ofYears(int years) {
        return ofMonths(12 * years);
    }

    /** Reads {@code 1W}, {@code 3M}, {@code 18M} or {@code 10Y}. */
    public static Tenor parse(String text) {
        Matcher parts = SPELLING.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("'" + text + "' is not a tenor; write it like 1W, 3M or 10Y");
        }
        int count = Integer.parseInt(parts.group(1));
        return switch (Character.toUpperCase(parts.group(2).charAt(0))) {
            case 'D' -> ofDays(count);
            case 'W' -> ofDays(7 * count);
            case 'M' -> ofMonths(count);
            default -> ofYears(count);
        };
    }

    /** The tenors in years. */
    public static double[] inYears(List<Tenor> tenors) {
        return tenors.stream().mapToDouble(Tenor::years).toArray();
    }

    public double years() {
        return months / 12.0 + days / DAYS_A_YEAR;
    }

    /** The date this long after {@code start}; whole months after a month's end is a month's end. */
    public LocalDate after(LocalDate start) {
        boolean monthEnd = days == 0 && start.getDayOfMonth() == start.lengthOfMonth();
        return monthEnd
                ? YearMonth.from(start).plusMonths(months).atEndOfMonth()
                : start.plusMonths(months).plusDays(days);
    }

    @Override
    public int compareTo(Tenor other) {
        int byLength = Double.compare(years(), other.years());
        return byLength != 0 ? byLength : Integer.compare(days, other.days);
    }

    @Override
    public String toString() {
        if (days > 0) {
            return days % 7 == 0 ? days / 7 + "W" : days + "D";
        }
        return months % 12 == 0 ? months / 12 + "Y" : months + "M";
    }
}
