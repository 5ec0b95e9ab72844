package org.curvedesk.importing.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a line at its spaces, apart from those inside quotation marks, a date, a tenor or before a percent sign. */
final class SpacedFields {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final int LONGEST_DATE = 4;

    private SpacedFields() {}

    static List<String> of(String line) {
        List<String> tokens = TOKEN.matcher(line)
                .results()
                .limit(Limits.COLUMNS + 1)
                .map(MatchResult::group)
                .toList();
        List<String> fields = new ArrayList<>();
        int next = 0;
        while (next < tokens.size()) {
            int length = length(tokens, next);
            fields.add(String.join(" ", tokens.subList(next, next + length)));
            next += length;
        }
        return fields;
    }

    /** How many tokens from this one make one field. */
    private static int length(List<String> tokens, int from) {
        for (int length = from > 0 ? 0 : Math.min(LONGEST_DATE, tokens.size()); length > 1; length--) {
            String joined = String.join(" ", tokens.subList(0, length));
            if (joined.matches(".*(\\p{L}{3}|:).*")
                    && !joined.matches(".*\\d[.,]\\d.*")
                    && DateSpelling.isDate(Cell.ofText(joined))) {
                return length;
            }
        }
        if (from + 1 == tokens.size() || Character.isDigit(tokens.get(from + 1).charAt(0))) {
            return 1;
        }
        String pair = tokens.get(from) + " " + tokens.get(from + 1);
        TenorLabel label = pair.matches("[\\d.,]+ \\p{L}+") ? TenorLabel.of(pair) : null;
        return tokens.get(from + 1).equals("%") || (label != null && label.unit() != null) ? 2 : 1;
    }
}
