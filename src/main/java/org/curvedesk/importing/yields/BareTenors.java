package org.curvedesk.importing.yields;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.TenorUnit;

/** Tenors that are numbers without a unit: which unit gives them a grid that a market could have. */
final class BareTenors {
    private BareTenors() {}

    /** The likeliest unit of these counts, which ascend. */
    static TenorUnit unit(double[] counts) {
        double longest = counts[counts.length - 1];
        if (counts.length == longest) { // 1, 2, 3 …
            return longest == 364 || longest == 365 || longest > 1200
                    ? TenorUnit.DAYS
                    : longest > 50 && longest % 12 == 0 ? TenorUnit.MONTHS : TenorUnit.YEARS;
        }
        if (longest >= 126
                && all(counts, count -> count == 1 || count % 21 == 0)
                && any(counts, count -> count == 126 || count == 252)) {
            return TenorUnit.BUSINESS_DAYS;
        }
        // Beyond two years, months are whole years; 30, 90 or 91 are the days of bills.
        boolean bills = longest >= 56
                && any(counts, count -> count >= 28 && count % 12 != 0)
                && all(counts, count -> count <= 2 || count % 7 == 0 || count % 15 == 0 || wholeMonths(count) > 0)
                && !any(counts, count -> count == 15 || count == 75);
        boolean wholeYears =
                all(counts, count -> count < 24 || count % 6 == 0) && any(counts, count -> count == 12 || count == 24);
        if (bills
                || (longest > 600 && !(wholeYears && longest <= 1200))
                || (longest >= 28 && all(counts, count -> count % 7 == 0))) {
            return TenorUnit.DAYS;
        }
        boolean quarters = all(counts, count -> count % 3 == 0 || count < 12) && !any(counts, count -> count == 10);
        return longest > 100 || (quarters && longest % 12 == 0) || areMonths(counts)
                ? TenorUnit.MONTHS
                : TenorUnit.YEARS;
    }

    /** Whether the counts run 12, 24, 36 … as years do not. */
    static boolean areMonths(double[] counts) {
        return all(counts, count -> count <= 12 || count % 3 == 0)
                && any(counts, count -> count == 12)
                && any(counts, count -> count > 12 && count % 12 == 0);
    }

    /** Days as the months that they stand for, in a year of 365, 364 or 360 days; else as they are. */
    static Tenor ofDays(double days) {
        int months = wholeMonths(days);
        return months > 0 ? Tenor.ofMonths(months) : TenorUnit.DAYS.of(days);
    }

    /** 0 if the days are no whole number of months. */
    private static int wholeMonths(double days) {
        double month =
                days % 365 == 0 ? 365 / 12.0 : days % 91 == 0 ? 91 / 3.0 : days % 30 == 0 ? 30 : Tenor.DAYS_A_YEAR / 12;
        double months = Math.rint(days / month);
        return Math.abs(days - months * month) < 1.5 + days / 1400 ? (int) months : 0;
    }

    private static boolean all(double[] counts, DoublePredicate test) {
        return Arrays.stream(counts).allMatch(test);
    }

    private static boolean any(double[] counts, DoublePredicate test) {
        return Arrays.stream(counts).anyMatch(test);
    }
}
