package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;
import org.curvedesk.importing.cells.Transposed;
import org.jspecify.annotations.Nullable;

/** A table with one row a date and one column a tenor, under any number of titles and heading rows. */
final class WideTable {

    private final Sheet sheet;
    private final CellGrid grid;
    private final List<Integer> dateColumns;
    private final int firstData;
    private final List<Note> notes = new ArrayList<>();

    private WideTable(Sheet sheet, CellGrid grid) {
        this.sheet = sheet;
        this.grid = grid;
        dateColumns = DateColumns.find(grid);
        firstData = dateColumns.isEmpty() ? 0 : DateColumns.firstData(grid, dateColumns);
    }

    /** The table under the chosen row, or else under the last row that names the most tenors, units counting extra. */
    static Optional<Layout> find(Sheet sheet, CellGrid grid, @Nullable Integer chosenRow) {
        WideTable table = new WideTable(sheet, grid);
        int best = -1;
        double most = 0;
        for (int row : chosenRow != null && !table.dateColumns.isEmpty()
                ? new int[] {chosenRow}
                : IntStream.range(0, table.firstData).toArray()) {
            Collection<TenorLabel> labels = table.labels(row).values();
            double score = labels.stream()
                    .mapToDouble(label -> label.unit() == null ? 0.75 : 1)
                    .sum();
            // Words are surer than codes: FZCY25D is a quarter of a year.
            score *= table.isWorded(row) ? 1.001 : 1;
            // A row with one tenor after a date lacks its value in a long table; after a tenor, it is a line of a
            // legend.
            Cell first = grid.cell(row, table.dateColumns.get(0));
            boolean legend =
                    row < table.firstData - 1 && table.dateColumns.size() == 1 && TenorLabel.of(first.text()) != null;
            boolean noHeading = (DateSpelling.isDate(first) || legend)
                    && labels.stream()
                                    .map(label -> label.in(TenorUnit.YEARS))
                                    .distinct()
                                    .count()
                            < 2;
            if (score > 0 && score >= most && !noHeading) {
                most = score;
                best = row;
            }
        }
        return best < 0 || table.isTitle(best) ? Optional.empty() : Optional.of(table.layout(best, table.labels(best)));
    }

    /** A file with one column of values, whose tenor stands only in its title or name. */
    static Optional<Layout> ofOneTenor(Sheet sheet, CellGrid grid) {
        WideTable table = new WideTable(sheet, grid);
        if (table.dateColumns.size() != 1 || table.firstData >= grid.rows()) {
            return Optional.empty();
        }
        int headingRow = table.firstData - 1;
        List<Integer> numeric = table.numericColumns();
        List<Integer> columns = numeric.size() == 1 || headingRow < 0
                ? numeric
                : numeric.stream()
                        .filter(column ->
                                CurveWords.isLast(grid.cell(headingRow, column).text()))
                        .toList();
        Optional<TenorLabel> label = Stream.concat(
                        table.titles().stream(),
                        Stream.of(Cell.ofText(sheet.source()).text()))
                .map(TenorLabel::of)
                .filter(each -> each != null && each.unit() != null)
                .findFirst();
        if (columns.size() != 1 || label.isEmpty()) {
            return Optional.empty();
        }
        table.notes.add(Note.of("The tenor, " + label.get().in(TenorUnit.YEARS)
                + ", is taken from the title or the name of " + sheet.source() + "."));
        return Optional.of(table.layout(headingRow, new TreeMap<>(Map.of(columns.get(0), label.get()))));
    }

    private boolean isWorded(int row) {
        return labels(row).keySet().stream()
                .allMatch(column -> heading(row, column).text().matches(".*\\d[ -]\\p{L}.*"));
    }

    private List<Integer> numericColumns() {
        return IntStream.range(0, grid.columns())
                .filter(column -> !dateColumns.contains(column) && Numbers.isNumber(grid.cell(firstData, column)))
                .boxed()
                .toList();
    }

    /** A lone tenor with other headings below it, over one of many columns of numbers, is part of a title. */
    private boolean isTitle(int row) {
        return row < firstData - 1
                && firstData < grid.rows()
                && numericColumns().size() > 1
                && grid.row(row).stream().filter(cell -> !cell.isEmpty()).count() == 1
                && dateColumns.size() == 1;
    }

