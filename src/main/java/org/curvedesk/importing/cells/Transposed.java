package org.curvedesk.importing.cells;

import java.util.Optional;

/** A sheet with its rows as columns. */
public record Transposed(Sheet sheet) implements CellGrid {
    /** Empty if the sheet has too many rows for each to be a tenor. */
    public static Optional<CellGrid> of(Sheet sheet) {
        return sheet.rows() > 5 * Limits.TENORS ? Optional.empty() : Optional.of(new Transposed(sheet));
    }

    @Override
    public int rows() {
        return sheet.columns();
    }

    @Override
    public int columns() {
        return sheet.rows();
    }

    @Override
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    public Cell cell(int row, int column) {
        return column < sheet.rows() ? sheet.cell(column, row) : Cell.EMPTY;
    }

    @Override
    public String source() {
        return sheet.source();
    }

    @Override
    public String rowName(int row) {
        return sheet.columnName(row);
    }

    @Override
    public String columnName(int column) {
        return sheet.rowName(column);
    }
}
