package org.curvedesk.importing.yields;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Limits;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.TenorLabel;

/**
 * A table with one row a tenor and one column a country or curve, whose date stands in its headings, its titles or its
 * name. EIOPA's monthly workbook is one.
 */
final class OneDateTable {
    /** EUR_31_12_2024_SWP_LLP_20_EXT_40_UFR_3.30: the market, the date and how the curve was made. */
    private static final Pattern EIOPA = Pattern.compile("[A-Z]{2,3}_(\\d{1,2})_(\\d{1,2})_(\\d{4})_[A-Z]{3}_LLP_.*");

    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)(\\d{4}[-_./]\\d\\d[-_./]\\d\\d|\\d\\d?[-_./]\\d\\d?[-_./]\\d{4}|\\d{8}|\\d\\d?\\.? \\p{L}{3,10} \\d{4}|\\p{L}{3,10} \\d\\d?, \\d{4})(?!\\d)");

    private static final int LEAST_TENORS = 3;
    private static final int MOST_CURVES = 200;

    private final Sheet sheet;
    private final int tenorColumn;
    private final SortedMap<Integer, TenorLabel> tenors = new TreeMap<>();

    /** One column of the sheet as a row of its date and then its values. */
    private record DatedColumn(Sheet sheet, int values, Cell date) implements CellGrid {
        @Override
        public int rows() {
            return 1;
        }

        @Override
        public int columns() {
            return sheet.rows() + 1;
        }

        @Override
        public Cell cell(int row, int column) {
            return column == 0 ? date : sheet.cell(column - 1, values);
        }

        @Override
        public String source() {
            return sheet.source();
        }

        @Override
        public String rowName(int row) {
            return sheet.columnName(values);
        }

        @Override
        public String columnName(int column) {
            return column == 0 ? "its date" : sheet.rowName(column - 1);
        }
    }

    /** The tenors are the column's labels that stand beside numbers. */
    private OneDateTable(Sheet sheet, int tenorColumn) {
        this.sheet = sheet;
        this.tenorColumn = tenorColumn;
        for (int row = 1; row < sheet.rows(); row++) {
            TenorLabel label = TenorLabel.of(sheet.cell(row, tenorColumn).text());
            if (label != null
                    && label.plausible()
                    && sheet.row(row).stream().filter(Numbers::isNumber).count() > (label.unit() == null ? 1 : 0)) {
                tenors.put(row, label);
            }
        }
    }

    static Optional<Layout> find(Sheet sheet, String fileName) {
        if (sheet.rows() > Limits.TENORS || sheet.columns() > MOST_CURVES) {
            return Optional.empty();
        }
        return IntStream.range(0, Math.min(3, sheet.columns() - 1))
                .mapToObj(column -> new OneDateTable(sheet, column))
                .filter(OneDateTable::isCurve)
                .findFirst()
                .flatMap(table -> table.layout(fileName));
    }

    /** Distinct tenors in one unbroken run. Bare numbers need a heading that calls them tenors, or EIOPA's codes. */
    private boolean isCurve() {
        return tenors.size() >= LEAST_TENORS
                && tenors.lastKey() - tenors.firstKey() + 1 == tenors.size()
                && new HashSet<>(tenors.values()).size() == tenors.size()
                && (tenors.values().stream().allMatch(label -> label.unit() != null)
                        || above(tenorColumn).anyMatch(LongTable::isTenorHeading)
                        || code(tenorColumn + 1).isPresent());
    }

    private Stream<String> above(int column) {
        return IntStream.range(0, tenors.firstKey())
                .mapToObj(row -> sheet.cell(row, column).text())
                .filter(text -> !text.isEmpty());
    }

    private Optional<Matcher> code(int column) {
        return above(column).map(EIOPA::matcher).filter(Matcher::matches).findFirst();
    }

    private Optional<Layout> layout(String fileName) {
        List<String> titles =
                IntStream.range(0, tenors.firstKey()).mapToObj(sheet::text).toList();
        int[] columns = IntStream.range(tenorColumn + 1, sheet.columns())
                .filter(column -> tenors.keySet().stream().anyMatch(row -> Numbers.isNumber(sheet.cell(row, column))))
                .toArray();
        int headingRow = headingRow(columns);
        String corner = above(tenorColumn).collect(joining(" "));
        List<Note> notes = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        for (int column : columns) {
            Optional<Matcher> code = code(column);
            Cell date = code.map(parts -> Cell.ofText(parts.group(3) + "-" + parts.group(2) + "-" + parts.group(1)))
                    .orElseGet(() -> date(titles, fileName, notes));
            Track.DatedRows dated = new Track.DatedRows(new DatedColumn(sheet, column, date), 0, List.of(0), Map.of());
            String name = sheet.cell(headingRow, column).brief();
            String words = code.isPresent() ? "zero-coupon, as decimals, annual compounding" : name;
            tenors.forEach((row, label) -> tracks.add(new Track(
                    label.withUnitOf(code.isPresent() ? "years" : corner),
                    (name.isEmpty() ? sheet.columnName(column) : name).toLowerCase(Locale.ROOT),
                    sheet.cell(row, tenorColumn).text(),
                    words,
                    dated,
                    row + 1)));
        }
        if (Arrays.stream(columns).anyMatch(column -> code(column).isPresent())) {
            notes.add(
                    Note.of(
                            "These are EIOPA's risk-free rates: most come from swaps, less a credit adjustment, and beyond the last"
                                    + " liquid point (LLP) they are extrapolated. They are not a government's cost of borrowing."));
        }
        return Optional.of(new Layout(sheet, Shape.ONE_DATE, 0, tracks, titles, notes))
                .filter(layout -> !tracks.isEmpty());
    }

    /** The last row with the most different names, codes apart. */
    private int headingRow(int[] columns) {
        ToLongFunction<Integer> names = row -> Arrays.stream(columns)
                .mapToObj(column -> sheet.cell(row, column))
                .filter(cell -> !cell.isMissing()
                        && !Numbers.isNumber(cell)
                        && !EIOPA.matcher(cell.text()).matches())
                .distinct()
                .count();
        return IntStream.range(0, tenors.firstKey())
                .boxed()
                .max(Comparator.comparingLong(names).thenComparing(row -> row))
                .orElseThrow();
    }

    /** The date in the titles, or else in the sheet's or the file's name. */
    private Cell date(List<String> titles, String fileName, List<Note> notes) {
        for (String text : List.of(String.join("\n", titles), Objects.requireNonNullElse(sheet.name(), ""), fileName)) {
            List<Cell> dates = DATE.matcher(text)
                    .results()
                    .map(found -> Cell.ofText(found.group().replace('_', '-')))
                    .filter(DateSpelling::isDate)
                    .distinct()
                    .toList();
            if (dates.size() == 1) {
                notes.add(Note.of("The curve's date, " + dates.get(0).text()
                        + ", is taken from the title or the name of " + sheet.source() + "."));
                return dates.get(0);
            }
        }
        throw new InputException(
                sheet.source()
                        + ": the table has a row for each tenor, but no one date; write the date above the yields, or in the file's name, like 2024-12-31");
    }
}
