package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.TenorLabel;

/** Finds a grid's columns of dates, and the rows that belong to each. */
final class DateColumns {
    /** Rows that are looked at to tell what a column holds. */
    static final int SAMPLE = 250;

    private static final Pattern DIGITS = Pattern.compile("[\\d.]+");

    private static final Pattern OTHER_DATE =
            Pattern.compile("(?iu).*(matur|redemption|expir|settle|issue|udløb|fällig).*");

    private DateColumns() {}

    /**
     * @param distinct how many different dates the sample has
     * @param spelled whether they are more than digits, which could be any large number
     */
    private record Candidate(int column, long count, long distinct, boolean spelled) {}

    /** The main column first; then any that begin a table of their own beside it, as in pairs of date and value. */
    static List<Integer> find(CellGrid grid) {
        List<Candidate> all = IntStream.range(0, grid.columns())
                .mapToObj(column -> candidate(grid, column))
                .flatMap(Optional::stream)
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Candidate> observed = all.stream()
                .filter(each ->
                        !OTHER_DATE.matcher(heading(grid, each.column())).matches())
                .toList();
        List<Candidate> candidates =
                observed.stream().anyMatch(each -> each.spelled() && each.distinct() > 1) ? observed : all;
        long most = candidates.stream().mapToLong(Candidate::distinct).max().orElseThrow();
        // A constant column is a date of download; large numbers beside real dates are amounts.
        List<Candidate> varied = candidates.stream()
                .filter(each -> each.distinct() > 1 || most == 1)
                .toList();
        List<Candidate> real = varied.stream()
                .filter(each -> each.spelled()
                        || each.equals(varied.get(0))
                        || !varied.get(0).spelled())
                .toList();
        List<Integer> columns = new ArrayList<>(List.of(real.get(0).column()));
        for (int i = 1; i < real.size(); i++) {
            Candidate next = real.get(i);
            if (next.column() > real.get(i - 1).column() + 1 && next.distinct() > next.count() / 2) {
                columns.add(next.column());
            }
        }
        return columns;
    }

    /** The text just above a column's first date. */
    private static String heading(CellGrid grid, int column) {
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> grid.cell(row, column))
                .takeWhile(cell -> !DateSpelling.isDate(cell))
                .reduce((above, below) -> below)
                .map(Cell::text)
                .orElse("");
    }

    private static Optional<Candidate> candidate(CellGrid grid, int column) {
        List<Cell> cells = IntStream.range(0, Math.min(SAMPLE, grid.rows()))
                .mapToObj(row -> grid.cell(row, column))
                .filter(cell -> !cell.isMissing())
                .dropWhile(cell -> !DateSpelling.isDate(cell))
                .toList();
        List<Cell> dates = cells.stream().filter(DateSpelling::isDate).toList();
        long numbers = cells.stream()
                .filter(cell -> !DateSpelling.isDate(cell) && Numbers.isNumber(cell))
                .count();
        if (dates.size() <= numbers || dates.size() < cells.size() / 4) {
            return Optional.empty();
        }
        boolean spelled = dates.stream()
                .anyMatch(cell ->
                        !DIGITS.matcher(cell.text()).matches() || cell.text().length() == 10);
        return Optional.of(
                new Candidate(column, dates.size(), dates.stream().distinct().count(), spelled));
    }

    /** The first row that has a date with a number beside it; the sample's end if there is none. */
    static int firstData(CellGrid grid, List<Integer> dateColumns) {
        int searched = Math.min(SAMPLE, grid.rows());
        return IntStream.range(0, searched)
                .filter(row -> dateColumns.stream().anyMatch(column -> DateSpelling.isDate(grid.cell(row, column)))
                        && IntStream.range(0, grid.columns())
                                .anyMatch(column ->
                                        !dateColumns.contains(column) && Numbers.isNumber(grid.cell(row, column))))
                .findFirst()
                .orElse(searched);
    }

    /**
     * The rows below the headings that hold values, or should: one with numbers and a broken date is kept, to be
     * refused by name. Text rows, and labelled rows above or below the dates, are left out and named in the notes.
     */
    static List<Integer> rows(
            CellGrid grid, int headingRow, int dateColumn, List<Integer> valueColumns, List<Note> notes) {
        int last = grid.rows() - 1;
        while (last > headingRow && !DateSpelling.isDate(grid.cell(last, dateColumn))) {
            last--;
        }
        List<Integer> rows = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int row = headingRow + 1; row < grid.rows(); row++) {
            Cell date = grid.cell(row, dateColumn);
            if (DateSpelling.isDate(date)) {
                rows.add(row);
                continue;
            }
            int at = row;
            List<Cell> values =
                    valueColumns.stream().map(column -> grid.cell(at, column)).toList();
            if ((date.isMissing() && values.stream().allMatch(Cell::isMissing))
                    || (headingRow >= 0 && grid.row(row).equals(grid.row(headingRow)))) {
                continue;
            }
            boolean label = date.isEmpty()
                    ? rows.isEmpty()
                            && values.stream().noneMatch(cell -> cell.text().matches(".*\\d[.,]\\d.*"))
                    : date.text().chars().noneMatch(Character::isDigit);
            if (values.stream().anyMatch(cell -> !Double.isNaN(Numbers.rate(cell)))
                    && !(label && (rows.isEmpty() || row > last))) {
                rows.add(row);
            } else if (!rows.isEmpty()) {
                if (row < last && values.stream().anyMatch(cell -> TenorLabel.of(cell.text()) != null)) {
                    throw new InputException(grid.place(row)
                            + ": a second table with other headings starts here; keep one table to a sheet");
                }
                skipped.add(grid.rowName(row));
            }
        }
        if (!skipped.isEmpty()) {
            notes.add(Note.of("Left out, because they have no date: " + Words.list(skipped) + "."));
        }
        return rows;
    }
}
