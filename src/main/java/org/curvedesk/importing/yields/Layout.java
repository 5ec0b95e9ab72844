package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Transposed;
import org.curvedesk.importing.cells.Undecided;
import org.jspecify.annotations.Nullable;

/**
 * A table that was found in a sheet, whatever its shape.
 *
 * @param headingRow the user's number of the row that names the tenors; 0 if no one row does
 * @param titles all that the sheet says above its numbers, line by line
 */
record Layout(Sheet sheet, Shape shape, int headingRow, List<Track> tracks, List<String> titles, List<Note> notes) {
    /** Tries the shapes in turn. Of several refusals, the first is the one to show. */
    static Layout find(Sheet written, ImportOptions options, String fileName) {
        Sheet sheet = SheetViews.withoutFlags(written);
        Integer headingRow = options.headingRow();
        Supplier<Optional<Layout>> plain = () -> withDates(sheet, headingRow);
        Supplier<Optional<Layout>> counted = () ->
                through(notes -> SheetViews.withDates(sheet, options, notes), seen -> withDates(seen, headingRow));
        return (options.dateOrigin() == null
                        ? plain.get().or(counted)
                        : counted.get().or(plain))
                .or(() -> OneDateTable.find(sheet, fileName))
                .orElseThrow(() -> refusal(sheet, options));
    }

    private static Optional<Layout> withDates(Sheet sheet, @Nullable Integer headingRow) {
        CellGrid grid = SplitDates.joined(sheet);
        Optional<Layout> upright = WideTable.find(
                        sheet, grid, headingRow == null ? null : sheet.rowWithNumber(headingRow))
                .or(() ->
                        through(notes -> SheetViews.filledDown(sheet, notes), filled -> LongTable.find(filled, filled)))
                .or(() -> LongTable.find(sheet, grid));
        return headingRow != null
                ? upright
                : upright.or(() -> Transposed.of(sheet).flatMap(turned -> WideTable.find(sheet, turned, null)))
                        .or(() -> WideTable.ofOneTenor(sheet, grid));
    }

    /** The table in a view of a sheet, with what the view has to say. */
    private static Optional<Layout> through(
            Function<List<Note>, Optional<Sheet>> view, Function<Sheet, Optional<Layout>> search) {
        List<Note> notes = new ArrayList<>();
        Optional<Layout> found = view.apply(notes).flatMap(search);
        found.ifPresent(layout -> layout.notes().addAll(notes));
        return found;
    }

    private static InputException refusal(Sheet sheet, ImportOptions options) {
        if (options.headingRow() != null) {
            return new InputException(sheet.place(sheet.rowWithNumber(options.headingRow()))
                    + ": this row names no tenor above a column of dates; choose another row, or none");
        }
        if (!DateColumns.find(SplitDates.joined(sheet)).isEmpty()) {
            return new InputException(sheet.source() + ": no heading above the dates names a tenor, such as 3M or 10Y;"
                    + " write one above each column of yields, or in the name of a file that has one");
        }
        String none = sheet.source() + ": no row or column of dates has yields beside it";
        OptionalInt days = SheetViews.dayColumn(sheet);
        return days.isPresent() && options.dateOrigin() == null
                ? new Undecided(
                        none + ", unless " + sheet.columnName(days.getAsInt()) + " counts days", Choice.DATE_ORIGIN)
                : new InputException(
                        none + "; write the dates like 2024-12-31, under a row of tenors such as 3M and 10Y");
    }
}
