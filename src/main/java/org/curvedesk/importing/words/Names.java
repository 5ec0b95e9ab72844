package org.curvedesk.importing.words;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.curvedesk.importing.cells.CalendarWords;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;

/** What a security's name, or a cell written like one, tells of its terms. */
public final class Names {
    /** A cell holds ¼ as 1⁄4, with a slash of its own, so 4¼ arrives as 41⁄4. */
    private static final String FRACTION =
            "(?:(\\d{1,2}) ?)?(\\d)⁄(\\d{1,2})|(?:(\\d{1,2})[ -])?(\\d{1,2})/(2|4|8|16|32)(?![\\d/])";

    private static final Pattern WHOLE_FRACTION = Pattern.compile("(?:" + FRACTION + ") ?%?");
    private static final String START = "(?<![\\d.,/⁄])";
    private static final Pattern WITH_SIGN = Pattern.compile(
            "(?i)" + START + "(" + FRACTION + "|\\d{1,2}(?:[.,]\\d+)?) ?(?:%|pct\\b|per ?cent\\b|v\\. ?H\\.)");
    private static final Pattern WITHOUT_SIGN =
            Pattern.compile(START + "(" + FRACTION + "|\\d{1,2}[.,]\\d{1,4}(?![\\d.,]| ?(?i:y|bn|m))|(?<= )\\d(?= @))");
    private static final Pattern MARGIN =
            Pattern.compile("(?i)(\\+|(?<=[a-z] |bor)-) ?(\\d{1,3}(?:[.,]\\d+)?) ?(%|bps?)?(?!\\w)");
    private static final Pattern ZERO = Plain.words("zero|strips?|nullkupon\\w*|nulkupon\\w*|ctz");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("\\d{1,2}[-/.]\\d{1,2}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
    private static final Pattern DATE =
            Pattern.compile("(?<![\\d.,/])(\\d{4}-\\d\\d-\\d\\d|\\d{1,2}([-/.])\\d{1,2}\\2(\\d{4}|\\d\\d)"
                    + "|\\d{1,2}(?:st|nd|rd|th|er|\\.)?[ -]?(?:de )?\\p{L}{3,10}\\.?[ -]?(?:de )?(\\d{4}|(?<=-)\\d\\d)"
                    + "|\\p{L}{3,10}\\.? \\d{1,2},? \\d{4})(?!\\d)");

    private Names() {}

    /** A rate in percent, which may be a fraction; NaN if the cell holds none. */
    public static double rate(Cell cell) {
        Matcher parts = WHOLE_FRACTION.matcher(cell.text());
        if (!parts.matches()) {
            return Numbers.rate(cell);
        }
        int first = parts.group(2) != null ? 1 : 4;
        double fraction = Double.parseDouble(parts.group(first + 1)) / Double.parseDouble(parts.group(first + 2));
        double whole = parts.group(first) == null ? 0 : Double.parseDouble(parts.group(first));
        return fraction < 1 ? whole + fraction : Double.NaN;
    }

    /** The coupon in "4¼% Treasury Gilt 2036" or "DBR 2.5 15/02/35"; empty if there is none, or several. */
    public static Cell coupon(String name) {
        String text = Plain.cut(name);
        for (Cell date : dates(text)) {
            text = text.replace(date.text(), "@");
        }
        for (Pattern pattern : List.of(WITH_SIGN, WITHOUT_SIGN)) {
            List<String> found = pattern.matcher(text)
                    .results()
                    .map(match -> match.group(1))
                    .distinct()
                    .toList();
            if (!found.isEmpty()) {
                return found.size() == 1 ? Cell.ofText(found.get(0) + "%") : Cell.EMPTY;
            }
        }
        return isZero(name) ? Cell.ofText("0") : Cell.EMPTY;
    }

    public static boolean isZero(String text) {
        return ZERO.matcher(Plain.of(text)).find();
    }

    /** The margin, in percent, of "Euribor + 0.35" or "SOFR+20bp". */
    public static OptionalDouble margin(String text) {
        Matcher parts = MARGIN.matcher(Plain.cut(text));
        if (!parts.find() || (parts.group(1).equals("-") && parts.group(3) == null)) {
            return OptionalDouble.empty();
        }
        double value = Numbers.rate(Cell.ofText(parts.group(1) + parts.group(2)));
        boolean points = parts.group(3) == null ? value >= 10 : !parts.group(3).equals("%");
        return OptionalDouble.of(points ? value / 100 : value);
    }

    /** The dates with a day that stand in a text. */
    public static List<Cell> dates(String text) {
        return DATE.matcher(Plain.cut(text))
                .results()
                .map(match -> Cell.ofText(match.group()))
                .filter(DateSpelling::isDate)
                .toList();
    }

    /** How many days of the year "7 Mar/Sep" or "10/15 04/15" lists; 0 if it is no such list. */
    public static int paymentDays(Cell cell) {
        int dates = dates(cell.text()).size();
        long months = WORD.matcher(cell.text())
                .results()
                .map(word -> CalendarWords.month(word.group()))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        long days = dates > 0
                ? dates
                : months > 0
                        ? months
                        : DAY_AND_MONTH.matcher(cell.text()).results().count();
        // One whole date is the next payment, and says nothing of the others.
        return dates != 1 && cell.kind() == Cell.Kind.TEXT && days > 0 && 12 % days == 0 ? (int) days : 0;
    }

    /** A name with its fractions as the file has them. */
    public static String shown(String name) {
        String shown = name;
        for (String fraction : List.of("¼", "½", "¾", "⅛", "⅜", "⅝", "⅞")) {
            shown = shown.replace(Cell.ofText(fraction).text(), fraction);
        }
        return shown;
    }
}
