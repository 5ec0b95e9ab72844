package org.curvedesk.importing.yields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.jspecify.annotations.Nullable;

/** What a file's numbers mean. */
public record Conventions(Units units, QuoteType quotes, Compounding compounding) {
    private static final Pattern PERCENT = Pattern.compile(
            "(?i)%|per ?cent|pro[cz]ent|pour ?cent|por ?cie?nto|百分比|パーセント|(?<!\\p{L})(pct|pcpa)(?!\\p{L})");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)basis ?p|(?<!\\p{L})bps?(?!\\p{L})");
    private static final Pattern DECIMALS =
            Pattern.compile("(?i)\\b(as|in) (a )?(decimals?|fractions?)\\b|\\(decimals?\\)|decimal form");
    private static final Map<Compounding, Pattern> COMPOUNDING = Map.of(
            Compounding.CONTINUOUS, Pattern.compile("(?i)continuous|kontinuert|\\bSV_C_"),
            Compounding.SEMIANNUAL, Pattern.compile("(?i)semi.?annual|(coupon|bond).equivalent|halvårlig"),
            Compounding.ANNUAL, Pattern.compile("(?i)(?<!semi.?)annual(ly)?.compound|compound(ed|ing:?) annual"));
    /** The user's choices first, then the file's own words, then a guess, which is added to {@code notes}. */
    static Conventions of(ImportOptions options, Curve curve, Supplier<Optional<UnitGuess>> sizes, List<Note> notes) {
        Units units = options.units() != null
                ? options.units()
                : sizes.get()
                        .map(guess ->
                                units(curve.words().subList(0, curve.words().size() - 1), guess, notes))
                        .orElse(Units.PERCENT);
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

    private static Units units(List<String> words, UnitGuess guess, List<Note> notes) {
        Units stated = words.stream().anyMatch(text -> DECIMALS.matcher(text).find())
                ? Units.DECIMAL
                : stated(words, Map.of(Units.PERCENT, PERCENT, Units.BP, BASIS_POINTS));
        Units units = stated != null ? stated : guess.units();
        Units other = stated != null ? guess.units() : guess.other();
        if (stated != null ? guess.contradicts(stated) : units != Units.PERCENT || other != null) {
            notes.add(new Note(
                    Words.format(
                            "%s; they are taken as %s%s, so that %s is %s.",
                            stated != null
                                    ? "The file's words and the size of its numbers disagree"
                                    : "The file does not state its units",
                            units.description(),
                            other == null ? "" : " (a guess: they could be " + other.description() + ")",
                            Words.number(guess.largest()),
                            Words.percent(units.toDecimal(guess.largest()))),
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
