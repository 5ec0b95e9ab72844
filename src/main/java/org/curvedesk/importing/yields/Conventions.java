package org.curvedesk.importing.yields;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.jspecify.annotations.Nullable;

/** What a file's numbers mean. */
public record Conventions(Units units, QuoteType quotes, Compounding compounding) {
    private static final Pattern PERCENT =
            Pattern.compile("(?i)%|per ?cent|pro[cz]ent|(?<!\\p{L})(pct|pcpa)(?!\\p{L})");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)basis ?p|(?<!\\p{L})bps?(?!\\p{L})");
    private static final Pattern DECIMALS =
            Pattern.compile("(?i)\\b(as|in) (a )?(decimals?|fractions?)\\b|\\(decimals?\\)|decimal form");
    private static final Map<Compounding, Pattern> COMPOUNDING = Map.of(
            Compounding.CONTINUOUS, Pattern.compile("(?i)continuous|kontinuert|\\bSV_C_"),
            Compounding.SEMIANNUAL, Pattern.compile("(?i)semi.?annual|(coupon|bond).equivalent|halvårlig"),
            Compounding.ANNUAL, Pattern.compile("(?i)(?<!semi.?)annual(ly)?.compound|compound(ed|ing:?) annual"));
    /** No market has had all its yields, as decimals, above this; nearly all have had some, in percent. */
    private static final double LARGEST_DECIMAL = 0.25;

    private static final double SMALLEST_TYPICAL_BP = 60;

    /** The user's choices first, then the file's own words, then a guess, which is added to {@code notes}. */
    static Conventions of(ImportOptions options, Curve curve, Sizes sizes, List<Note> notes) {
        Units units = options.units() != null
                ? options.units()
                : units(curve.words().subList(0, curve.words().size() - 1), sizes, notes);
        QuoteType quotes = options.quotes();
        if (quotes == null) {
            quotes = curve.kind() == Curve.Kind.PAR ? QuoteType.PAR : QuoteType.ZERO;
            if (curve.kind() == Curve.Kind.PAR && curve.kindIsOnlyInFileName()) {
                notes.add(new Note("The file's name says par yields, so they are bootstrapped.", Choice.QUOTES));
            } else if (curve.kind().compareTo(Curve.Kind.PAR) > 0) {
                notes.add(new Note(
                        "The file does not say whether its yields are zero or par; they are taken as zero-coupon.",
                        Choice.QUOTES));
            }
        }
        Compounding compounding =
                options.compounding() != null ? options.compounding() : stated(curve.words(), COMPOUNDING);
        if (compounding == null) {
            compounding = quotes == QuoteType.PAR ? Compounding.SEMIANNUAL : Compounding.CONTINUOUS;
            notes.add(new Note(
                    "The file does not state its compounding; it is taken as " + Words.of(compounding) + ".",
                    Choice.COMPOUNDING));
        }
        return new Conventions(units, quotes, compounding);
    }

    /**
     * How large the numbers are, without their signs; NaN where there are none.
     *
     * @param largest of those without a percent sign
     * @param typical their median
     * @param typicalPercent the median of those with one
     */
    record Sizes(double largest, double typical, double typicalPercent) {}

    private static Units units(List<String> words, Sizes sizes, List<Note> notes) {
        if (Double.isNaN(sizes.largest())) {
            return Units.PERCENT;
        }
        Units stated = words.stream().anyMatch(text -> DECIMALS.matcher(text).find())
                ? Units.DECIMAL
                : stated(words, Map.of(Units.PERCENT, PERCENT, Units.BP, BASIS_POINTS));
        Units bySize = sizes.largest() < LARGEST_DECIMAL
                ? Units.DECIMAL
                : sizes.typical() > SMALLEST_TYPICAL_BP ? Units.BP : Units.PERCENT;
        if (bySize == Units.DECIMAL && sizes.typical() > sizes.typicalPercent() / 10) {
            bySize = Units.PERCENT;
        }
        Units units = stated != null ? stated : bySize;
        if (units != bySize || (stated == null && units != Units.PERCENT)) {
            String why = stated != null
                    ? "The file's words and the size of its numbers disagree"
                    : "The file does not state its units";
            notes.add(new Note(
                    Words.format(
                            "%s; they are taken as %s, so that %s is %s.",
                            why,
                            units.description(),
                            Words.number(sizes.largest()),
                            Words.percent(units.toDecimal(sizes.largest()))),
                    Choice.UNITS));
        }
        return units;
    }

    /** What the first text that names just one of the options names. */
    private static <T> @Nullable T stated(List<String> texts, Map<T, Pattern> options) {
        return texts.stream()
                .map(text -> options.entrySet().stream()
                        .filter(option -> option.getValue().matcher(text).find())
                        .map(Map.Entry::getKey)
                        .toList())
                .filter(named -> named.size() == 1)
                .map(named -> named.get(0))
                .findFirst()
                .orElse(null);
    }
}
