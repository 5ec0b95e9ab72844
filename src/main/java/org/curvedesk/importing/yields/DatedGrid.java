package org.curvedesk.importing.yields;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.Transposed;

/**
 * A sheet seen so that its dates run down columns, in any of the ways that a yield file may have them.
 *
 * @param firstData the first row with a date and a number
 */
public record DatedGrid(CellGrid grid, List<Integer> dateColumns, int firstData) {
    /** Empty if no row or column of dates has numbers beside it. What was assumed goes into the notes. */
    public static Optional<DatedGrid> find(Sheet written, ImportOptions options, List<Note> notes) {
        Sheet sheet = SheetViews.withoutFlags(written);
        Supplier<Optional<DatedGrid>> plain = () -> of(sheet, notes);
        Supplier<Optional<DatedGrid>> counted =
                () -> SheetViews.withDates(sheet, options, notes).flatMap(seen -> of(seen, notes));
        return options.dateOrigin() == null
                ? plain.get().or(counted)
                : counted.get().or(plain);
    }

    private static Optional<DatedGrid> of(Sheet sheet, List<Note> notes) {
        Optional<DatedGrid> turned = Transposed.of(sheet).flatMap(DatedGrid::upright);
        Optional<DatedGrid> upright = upright(SplitDates.joined(sheet));
        // A column of maturities may stand beside a row of dates; the longer run is the time.
        if (turned.isPresent()
                && upright.map(each -> each.dated() < turned.get().dated()).orElse(true)) {
            return turned;
        }
        return SheetViews.filledDown(sheet, notes).flatMap(DatedGrid::upright).or(() -> upright);
    }

    private static Optional<DatedGrid> upright(CellGrid grid) {
        List<Integer> columns = DateColumns.find(grid);
        int first = DateColumns.firstData(grid, columns);
        return first < Math.min(DateColumns.SAMPLE, grid.rows())
                ? Optional.of(new DatedGrid(grid, columns, first))
                : Optional.empty();
    }

    private long dated() {
        return IntStream.range(firstData, grid.rows())
                .filter(row -> DateSpelling.isDate(grid.cell(row, dateColumns.get(0))))
                .count();
    }

    /** The rows that hold values, or should. */
    public List<Integer> rows(int dateColumn, List<Integer> valueColumns, List<Note> notes) {
        return DateColumns.rows(grid, firstData - 1, dateColumn, valueColumns, notes);
    }
}
