package org.curvedesk.importing.cells;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * The tenor in a heading, and the heading's other words, which tell one curve from another.
 *
 * @param unit null if the heading has only a number
 * @param stem the other words in lower case, without those that any curve might have
 */
public record TenorLabel(double count, @Nullable TenorUnit unit, String stem) {
    private static final String YEARS =
            "years?|yrs?|y|[^\\p{ASCII}]r(?:ig[eta]?|ing|s)?|aar|jahren?|jahr|jährig\\p{L}*|j|jr|jaar|jaren|jarige?|ans?|années?|a[ñn]os?|ann[oi]";
    private static final String MONTHS =
            "months?|mths?|mos?|mdr|mdn?|m[åa]n(?:ed|ad)?(?:er)?|monate?|mois|mes(?:es|[ei])?|mês|maand(?:en)?|mnd|m";
    private static final Pattern NAMED = Pattern.compile(
            "(?iu)(?:(?<![\\d.,])|(?<=\\p{L}{2}\\.))(\\d{1,4}(?:[.,]\\d+)?)[ _-]?(?:(" + YEARS
                    + ")(?:[ -]?(\\d{1,2})[ _-]?(?:" + MONTHS + "))?|(" + MONTHS
                    + ")|(weeks?|wks?|w|uger?|uker?|veck(?:a|or)|wochen?|weken|semaines?|semanas?|settiman[ae])|days?|dage[nr]?|dagar|tage|jours|d[ií]as|giorni|d)(?:t(?==))?(?![\\p{L}\\d])");
    private static final Pattern RANGE = Pattern.compile("(?i)(\\b\\d{1,2} ?(-|–|to) ?|\\bover |\\bup to |[<>] ?)$");
    /** A curve's three-digit number run together with its tenor, as in I02510Y. */
    private static final Pattern NUMBERED_CURVE = Pattern.compile("\\b([A-Z]\\d{3})(\\d{2}[YM])\\b");

    /** "1 1/2 years"; "2½" arrives as "21⁄2". */
    private static final Pattern FRACTION =
            Pattern.compile("(?<![\\d/])(?:(\\d{1,2}) ?)?([13])[⁄/](2|4|12)(?= ?\\p{L})");
    /** Programs that allow no point in a name write 0_25Y, x2_5Y and 1_5MONTH. */
    private static final Pattern UNDERSCORE_POINT =
            Pattern.compile("(?i)((?<!\\d)0|\\bx\\d{1,2}|(?<!\\d)1(?=_5_?m))_(?=\\d)");

    private static final Pattern CODE =
            Pattern.compile("(\\p{L}[\\p{L}\\d_. ]*?[\\p{L}_ ]|\\p{L})?(\\d{1,3}(?:[.,]\\d+)?(?:E-\\d)?)( \\p{L}+)?");
    private static final Pattern DAY_COUNT = Pattern.compile("[Xx]?[1-9]\\d{3,4}(\\.0+)?");

    private static final Pattern NO_TENOR = Pattern.compile(
            "(?i)(beta|b|tau|lambda|theta|pc|factor|f|col|column|kolonne|series|var|v|c|q|k|h|unnamed|field|sheet|table|note|level|model|line|row)[ _.]*");
    private static final Pattern GENERIC = Pattern.compile(
            "t|bills?|notes?|bonds?|yields?|rates?|treasury|maturity|tenor|term|rente|gilts?|bubill|schatz|bobl|bund|index|govt|pct|percent|x");

