package org.curvedesk.importing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.jspecify.annotations.Nullable;

/** What a file's numbers mean. */
public record Conventions(Units units, QuoteType quotes, Compounding compounding) {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|per ?cent|pro[cz]ent|\\bpct\\b");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)basis ?p|\\bbps?\\b");
    private static final Pattern PAR = Pattern.compile("(?i)\\bpar\\b|constant.maturity");
    private static final Pattern ZERO = Pattern.compile("(?i)\\bzero|\\bspot\\b|nulkupon");
    /** No market has had all its yields, as decimals, above this; nearly all have had some, in percent. */
    private static final double LARGEST_DECIMAL = 0.25;

    private static final double SMALLEST_TYPICAL_BP = 60;

    /**
     * The user's choices first, then the file's own words, then a guess, which is added to {@code notes}.
     *
     * @param sizes the absolute values, ascending, of the cells that do not carry a percent sign
     */
    static Conventions of(ImportOptions options, String words, double[] sizes, List<String> notes) {
        Units units = options.units() != null ? options.units() : units(words, sizes, notes);
        QuoteType quotes = options.quotes();
        if (quotes == null) {
            boolean par = PAR.matcher(words).find();
            boolean zero = ZERO.matcher(words).find();
            quotes = par && !zero ? QuoteType.PAR : QuoteType.ZERO;
            if (par == zero) {
                notes.add("The file does not say whether its yields are zero or par; they are taken as zero-coupon.");
            }
        }
        Compounding compounding = options.compounding() != null ? options.compounding() : compounding(words);
        if (compounding == null) {
            compounding = quotes == QuoteType.PAR ? Compounding.SEMIANNUAL : Compounding.CONTINUOUS;
            notes.add("The file does not state its compounding; it is taken as " + Words.of(compounding) + ".");
        }
        return new Conventions(units, quotes, compounding);
    }

    private static Units units(String words, double[] sizes, List<String> notes) {
        boolean percent = PERCENT.matcher(words).find();
        if (sizes.length == 0 || percent != BASIS_POINTS.matcher(words).find()) {
            return percent || sizes.length == 0 ? Units.PERCENT : Units.BP;
        }
        if (sizes[sizes.length - 1] < LARGEST_DECIMAL) {
            notes.add("No value reaches " + LARGEST_DECIMAL + ", so the units are taken as decimals (0.03 is 3 %).");
            return Units.DECIMAL;
        }
        if (sizes[(sizes.length - 1) / 2] > SMALLEST_TYPICAL_BP) {
            notes.add("Most values are above " + Words.number(SMALLEST_TYPICAL_BP)
                    + ", so the units are taken as basis points (300 is 3 %).");
            return Units.BP;
        }
        return Units.PERCENT;
    }

    private static @Nullable Compounding compounding(String words) {
        String text = words.toLowerCase(Locale.ROOT);
        if (text.contains("continuous")) {
            return Compounding.CONTINUOUS;
        }
        if (text.matches("(?s).*semi.?annual.*")) {
            return Compounding.SEMIANNUAL;
        }
        return text.matches("(?s).*(annual(ly)? compound|compounded annually).*") ? Compounding.ANNUAL : null;
    }
}
