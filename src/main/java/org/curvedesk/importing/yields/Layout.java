package org.curvedesk.importing.yields;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Transposed;
import org.jspecify.annotations.Nullable;

/**
 * A table that was found in a sheet, whatever its shape.
 *
 * @param headingRow the user's number of the row that names the tenors; 0 if no one row does
 * @param titles all that the sheet says above its numbers, line by line
 */
record Layout(Sheet sheet, Shape shape, int headingRow, List<Track> tracks, List<String> titles, List<Note> notes) {
    /** Tries the shapes in turn. Of several refusals, the first is the one to show. */
    static Layout find(Sheet sheet, @Nullable Integer headingRow) {
        CellGrid grid = SplitDates.joined(sheet);
        if (headingRow != null) {
            int row = sheet.rowWithNumber(headingRow);
            return WideTable.find(sheet, grid, row)
                    .or(() -> LongTable.find(sheet, grid))
                    .orElseThrow(() ->
                            new InputException(sheet.place(row) + ": this row names no tenor above a column of dates"));
        }
        return WideTable.find(sheet, grid, null)
                .or(() -> LongTable.find(sheet, grid))
                .or(() -> Transposed.of(sheet).flatMap(turned -> WideTable.find(sheet, turned, null)))
                .or(() -> WideTable.ofOneTenor(sheet, grid))
                .orElseThrow(() -> new InputException(sheet.source()
                        + (DateColumns.find(grid).isEmpty()
                                ? ": no row or column of dates has yields beside it"
                                : ": no heading above the dates names a tenor, such as 3M or 10Y")));
    }
}

