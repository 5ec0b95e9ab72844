package org.curvedesk.importing.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.instrument.MoneyUnit;

/** Text in the one form that the word lists are written in. */
public final class Plain {
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d]+");

    /** Characters; a longer text is prose, and is kept from the patterns. */
    private static final int LONGEST = 300;

    private Plain() {}

    /** Lower-case words without accents, between single spaces: "dateÉchéance" is "date echeance". */
    public static String of(String text) {
        String lower = HUMP.matcher(cut(text)).replaceAll(" ").toLowerCase(Locale.ROOT);
        String bare =
                ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
        return GAP.matcher(bare.replace("ø", "o").replace("æ", "ae").replace("ß", "ss"))
                .replaceAll(" ")
                .strip();
    }

    public static String cut(String text) {
        return text.substring(0, Math.min(LONGEST, text.length()));
    }

    /** On one line, without the dots that lead the eye across a printed table. */
    public static String tidy(String text) {
        return text.replaceAll("\\.{3,}", " ").replaceAll("\\s+", " ").strip();
    }

    public static String quoted(String text) {
        return Cell.ofText(tidy(text)).quoted();
    }

    /** A pattern that finds any of these as whole words. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }

    /** "1,204.5". */
    public static String amount(double amount) {
        return MoneyUnit.UNKNOWN.spell(amount);
    }
}
