package org.curvedesk.importing;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/** Finds the tenor that a column heading names. */
final class TenorHeading {
    private static final Pattern NAMED = Pattern.compile(
            "(?iu)(?<![\\d.,])(\\d{1,4}(?:[.,]\\d+)?)[ _-]?(?:(years?|yrs?|y|[^\\p{ASCII}]r|aar|jahre?|ans?|年)|(months?|mths?|mos?|mdr|md|måneder|måned|monate?|mois|m|ヶ月|か月)|(weeks?|wks?|w|uger?)|(days?|d))(?![\\p{L}\\d])");

    private TenorHeading() {}

    /** The tenor of "3M", "3 Mo", "10 years" or "1 år", also inside a longer heading; null if there is not just one. */
    static @Nullable Tenor named(String heading) {
        Set<Tenor> found = new HashSet<>();
        for (Matcher parts = NAMED.matcher(heading); parts.find(); ) {
            double count = Double.parseDouble(parts.group(1).replace(',', '.'));
            if (count == 0) {
                return null;
            }
            if (parts.group(2) != null || parts.group(3) != null) {
                found.add(ofMonths(parts.group(2) != null ? 12 * count : count));
            } else {
                found.add(Tenor.ofDays((int) Math.ceil(parts.group(4) != null ? 7 * count : count)));
            }
        }
        return found.size() == 1 ? found.iterator().next() : null;
    }

    /** Whole months if it is within rounding of them (0.08 years is one month), else days. */
    static Tenor ofMonths(double months) {
        long whole = Math.round(months);
        return whole > 0 && Math.abs(months - whole) < 0.05
                ? Tenor.ofMonths((int) whole)
                : Tenor.ofDays((int) Math.max(1, Math.round(months / 12 * Tenor.DAYS_A_YEAR)));
    }
}
