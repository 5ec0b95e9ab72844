package org.curvedesk.importing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Progress;

/** Where a portfolio stands in a file, and which column holds what. The user can change the columns before reading. */
public final class PortfolioLayout {
    private static final int SEARCHED_ROWS = 50;

    final String name;
    final Sheet sheet;
    final int headingRow;

    private final List<Sheet> sheets;
    private final Map<PortfolioField, Integer> columns;

    private PortfolioLayout(
            String name, List<Sheet> sheets, Sheet sheet, int headingRow, Map<PortfolioField, Integer> columns) {
        this.name = name;
        this.sheets = sheets;
        this.sheet = sheet;
        this.headingRow = headingRow;
        this.columns = Map.copyOf(columns);
    }

    /** The sheet and row with the most known headings; failing any, the first row that is as wide as the table. */
    public static PortfolioLayout of(SourceFile file, Progress progress) {
        List<Sheet> sheets = Sheets.read(file, progress);
        return sheets.stream()
                .map(sheet -> guess(file.name(), sheets, sheet))
                .max(Comparator.<PortfolioLayout, Boolean>comparing(
                                layout -> !layout.sheet.hidden() && layout.columns.size() > 2)
                        .thenComparingInt(layout -> layout.columns.size()))
                .orElseThrow();
    }

    private static PortfolioLayout guess(String name, List<Sheet> sheets, Sheet sheet) {
        Comparator<Integer> likelihood = Comparator.<Integer>comparingInt(
                        row -> PortfolioField.recognise(sheet.row(row)).size() / 2)
                .thenComparingLong(row -> sheet.row(row).stream()
                        .filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell) && !DateSpelling.isDate(cell))
                        .count());
        int row = IntStream.range(0, Math.min(SEARCHED_ROWS, sheet.rows()))
                .boxed()
                .max(likelihood)
                .orElseThrow();
        return new PortfolioLayout(name, sheets, sheet, row, PortfolioField.recognise(sheet.row(row)));
    }

    /** Empty for a text file. */
    public List<String> sheetNames() {
        return Sheets.names(sheets);
    }

    public String sheetName() {
        return Objects.requireNonNullElse(sheet.name(), "");
    }

    public PortfolioLayout onSheet(String wanted) {
        return guess(name, sheets, Sheets.named(sheets, wanted, name));
    }

    /** A column without a heading goes by its letter. */
    public List<String> headings() {
        return IntStream.range(0, sheet.columns())
                .mapToObj(column -> sheet.cell(headingRow, column).isEmpty()
                        ? sheet.columnName(column)
                        : sheet.cell(headingRow, column).text())
                .toList();
    }

    public OptionalInt column(PortfolioField field) {
        Integer column = columns.get(field);
        return column == null ? OptionalInt.empty() : OptionalInt.of(column);
    }

    /** The layout with a field in another column, or in none. */
    public PortfolioLayout with(PortfolioField field, OptionalInt column) {
        Map<PortfolioField, Integer> next = new HashMap<>(columns);
        next.remove(field);
        column.ifPresent(index -> {
            next.values().remove(index);
            next.put(field, index);
        });
        return new PortfolioLayout(name, sheets, sheet, headingRow, next);
    }

    /** The layout with a field under this heading. */
    public PortfolioLayout with(PortfolioField field, String heading) {
        List<String> headings = headings();
        OptionalInt column = IntStream.range(0, headings.size())
                .filter(index -> headings.get(index).equalsIgnoreCase(heading.strip()))
                .findFirst();
        if (column.isEmpty()) {
            throw new InputException(sheet.place(headingRow) + ": there is no column '" + heading
                    + "'; the headings are " + Words.list(headings));
        }
        return with(field, column);
    }

    Cell cell(int row, PortfolioField field) {
        Integer column = columns.get(field);
        return column == null ? Cell.EMPTY : sheet.cell(row, column);
    }

    List<String> unusedHeadings() {
        return IntStream.range(0, sheet.columns())
                .filter(column -> !columns.containsValue(column))
                .mapToObj(column -> sheet.cell(headingRow, column))
                .filter(cell -> !cell.isEmpty())
                .map(Cell::quoted)
                .toList();
    }
}
