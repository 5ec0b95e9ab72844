package org.curvedesk.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.curvedesk.base.Words;

/** Numbers and dates for people, the same in every locale. */
public final class Formats {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);

    private Formats() {}

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String month(LocalDate date) {
        return MONTH.format(date);
    }

    /** With grouped thousands, and no minus before a rounded zero. */
    public static String number(double value, int decimals) {
        return Words.format("%,." + decimals + "f", Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0.0 : value);
    }

    /** The decimals that show an amount of this size to about four digits. */
    public static int decimalsFor(double size) {
        return size >= 1000 ? 0 : size >= 100 ? 1 : size >= 1 ? 2 : 4;
    }
}
