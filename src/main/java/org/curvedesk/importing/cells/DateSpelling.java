package org.curvedesk.importing.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one cell as a date. A month or a quarter without a day is its last day. */
public final class DateSpelling {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? +)\\d{1,2}:\\d{2}(:\\d{2}([.,]\\d+)?)? ?([AP]M)? ?(Z|UTC|GMT|[-+]\\d{2}:?\\d{2})?$");
    private static final Pattern ERA =
            Pattern.compile("([SHR]|昭和|平成|令和) ?(\\d{1,2}|元)[./年](\\d{1,2})[./月](\\d{1,2})日?");
    private static final Pattern PERIOD = Pattern.compile("(?i)(\\d{4})[- :]?([MQK])(\\d{1,2})(?:D(\\d{1,2}))?");
    private static final Pattern QUARTER_FIRST = Pattern.compile("(?i)[QK]([1-4])[- /]?(\\d{4})");
    private static final Pattern DIGITS = Pattern.compile("(\\d{5,8})(\\.0+)?|(\\d{5})\\.\\d+");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{1,4})([-/.年]|\\. | )(\\d{1,4})(?:(?:\\2|月)(\\d{1,4})[.日]?|月)?");
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|(\\p{L}+)");

    private DateSpelling() {}

    public static boolean isDate(Cell cell) {
        return Arrays.stream(DateOrder.values()).anyMatch(order -> read(cell, order, 2099) != null);
    }

    /**
     * The date, or null if the cell is none in this order. A spelling that shows its own order is read in any.
     *
     * @param latestYear the last year that two digits can mean
     */
    public static @Nullable LocalDate read(Cell cell, DateOrder order, int latestYear) {
        if (cell.kind() == Cell.Kind.PERCENT
                || cell.text().length() > 48
                || cell.text().length() < 5) {
            return null;
        }
        String text = cell.text().indexOf(':') < 0
                ? cell.text()
                : TIME.matcher(cell.text()).replaceFirst("");
        text = text.startsWith("'") ? text.substring(1) : text;
        try {
            LocalDate date = read(text, order, latestYear);
            return date != null && date.getYear() >= 1700 && date.getYear() <= 2300 ? date : null;
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable LocalDate read(String text, DateOrder order, int latestYear) {
        Matcher parts = DIGITS.matcher(text);
        if (parts.matches()) {
            return ofDigits(parts.group(1) != null ? parts.group(1) : parts.group(3));
        }
        if (parts.usePattern(NUMERIC).matches()) {
            return ofNumbers(parts, order, latestYear);
        }
        if (parts.usePattern(PERIOD).matches()) {
            int month = number(parts, 3) * (parts.group(2).equalsIgnoreCase("M") ? 1 : 3);
            YearMonth period = YearMonth.of(number(parts, 1), month);
            return parts.group(4) == null ? period.atEndOfMonth() : period.atDay(number(parts, 4));
        }
        if (parts.usePattern(QUARTER_FIRST).matches()) {
            return YearMonth.of(number(parts, 2), 3 * number(parts, 1)).atEndOfMonth();
        }
        if (parts.usePattern(ERA).matches()) {
            int yearZero = switch (parts.group(1)) {
                case "S", "昭和" -> 1925;
                case "H", "平成" -> 1988;
                default -> 2018;
            };
            return LocalDate.of(
                    yearZero + (parts.group(2).equals("元") ? 1 : number(parts, 2)), number(parts, 3), number(parts, 4));
        }
        return withMonthName(text, latestYear);
    }

    /** A spreadsheet's serial number, YYYYMM or YYYYMMDD. */
    private static @Nullable LocalDate ofDigits(String digits) {
        int value = Integer.parseInt(digits);
        return switch (digits.length()) {
            case 5 -> DateOrigin.EXCEL.date(value);
            case 6 -> YearMonth.of(value / 100, value % 100).atEndOfMonth();
            case 8 -> LocalDate.of(value / 10_000, value / 100 % 100, value % 100);
            default -> null;
        };
    }

    private static @Nullable LocalDate ofNumbers(Matcher parts, DateOrder order, int latestYear) {
        boolean yearFirst = parts.group(1).length() == 4;
        if (parts.group(4) == null) {
            if (parts.group(2).equals(".") && (!yearFirst || parts.group(3).length() != 2)) {
                return null;
            } // a number
            if (!yearFirst && parts.group(3).length() != 4) {
                return null;
            }
            return YearMonth.of(number(parts, yearFirst ? 1 : 3), number(parts, yearFirst ? 3 : 1))
                    .atEndOfMonth();
        }
        if (yearFirst || (order == DateOrder.YMD && parts.group(4).length() <= 2)) {
            return LocalDate.of(year(parts.group(1), latestYear), number(parts, 3), number(parts, 4));
        }
        boolean dayFirst = order == DateOrder.DMY;
        return order == DateOrder.YMD
                ? null
                : LocalDate.of(
                        year(parts.group(4), latestYear),
                        number(parts, dayFirst ? 3 : 1),
                        number(parts, dayFirst ? 1 : 3));
    }

    /** "31 Jan 2020", "January 31, 2020", "31-jan-20", "2020 Jan", "Jan-20", with or without a weekday. */
    private static @Nullable LocalDate withMonthName(String text, int latestYear) {
        List<String> numbers = new ArrayList<>();
        Integer month = null;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                numbers.add(token.group(1));
                continue;
            }
            Integer named = CalendarWords.month(token.group(2));
            if (named == null && !CalendarWords.isFiller(token.group(2))) {
                return null;
            }
            month = named != null ? named : month;
        }
        if (month == null || numbers.isEmpty() || numbers.size() > 2) {
            return null;
        }
        int yearAt = numbers.get(0).length() == 4 ? 0 : numbers.size() - 1;
        YearMonth period = YearMonth.of(year(numbers.get(yearAt), latestYear), month);
        return numbers.size() == 1 ? period.atEndOfMonth() : period.atDay(Integer.parseInt(numbers.get(1 - yearAt)));
    }

    private static int year(String digits, int latestYear) {
        int year = Integer.parseInt(digits);
        return digits.length() == 2 ? latestYear - Math.floorMod(latestYear - year, 100) : year;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