    /** A column's heading in this row. */
    private Cell heading(int row, int column) {
        if (row < 0) {
            return Cell.EMPTY;
        }
        // R and pandas may write no heading for the dates, so that all stand one place to the left.
        boolean shifted = grid.equals(sheet)
                && sheet.name() == null
                && firstData < sheet.rows()
                && sheet.fields(row) == sheet.fields(firstData) - 1
                && dateColumns.equals(List.of(0))
                && TenorLabel.of(grid.cell(row, 0).text()) != null;
        if (shifted) {
            return column == 0 ? Cell.EMPTY : grid.cell(row, column - 1);
        }
        // In pairs of date and value, the name often stands over the dates.
        boolean overDates = dateColumns.size() > 1
                && dateColumns.contains(column - 1)
                && grid.cell(row, column).isEmpty();
        if (overDates) {
            return grid.cell(row, column - 1);
        }
        // A tenor may span a run of columns whose headings below recur: "Price", "Yield".
        Cell below = row + 1 < firstData ? grid.cell(row + 1, column) : Cell.EMPTY;
        boolean spanned = column > 0
                && grid.cell(row, column).isEmpty()
                && !below.isEmpty()
                && TenorLabel.of(below.text()) == null
                && !dateColumns.contains(column - 1)
                && !below.equals(grid.cell(row + 1, column - 1))
                && Collections.frequency(grid.row(row + 1), below) > 1;
        return spanned ? heading(row, column - 1) : grid.cell(row, column);
    }

    /** The tenors that a row names, by column. Bare numbers count only if they vary and could all be tenors. */
    private NavigableMap<Integer, TenorLabel> labels(int row) {
        NavigableMap<Integer, TenorLabel> labels = new TreeMap<>();
        List<Integer> bare = new ArrayList<>();
        boolean implausible = false;
        for (int column = 0; column < grid.columns(); column++) {
            Cell cell = heading(row, column);
            TenorLabel label =
                    dateColumns.contains(column) || cell.kind() == Cell.Kind.DATE ? null : TenorLabel.of(cell.text());
            if (label != null && !holdsTenors(column)) {
                labels.put(column, label);
                implausible |= Numbers.isNumber(cell) && !label.plausible();
                if (Numbers.isNumber(cell)) {
                    bare.add(column);
                }
            }
        }
        long changes = IntStream.range(1, bare.size())
                .filter(i -> !Objects.equals(labels.get(bare.get(i)), labels.get(bare.get(i - 1))))
                .count();
        if (implausible || changes < bare.size() / 2) {
            bare.forEach(labels::remove);
        }
        return labels;
    }

    /** Whether a column has tenors where yields would stand, whatever its own heading looks like: D1 over 1J, 2J. */
    private boolean holdsTenors(int column) {
        return firstData + 1 < grid.rows()
                && IntStream.of(firstData, firstData + 1)
                        .mapToObj(row -> grid.cell(row, column))
                        .allMatch(cell -> !Numbers.isNumber(cell) && TenorLabel.of(cell.text()) != null);
    }

    private Layout layout(int headingRow, NavigableMap<Integer, TenorLabel> labels) {
        Map<Integer, List<Integer>> byDates = labels.keySet().stream()
                .collect(Collectors.groupingBy(this::dateColumnOf, TreeMap::new, Collectors.toList()));
        Map<Integer, String> groups = ColumnGroups.of(grid, dateColumns, headingRow, firstData, labels, notes);
        List<Track> tracks = new ArrayList<>();
        byDates.forEach((dateColumn, columns) -> {
            List<Integer> rows = DateColumns.rows(grid, headingRow, dateColumn, columns, notes);
            Track.DatedRows dated = new Track.DatedRows(
                    grid,
                    dateColumn,
                    rows,
                    byDates.size() == 1 ? shiftedRows(headingRow, rows, labels.lastKey()) : Map.of());
            for (int column : columns) {
                TenorLabel label = requireNonNull(labels.get(column));
                // The corner of a row of bare numbers may give their unit: "years:".
                String words = IntStream.range(0, firstData)
                        .mapToObj(row -> heading(row, column).text())
                        .filter(text -> !text.isEmpty())
                        .collect(joining("\n"));
                tracks.add(new Track(
                        label.withUnitOf(unitBeside(headingRow, column))
                                .withUnitOf(headingRow < 0 ? "" : corner(headingRow, labels.firstKey())),
                        (groups.getOrDefault(column, "") + " " + label.stem()).strip(),
                        heading(headingRow, column).text(),
                        groups.getOrDefault(column, "") + "\n" + words,
                        dated,
                        column));
            }
        });
        noteLeftOut(headingRow, labels);
        boolean turned = grid instanceof Transposed;
        return new Layout(
                sheet,
                turned ? Shape.TRANSPOSED : Shape.WIDE,
                turned || headingRow < 0 ? 0 : sheet.number(headingRow),
                tracks,
                titles(),
                notes);
    }

    private void noteLeftOut(int headingRow, NavigableMap<Integer, TenorLabel> labels) {
        List<String> beside = new ArrayList<>();
        List<String> among = new ArrayList<>();
        for (int column = 0; column < grid.columns(); column++) {
            if (!labels.containsKey(column) && !dateColumns.contains(column)) {
                nameOf(headingRow, column).ifPresent((mayBeTenor(headingRow, column, labels) ? among : beside)::add);
            }
        }
        if (!beside.isEmpty()) {
            notes.add(Note.of("Left out, because they name no tenor: " + Words.list(beside) + "."));
        }
        if (!among.isEmpty()) {
            notes.add(
                    Note.warning("Numbers that stand among the tenors are left out, because their heading names none: "
                            + Words.list(among) + ". If they are yields, head them like 3M or 10Y."));
        }
    }

