package org.curvedesk.importing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/**
 * Where a table of dates by tenors stands in a grid.
 *
 * @param columns each tenor's column
 */
record WideTable(Grid grid, int headingRow, int dateColumn, SortedMap<Tenor, Integer> columns) {
    private static final int SEARCHED_ROWS = 200;

    /** The table under the row that names the most tenors, beside the column that has the most dates. */
    static WideTable find(Grid grid) {
        int searched = Math.min(grid.rows(), SEARCHED_ROWS);
        int dateColumn = 0;
        long mostDates = 0;
        for (int column = 0; column < grid.columns() && mostDates <= searched / 2; column++) {
            int at = column;
            long dates = IntStream.range(0, searched)
                    .filter(row -> DateSpelling.isDate(grid.cell(row, at)))
                    .count();
            if (dates > mostDates) {
                mostDates = dates;
                dateColumn = column;
            }
        }
        if (mostDates == 0) {
            throw new InputException(
                    grid.source() + ": no column holds dates; a yield table has one row a date and one column a tenor");
        }
        int headingRow = -1;
        long mostTenors = 0;
        for (int row = 0; row < searched && !isData(grid, row, dateColumn); row++) {
            long tenors = grid.row(row).stream()
                    .filter(cell -> TenorHeading.named(cell.text()) != null)
                    .count();
            if (tenors > 0 && tenors >= mostTenors) {
                mostTenors = tenors;
                headingRow = row;
            }
        }
        if (headingRow < 0) {
            throw new InputException(grid.source() + ": no heading above the dates names a tenor, such as 3M or 10Y");
        }
        return new WideTable(grid, headingRow, dateColumn, tenorColumns(grid, headingRow, dateColumn));
    }

    private static boolean isData(Grid grid, int row, int dateColumn) {
        return DateSpelling.isDate(grid.cell(row, dateColumn))
                && IntStream.range(0, grid.columns())
                        .anyMatch(column -> column != dateColumn && Numbers.isNumber(grid.cell(row, column)));
    }

    private static SortedMap<Tenor, Integer> tenorColumns(Grid grid, int row, int dateColumn) {
        SortedMap<Tenor, Integer> columns = new TreeMap<>();
        for (int column = 0; column < grid.columns(); column++) {
            Tenor tenor = column == dateColumn
                    ? null
                    : TenorHeading.named(grid.cell(row, column).text());
            Integer earlier = tenor == null ? null : columns.put(tenor, column);
            if (earlier != null) {
                throw new InputException(grid.place(row) + ": " + grid.columnName(earlier) + " and "
                        + grid.columnName(column) + " are both " + tenor);
            }
        }
        return columns;
    }

    /** The rows that hold a date's yields. Text rows and a footer are left out, and named in {@code notes}. */
    List<Integer> dataRows(List<String> notes) {
        int last = grid.rows() - 1;
        while (last > headingRow && !DateSpelling.isDate(grid.cell(last, dateColumn))) {
            last--;
        }
        List<Integer> rows = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int row = headingRow + 1; row < grid.rows(); row++) {
            Cell date = grid.cell(row, dateColumn);
            int at = row;
            boolean numbers =
                    columns.values().stream().anyMatch(column -> !Double.isNaN(Numbers.rate(grid.cell(at, column))));
            boolean label = !date.isEmpty() && date.text().chars().noneMatch(Character::isDigit);
            if (DateSpelling.isDate(date) || (numbers && !(label && (rows.isEmpty() || row > last)))) {
                rows.add(row);
            } else if (!rows.isEmpty() && !grid.row(row).equals(grid.row(headingRow))) {
                if (row < last
                        && columns.values().stream()
                                .anyMatch(column ->
                                        TenorHeading.named(grid.cell(at, column).text()) != null)) {
                    throw new InputException(grid.place(row)
                            + ": a second table with other headings starts here; keep one table to a sheet");
                }
                skipped.add(grid.rowName(row));
            }
        }
        if (!skipped.isEmpty()) {
            notes.add("Left out, because they have no date: " + Words.list(skipped) + ".");
        }
        return rows;
    }

    /** Refuses values beyond the headings, the mark of a shifted row, and notes the columns that are no tenor. */
    void checkColumns(List<Integer> rows, List<String> notes) {
        List<String> leftOut = new ArrayList<>();
        int lastHeading = IntStream.range(0, grid.columns())
                .filter(column -> !grid.cell(headingRow, column).isEmpty())
                .max()
                .orElseThrow();
        for (int column = 0; column < grid.columns(); column++) {
            if (column == dateColumn || columns.containsValue(column)) {
                continue;
            }
            Cell heading = grid.cell(headingRow, column);
            for (int row : rows) {
                Cell cell = grid.cell(row, column);
                if (column > lastHeading && Numbers.isNumber(cell)) {
                    throw new InputException(grid.place(row, column) + ": " + cell.quoted()
                            + " has no heading; the row has more values than there are tenors");
                }
            }
            if (!heading.isEmpty()) {
                leftOut.add(heading.quoted());
            }
        }
        if (!leftOut.isEmpty()) {
            notes.add("Columns left out, because they name no tenor: " + Words.list(leftOut) + ".");
        }
        if (grid instanceof Sheet sheet && sheet.name() == null) {
            int needed = Collections.max(columns.values()) + 1;
            List<String> cut = rows.stream()
                    .filter(row -> sheet.fields(row) < needed)
                    .map(grid::rowName)
                    .toList();
            if (!cut.isEmpty()) {
                notes.add(
                        "Fewer values than headings, so the last tenors are taken as empty: " + Words.list(cut) + ".");
            }
        }
    }

    /** All that the file says above its numbers. */
    String words() {
        return IntStream.rangeClosed(0, headingRow).mapToObj(grid::text).collect(joining("\n"));
    }
}
