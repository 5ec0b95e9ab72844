package org.curvedesk.importing.yields;

import java.util.Locale;
import java.util.stream.IntStream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;

/** A sheet whose dates stand in columns for the year and perhaps the quarter, month or day, seen with whole dates in the year's column. */
record SplitDates(Sheet sheet, int headingRow, int year, int month, int day) implements CellGrid {
    /** The sheet itself, unless it has such columns and no whole dates. */
    static CellGrid joined(Sheet sheet) {
        for (int row = 0; row < Math.min(DateColumns.SAMPLE, sheet.rows()); row++) {
            int year = find(sheet, row, "year|yyyy|år|jahr");
            int month = find(sheet, row, "month|mm|måned|monat|quarter|kvartal|quartal");
            if (year >= 0
                    && (month >= 0 || isYearly(sheet, row, year))
                    && DateColumns.find(sheet).isEmpty()) {
                return new SplitDates(sheet, row, year, month, find(sheet, row, "day|dd|dag|tag"));
            }
        }
        return sheet;
    }

    private static boolean isYearly(Sheet sheet, int row, int year) {
        return row + 2 < sheet.rows()
                && sheet.cell(row + 1, year).text().matches("\\d{4}")
                && !sheet.cell(row + 1, year).equals(sheet.cell(row + 2, year));
    }

    private static int find(Sheet sheet, int row, String names) {
        return IntStream.range(0, Math.min(6, sheet.columns()))
                .filter(column ->
                        sheet.cell(row, column).text().toLowerCase(Locale.ROOT).matches(names))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == month || column == day) {
            return Cell.EMPTY;
        }
        Cell cell = sheet.cell(row, column);
        if (column != year || row <= headingRow || cell.isEmpty()) {
            return cell;
        }
        if (month < 0) {
            return cell.text().matches("\\d{4}") ? Cell.ofText(cell.text() + "-12") : cell;
        }
        boolean quarter =
                sheet.cell(headingRow, month).text().matches("(?i)[qk].*") && Numbers.isNumber(sheet.cell(row, month));
        return Cell.ofText(cell.text()
                + (quarter ? "-Q" : "-")
                + sheet.cell(row, month).text()
                + (day < 0 ? "" : "-" + sheet.cell(row, day).text()));
    }

    @Override
    public int rows() {
        return sheet.rows();
    }

    @Override
    public int columns() {
        return sheet.columns();
    }

    @Override
    public String source() {
        return sheet.source();
    }

    @Override
    public String rowName(int row) {
        return sheet.rowName(row);
    }

    @Override
    public String columnName(int column) {
        return sheet.columnName(column);
    }
}
