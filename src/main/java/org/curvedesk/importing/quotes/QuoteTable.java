package org.curvedesk.importing.quotes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.yields.DatedGrid;

/** The series in one column of dates and the columns beside it: one column a series, or one row a value. */
final class QuoteTable {
    private static final int SAMPLE = 250;
    private static final Pattern KEY = Pattern.compile(
            "(?iu).*\\b(id|isin|cusip|sedol|ticker|code|name|navn|fondskode)\\b.*|bond|security|instrument|series|obligation|tenor|term|maturity|expiry|cap");

    private final DatedGrid dated;
    private final CellGrid grid;
    private final QuoteKind kind;
    private final int dates;
    private final List<Integer> columns;

    /** Where one value stands, and whose it is. */
    record Entry(List<String> names, int row, int dateColumn, int column) {}

    /** The table of the date column with this index. */
    QuoteTable(DatedGrid dated, int index, QuoteKind kind) {
        this.dated = dated;
        this.kind = kind;
        grid = dated.grid();
        List<Integer> all = dated.dateColumns();
        dates = all.get(index);
        columns = IntStream.range(index == 0 ? 0 : dates, index + 1 < all.size() ? all.get(index + 1) : grid.columns())
                .filter(column -> column != dates && !sample(column).isEmpty())
                .boxed()
                .toList();
    }

    private List<Cell> sample(int column) {
        return IntStream.range(dated.firstData(), grid.rows())
                .mapToObj(row -> grid.cell(row, column))
                .filter(cell -> !cell.isMissing())
                .limit(SAMPLE)
                .toList();
    }

    private boolean mostly(int column, Predicate<Cell> test) {
        List<Cell> cells = sample(column);
        return 2 * cells.stream().filter(test).count() >= cells.size();
    }

    /** From the bottom up. */
    private List<String> above(int column) {
        return IntStream.iterate(dated.firstData() - 1, row -> row >= 0, row -> row - 1)
                .mapToObj(row -> grid.cell(row, column).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private String heading(int column) {
        return above(column).stream().findFirst().orElse("");
    }

    /** {@code titles} name a series that has no name of its own. */
    List<Entry> entries(List<String> titles, List<Note> notes) {
        List<Integer> headed = columns.stream()
                .filter(column -> KEY.matcher(heading(column)).matches())
                .toList();
        List<Integer> numbers = columns.stream()
                .filter(column -> !headed.contains(column) && mostly(column, Numbers::isNumber))
                .toList();
        List<Integer> clean = numbers.stream()
                .filter(column -> above(column).stream().noneMatch(kind::excludes))
                .toList();
        if (clean.isEmpty() && !numbers.isEmpty()) {
            throw new InputException(grid.source() + ", " + grid.columnName(numbers.get(0))
                    + ": these prices include accrued interest; give clean ones");
        }
        List<Integer> rows = dated.rows(dates, clean, notes);
        boolean repeats =
                4 * rows.stream().map(row -> grid.cell(row, dates)).distinct().count() < 3L * rows.size();
        List<Integer> keys = headed.isEmpty() && repeats
                ? columns.stream().filter(column -> !numbers.contains(column)).toList()
                : headed;
        List<Integer> best = best(clean);
        if (!keys.isEmpty() && !clean.isEmpty()) {
            return byRow(keys, best, rows, notes);
        }
        if (best.size() < clean.size()) {
            notes.add(Note.of("The values are those headed '" + heading(best.get(0)) + "'."));
        }
        return best.stream()
                .flatMap(column -> {
                    List<String> names = names(column, best.size() == 1, titles);
                    return rows.stream().map(row -> new Entry(names, row, dates, column));
                })
                .toList();
    }

    /** The columns with the best heading for a value, or all if none has one. */
    private List<Integer> best(List<Integer> numbers) {
        OptionalInt best = numbers.stream()
                .flatMapToInt(column -> kind.rank(heading(column)).stream())
                .min();
        return numbers.stream()
                .filter(column -> kind.rank(heading(column)).equals(best))
                .toList();
    }

    private List<Entry> byRow(List<Integer> keys, List<Integer> values, List<Integer> rows, List<Note> notes) {
        if (values.size() > 1) {
            throw new InputException(grid.source() + ": the columns "
                    + Words.list(values.stream().map(this::heading).toList()) + " could each hold " + kind.description
                    + "; keep one, or head it Value");
        }
        notes.add(Note.of("The values are those headed '" + heading(values.get(0)) + "'."));
        return rows.stream()
                .map(row -> new Entry(
                        keys.stream()
                                .map(key -> grid.cell(row, key).text())
                                .filter(text -> !text.isEmpty())
                                .toList(),
                        row,
                        dates,
                        values.get(0)))
                .toList();
    }

    /** Under a heading such as Price, the name may stand in a merged cell to the left, above the dates, or be the file's. */
    private List<String> names(int column, boolean alone, List<String> titles) {
        List<String> names = new ArrayList<>(above(column));
        if (!names.isEmpty() && kind.rank(names.get(0)).isEmpty()) {
            return names;
        }
        int headingRow = dated.firstData() - 1;
        for (int row = headingRow - 1; row >= 0; row--) {
            int left = column;
            while (left > dates && grid.cell(row, left).isEmpty()) {
                left--;
            }
            names.add(grid.cell(row, left).text());
        }
        if (alone) {
            names.addAll(above(dates).stream()
                    .skip(heading(column).isEmpty() ? 0 : 1)
                    .toList());
            names.addAll(dated.dateColumns().size() == 1 ? titles : List.of());
        }
        return names.stream().filter(name -> !name.isEmpty()).distinct().toList();
    }
}
