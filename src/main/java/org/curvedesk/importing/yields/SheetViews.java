package org.curvedesk.importing.yields;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;

/** Sheets seen as their authors meant them: with dates for day numbers, without flags, and with merged cells filled. */
final class SheetViews {
    /** 1862 to 2135, which no amount of a yield file and no YYYYMM is. */
    private static final Pattern MATLAB_DAY =
            Pattern.compile("(6[89]|7[0-7])\\d{4}(\\.\\d+)?|7\\.[0-7]\\d{4,}[eE]\\+?0*5");

    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,5}(\\.0+)?");
    private static final Pattern DATE_HEADING = Pattern.compile("(?i).*(dat[eoua]|fecha|time).*|day");
    private static final Pattern EUROSTAT_CORNER = Pattern.compile("(?i).*\\\\time(_period)?");
    private static final Pattern FLAGGED = Pattern.compile("(:|[-\\d.]+) +[a-z@]{1,4}");

    /** Columns in which dates and other keys are looked for. */
    private static final int KEY_COLUMNS = 12;

    private SheetViews() {}

    /** Eurostat's tables put letters such as p, for provisional, after a value. */
    static Sheet withoutFlags(Sheet sheet) {
        return EUROSTAT_CORNER.matcher(sheet.cell(0, 0).text()).matches()
                ? sheet.through((row, column, cell) -> cell.text().indexOf(' ') > 0
                                && FLAGGED.matcher(cell.text()).matches()
                        ? Cell.ofText(cell.text().substring(0, cell.text().indexOf(' ')))
                        : cell)
                : sheet;
    }

    static Cell date(Cell number, DateOrigin origin) {
        return new Cell(origin.date(Numbers.rate(number)).toString(), Cell.Kind.DATE);
    }

    static Note note(Cell number, DateOrigin origin, ImportOptions options) {
        return new Note(
                "The dates are numbers, read as " + origin.description() + " counts days: " + number.text() + " is "
                        + date(number, origin).text() + ".",
                options.dateOrigin() == null && origin != DateOrigin.MATLAB ? Choice.DATE_ORIGIN : null);
    }

    /**
     * With dates for the day numbers that are not Excel's five digits: MATLAB's, and those of a chosen origin, which may
     * be small or negative. Empty if the sheet has none.
     */
    static Optional<Sheet> withDates(Sheet sheet, ImportOptions options, List<Note> notes) {
        DateOrigin origin = Objects.requireNonNullElse(options.dateOrigin(), DateOrigin.MATLAB);
        Pattern day = origin == DateOrigin.MATLAB ? MATLAB_DAY : WHOLE;
        int dates = origin == DateOrigin.MATLAB ? -1 : dayColumn(sheet).orElse(sheet.columns());
        BiPredicate<Integer, Cell> isDay = (column, cell) ->
                (dates < 0 || column == dates) && day.matcher(cell.text()).matches();
        return keyColumns(sheet)
                .boxed()
                .flatMap(column -> sample(sheet, column).filter(cell -> isDay.test(column, cell)))
                .findFirst()
                .map(first -> {
                    notes.add(note(first, origin, options));
                    return sheet.through((row, column, cell) -> isDay.test(column, cell) ? date(cell, origin) : cell);
                });
    }

    /** The column of whole numbers that is headed like dates, or else the first with large ones; none beside real dates. */
    static OptionalInt dayColumn(Sheet sheet) {
        List<Integer> dates = DateColumns.find(sheet);
        int[] whole = keyColumns(sheet)
                .filter(column -> dates.isEmpty() || dates.equals(List.of(column)))
                .filter(column -> sample(sheet, column).anyMatch(Numbers::isNumber)
                        && sample(sheet, column)
                                .filter(Numbers::isNumber)
                                .allMatch(cell -> WHOLE.matcher(cell.text()).matches()))
                .toArray();
        return IntStream.concat(
                        Arrays.stream(whole)
                                .filter(column -> sample(sheet, column)
                                        .anyMatch(cell -> DATE_HEADING
                                                .matcher(cell.brief())
                                                .matches())),
                        Arrays.stream(whole)
                                .filter(column ->
                                        sample(sheet, column).anyMatch(cell -> Math.abs(Numbers.rate(cell)) > 2100)))
                .findFirst();
    }

    /**
     * A table of one row a value in which a date, a tenor or a name stands only in the first of its rows, as merged cells
     * and pivot tables leave it, with it in all of them. Empty if no column is mostly so.
     */
    static Optional<Sheet> filledDown(Sheet sheet, List<Note> notes) {
        List<Integer> dates = DateColumns.find(sheet);
        int first = dates.isEmpty() ? sheet.rows() : DateColumns.firstData(sheet, dates);
        int end = Math.min(sheet.rows(), first + DateColumns.SAMPLE);
        if (first >= end || (first > 0 && hasValue(sheet, first - 1, dates.get(0)))) {
            return Optional.empty();
        }
        // Keys stand before the values; what stands after them is a remark on its own row.
        int[] keys = keyColumns(sheet)
                .takeWhile(column -> column <= dates.get(0) || !Numbers.isNumber(sheet.cell(first, column)))
                .filter(column -> !sheet.cell(first, column).isMissing()
                        && 5
                                        * IntStream.range(first, end)
                                                .filter(row ->
                                                        sheet.cell(row, column).isEmpty())
                                                .count()
                                >= 2L * (end - first))
                .toArray();
        if (keys.length == 0) {
            return Optional.empty();
        }
        int[][] above = new int[KEY_COLUMNS][0];
        for (int column : keys) {
            above[column] = new int[sheet.rows()];
            for (int row = 0; row < sheet.rows(); row++) {
                above[column][row] = row > first && sheet.cell(row, column).isEmpty() ? above[column][row - 1] : row;
            }
        }
        notes.add(Note.of("An empty cell in "
                + Words.list(Arrays.stream(keys).mapToObj(sheet::columnName).toList())
                + " is read as the cell above it, as under merged cells."));
        return Optional.of(sheet.through((row, column, cell) ->
                column < KEY_COLUMNS && above[column].length > 0 ? sheet.cell(above[column][row], column) : cell));
    }

    private static boolean hasValue(Sheet sheet, int row, int dateColumn) {
        return sheet.cell(row, dateColumn).isEmpty() && sheet.row(row).stream().anyMatch(Numbers::isNumber);
    }

    private static IntStream keyColumns(Sheet sheet) {
        return IntStream.range(0, Math.min(KEY_COLUMNS, sheet.columns()));
    }

    private static Stream<Cell> sample(Sheet sheet, int column) {
        return IntStream.range(0, Math.min(DateColumns.SAMPLE, sheet.rows())).mapToObj(row -> sheet.cell(row, column));
    }
}