    /** Null if the text names no tenor, a range or several. */
    public static @Nullable TenorLabel of(String text) {
        if (text.length() > 500) {
            return null;
        }
        if (DAY_COUNT.matcher(text).matches()) {
            return ofDayCount(Integer.parseInt(text.replaceAll("^\\D|\\..*", "")));
        }
        String heading = plain(SeriesCodes.spelledOut(text));
        Set<TenorLabel> found = new HashSet<>();
        String stem = stem(NAMED.matcher(heading).replaceAll(" "));
        for (Matcher parts = NAMED.matcher(heading); parts.find(); ) {
            double count = number(parts.group(1));
            if (RANGE.matcher(heading.substring(0, parts.start())).find()) {
                return null;
            }
            if (parts.group(2) != null) {
                found.add(new TenorLabel(
                        count + (parts.group(3) == null ? 0 : number(parts.group(3)) / 12), TenorUnit.YEARS, stem));
            } else {
                found.add(new TenorLabel(
                        parts.group(5) != null ? 7 * count : count,
                        parts.group(4) != null ? TenorUnit.MONTHS : TenorUnit.DAYS,
                        stem));
            }
        }
        if (found.isEmpty()) {
            return ofCode(heading);
        }
        TenorLabel first = found.iterator().next();
        return found.stream()
                        .allMatch(label ->
                                label.count > 0 && label.in(TenorUnit.YEARS).equals(first.in(TenorUnit.YEARS)))
                ? first
                : null;
    }

    /** A number above 999 is a tenor if it counts the days of whole months or half years, and is no calendar year. */
    private static @Nullable TenorLabel ofDayCount(int days) {
        double halfYear = Tenor.DAYS_A_YEAR / 2;
        boolean round = days % 30 == 0
                || days % 91 == 0
                || days % 126 == 0
                || Math.abs(days - halfYear * Math.rint(days / halfYear)) < 2 + days / 1400.0;
        return round && days < 51 * 365 && (days < 1900 || days > 2100) ? new TenorLabel(days, null, "") : null;
    }

    private static String plain(String text) {
        String decimal = FRACTION.matcher(text)
                .replaceAll(parts -> Double.toString((parts.group(1) == null ? 0 : number(parts.group(1)))
                        + number(parts.group(2)) / number(parts.group(3))));
        String pointed = UNDERSCORE_POINT.matcher(decimal).replaceAll("$1.");
        // A lone "10A" is ten ans or años; "Table 10a" is not.
        return pointed.matches("\\d{1,2} ?A")
                ? pointed.replace('A', 'Y')
                : NUMBERED_CURVE.matcher(pointed).replaceAll("$1 $2");
    }

    /** "0.25", "M12", "SVENY07" or "GDBR10 Index". */
    private static @Nullable TenorLabel ofCode(String heading) {
        Matcher parts = CODE.matcher(heading);
        if (!parts.matches()) {
            return null;
        }
        String prefix = Objects.requireNonNullElse(parts.group(1), "");
        double count = number(parts.group(2));
        if (count == 0 || NO_TENOR.matcher(prefix).matches() || (prefix.isEmpty() && parts.group(3) != null)) {
            return null;
        }
        if (prefix.matches("(?i)(m|months?|years?)[ _]?")) {
            return new TenorLabel(count, prefix.matches("(?i)m.*") ? TenorUnit.MONTHS : TenorUnit.YEARS, "");
        }
        // Digits stay in a code's stem: SVEN1F is not SVENF.
        String stem = prefix.matches(".*\\d.*")
                ? prefix.toLowerCase(Locale.ROOT).strip()
                : stem(prefix + Objects.requireNonNullElse(parts.group(3), ""));
        return new TenorLabel(count, null, stem);
    }

    /** The words that tell curves apart: not generic ones, nor serial numbers. */
    public static String stem(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty()
                        && !GENERIC.matcher(word).matches()
                        && word.chars().noneMatch(Character::isDigit))
                .collect(joining(" "));
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    /** The label with the unit that these words name, if it has none and they name just one. */
    public TenorLabel withUnitOf(String words) {
        List<TenorUnit> named = Arrays.stream(TenorUnit.values())
                .filter(each -> each.isNamedIn(words))
                .toList();
        return unit == null && named.size() == 1 ? new TenorLabel(count, named.get(0), stem) : this;
    }

    /** The tenor, if numbers without a unit count this. */
    public Tenor in(TenorUnit otherwise) {
        return (unit == null ? otherwise : unit).of(count);
    }

    /** Whether a number without a unit could be a tenor at all: as years, whole months or under one. */
    public boolean plausible() {
        return unit != null || TenorUnit.isWhole(12 * count) || count < 1 / 12.0;
    }
}
