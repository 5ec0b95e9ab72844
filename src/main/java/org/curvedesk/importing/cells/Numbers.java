package org.curvedesk.importing.cells;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: either decimal mark, grouped thousands, a percent sign, any kind of minus. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern POINT_GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([, '’]\\d{2,3})*[, '’]\\d{3}(\\.\\d*)?");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([. '’]\\d{3})+(,\\d*)?");
    private static final Pattern CURRENCY = Pattern.compile("^(\\p{Sc}|kr\\.?) ?| ?(\\p{Sc}|kr\\.?)$");

    /** Characters; a longer text is no number, and is kept from the patterns. */
    private static final int LONGEST = 64;

    private Numbers() {}

    public static boolean isNumber(Cell cell) {
        return cell.text().length() <= LONGEST
                && (!Double.isNaN(amount(cell, '.')) || !Double.isNaN(amount(cell, ',')));
    }

    /** Whether the cell itself says that it is in percent. */
    public static boolean isPercent(Cell cell) {
        return cell.kind() == Cell.Kind.PERCENT || cell.text().endsWith("%");
    }

    /** A rate as the user sees it (3 for 3 %); NaN if it is none. Rates have no thousands, so either mark is decimal. */
    public static double rate(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return ofWorkbook(cell);
        }
        String text = cell.text().length() > LONGEST ? "" : bare(cell.text());
        return PLAIN.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** An amount written with this decimal mark; NaN if it cannot be. */
    public static double amount(Cell cell, char mark) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return ofWorkbook(cell);
        }
        String text = cell.text().length() > LONGEST
                ? ""
                : bare(CURRENCY.matcher(cell.text()).replaceAll(""));
        if ((mark == '.' ? POINT_GROUPED : COMMA_GROUPED).matcher(text).matches()) {
            return Double.parseDouble(text.replaceAll("[^-0-9" + mark + "]", "").replace(',', '.'));
        }
        boolean plain = PLAIN.matcher(text).matches() && text.indexOf(mark == '.' ? ',' : '.') < 0;
        return plain ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    /** The only decimal mark that all these numbers can have been written with; null if they do not tell. */
    public static @Nullable Character decimalMark(List<Cell> cells) {
        boolean point =
                cells.stream().anyMatch(cell -> !Double.isNaN(amount(cell, '.')) && Double.isNaN(amount(cell, ',')));
        boolean comma =
                cells.stream().anyMatch(cell -> !Double.isNaN(amount(cell, ',')) && Double.isNaN(amount(cell, '.')));
        if (point == comma) {
            return null;
        }
        return point ? '.' : ',';
    }

    private static double ofWorkbook(Cell cell) {
        return switch (cell.kind()) {
            case NUMBER -> Double.parseDouble(cell.text());
            case PERCENT -> new BigDecimal(cell.text()).movePointRight(2).doubleValue();
            default -> Double.NaN;
        };
    }

    /** Without percent sign or leading apostrophe, and with the minus first and plain. */
    private static String bare(String written) {
        String text =
                written.replace('−', '-').replace('–', '-').replace('‑', '-').replace('－', '-');
        text = text.startsWith("'") ? text.substring(1) : text;
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        text = bracketed ? text.substring(1, text.length() - 1) : text;
        text = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
        if (text.length() > 1 && text.endsWith("-")) {
            return "-" + text.substring(0, text.length() - 1);
        }
        return bracketed ? "-" + text : text;
    }
}
