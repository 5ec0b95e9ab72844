package org.curvedesk.importing.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** One cell of a file. Text files have only text; a workbook also says which cells are numbers and dates. */
public record Cell(String text, Kind kind) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    private static final Set<String> MISSING = Set.of(
            "",
            ".",
            "..",
            "...",
            "…",
            "-",
            "--",
            "---",
            "–",
            "—",
            "−",
            "－",
            ":",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "nan",
            "nd",
            "n.d.",
            "null",
            "none",
            "nil",
            "missing",
            "\\n",
            "<na>",
            "#n/a",
            "#n/a n/a",
            "#na",
            "#i/t",
            "#nv",
            "#value!",
            "#div/0!",
            "#ref!",
            "#num!",
            "#name?",
            "#null!",
            "#i/a",
            "#n/a invalid security",
            "#værdi!",
            "#wert!",
            "#division/0!",
            "#n/d",
            "n/d",
            "n.v.",
            "***",
            "x",
            "?",
            "bank holiday",
            "holiday",
            "no data");

    /** How the text is to be read. */
    public enum Kind {
        TEXT,
        /** A workbook's number, as Java writes it. */
        NUMBER,
        /** The same, for a cell that is shown in percent: 0.03 for 3 %. */
        PERCENT,
        /** A workbook's date, in ISO form. */
        DATE
    }

    /** Text without the spaces, visible or not, around it. */
    public static Cell ofText(String raw) {
        String text = raw.strip();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                // Full-width digits and non-breaking spaces become plain ones.
                text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replaceAll("\\p{Cf}", "")
                        .strip();
                break;
            }
        }
        // Quotation marks survive after a space, and in ="…", by which exports keep a spreadsheet from reinterpreting.
        int open = text.startsWith("=\"") ? 2 : text.startsWith("\"") ? 1 : 0;
        boolean wrapped = open > 0 && text.length() > open && text.indexOf('"', open) == text.length() - 1;
        return new Cell(wrapped ? text.substring(open, text.length() - 1).strip() : text, Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Empty, or one of the usual marks for no value. */
    public boolean isMissing() {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** In quotes and cut short, for messages. */
    public String quoted() {
        return "'" + brief() + "'";
    }

    public String brief() {
        return text.length() > 60 ? text.substring(0, 60) + "…" : text;
    }
}