    /** Rates between the tenors, or next to them under a heading that is empty or begins like a tenor. */
    private boolean mayBeTenor(int headingRow, int column, NavigableMap<Integer, TenorLabel> labels) {
        String heading = heading(headingRow, column).text();
        boolean between = column > labels.firstKey() && column < labels.lastKey();
        boolean tenorLike = labels.size() > 1
                && heading.matches("(?is)|\\d.*|o/?n|overnight")
                && !heading.matches("(?s).*\\d\\D+\\d.*");
        return (between || tenorLike)
                && !CurveWords.isAside(nameOf(headingRow, column).orElse(""))
                && IntStream.range(firstData, grid.rows())
                        .anyMatch(row -> Math.abs(Numbers.rate(grid.cell(row, column))) % 1 > 0
                                || (between && Numbers.isNumber(grid.cell(row, column))));
    }

    /** A lone word such as "Months" just above or below a heading, over its column or over a run of them. */
    private String unitBeside(int headingRow, int column) {
        return IntStream.of(headingRow - 1, headingRow + 1)
                .filter(row -> row >= 0 && row < firstData)
                .mapToObj(row -> IntStream.iterate(column, left -> left > dateColumnOf(column), left -> left - 1)
                        .mapToObj(left -> grid.cell(row, left).text())
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""))
                .filter(text -> text.matches("\\p{L}+"))
                .collect(joining(" "));
    }

    private String corner(int row, int before) {
        return IntStream.range(0, before)
                .mapToObj(column -> grid.cell(row, column).text())
                .collect(joining(" "));
    }

    /** How to name a column that has values: by its heading, any heading above or below, or its letter. */
    private Optional<String> nameOf(int headingRow, int column) {
        boolean filled = IntStream.range(firstData, Math.min(grid.rows(), firstData + DateColumns.SAMPLE))
                .anyMatch(row -> !grid.cell(row, column).isEmpty());
        if (!filled
                && (grid instanceof Transposed || heading(headingRow, column).isEmpty())) {
            return Optional.empty();
        }
        return IntStream.concat(IntStream.of(headingRow), IntStream.range(0, firstData))
                .mapToObj(row -> heading(row, column))
                .filter(cell -> !cell.isEmpty())
                .map(Cell::quoted)
                .findFirst()
                .or(() -> Optional.of(grid.columnName(column)));
    }

    private List<String> titles() {
        int above = grid instanceof Transposed ? dateColumns.get(0) : Math.min(firstData, sheet.rows());
        return IntStream.range(0, grid instanceof Transposed ? above + 1 : above)
                .mapToObj(sheet::text)
                .toList();
    }

    private int dateColumnOf(int column) {
        return dateColumns.stream()
                .filter(dates -> dates < column)
                .max(Comparator.naturalOrder())
                .orElse(dateColumns.get(0));
    }

    /** A row that is longer or shorter than its headings may have had its values shifted to other tenors. */
    private Map<Integer, String> shiftedRows(int headingRow, List<Integer> rows, int lastTenor) {
        int lastHeading = IntStream.range(0, grid.columns())
                .filter(column -> IntStream.range(0, firstData)
                        .anyMatch(row -> !heading(row, column).isEmpty()))
                .max()
                .orElse(grid.columns());
        boolean text = grid.equals(sheet) && sheet.name() == null;
        List<String> cut = new ArrayList<>();
        Map<Integer, String> faults = new HashMap<>();
        for (int row : rows) {
            for (int column = lastHeading + 1; text && column < grid.columns(); column++) {
                if (Numbers.isNumber(grid.cell(row, column)) && !dateColumns.contains(column)) {
                    faults.putIfAbsent(
                            row,
                            grid.place(row, column) + ": "
                                    + grid.cell(row, column).quoted()
                                    + " has no heading; the row has more values than there are tenors");
                }
            }
            if (text && headingRow >= 0 && sheet.fields(row) <= lastTenor && sheet.fields(row) > 1) {
                if (sheet.separator() == ' ') {
                    faults.put(
                            row,
                            grid.place(row)
                                    + ": fewer values than tenors, and spaces cannot show which is missing; write NA for it");
                } else {
                    cut.add(grid.rowName(row));
                }
            }
        }
        if (!cut.isEmpty()) {
            notes.add(Note.of(
                    "Fewer values than headings, so the last tenors are taken as empty: " + Words.list(cut) + "."));
        }
        return faults;
    }
}
