package org.curvedesk.importing.cells;

import java.util.regex.Pattern;
import org.curvedesk.curve.Tenor;

/** What a number without a unit counts, in a heading such as {@code 10} or {@code DGS10}. */
public enum TenorUnit {
    DAYS("(?<!(?:business|trading|working).)days|dage|tage|jours|días|giorni|dagar|dagen"),
    MONTHS("months|mths|måneder|mdr|monate|meses|mesi|maanden|månader"),
    YEARS("years|yrs|jahre|années|años|anos|anni|jaren"),
    /** 252 to the year. */
    BUSINESS_DAYS("(business|trading|working).days|dias.[úu]teis");

    /** Plural only: a column called "Month" holds the dates. Not after a number: "last 12 months" is a span of time. */
    private final Pattern names;

    TenorUnit(String names) {
        this.names = Pattern.compile("(?iu)(?<!\\p{L}|\\d )(" + names + ")(?!\\p{L})");
    }

    boolean isNamedIn(String words) {
        return names.matcher(words).find();
    }

    /** Whole months if the count is within rounding of them (0.08 years is one month), else days. */
    public Tenor of(double count) {
        if (this == DAYS) {
            return Tenor.ofDays((int) Math.ceil(count));
        }
        double months = this == YEARS ? 12 * count : this == BUSINESS_DAYS ? count / 21 : count;
        return isWhole(months)
                ? Tenor.ofMonths((int) Math.round(months))
                : Tenor.ofDays((int) Math.max(1, Math.round(months / 12 * Tenor.DAYS_A_YEAR)));
    }

    static boolean isWhole(double months) {
        return months > 0.5 && Math.abs(months - Math.rint(months)) < 0.05;
    }
}
