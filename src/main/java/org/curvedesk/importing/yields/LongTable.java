package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Limits;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;

/** A table with one row a value: a date, a tenor, the value, and perhaps columns that tell curves apart. */
final class LongTable {
    private static final Pattern TENOR_HEADING = Pattern.compile(
            "(?i).*(tenor|matur|term|horizon|ttm|løbetid|laufzeit|days|months|years|l[öø]ptid|looptijd|[ée]ch[ée]ance|plazo|prazo|scadenza|期限|年限|만기).*|tau");
    private static final Pattern VALUE_HEADING = Pattern.compile(
            "(?i)(obs.?)?value|.*(yield|rate|rente|værdi|zero|spot|forward|last|ränta|rendite|zins|taux|rendement|rendim|tasa|taxa|tasso|收益率|利回り|金利|수익률).*|wert|valeur|valore?|par|y|ytm|mid");
    private static final int SAMPLE = 400;

    private final CellGrid grid;
    private final int dateColumn;
    private final int headingRow;
    /** The column that says whether each tenor counts months or years; −1 if there is none. */
    private final int unitColumn;
    /** Rows from all through the table, which may be sorted by tenor. */
    private final List<Integer> sample;

    private LongTable(CellGrid grid, int dateColumn, int firstData) {
        this.grid = grid;
        this.dateColumn = dateColumn;
        int row = firstData - 1;
        while (row >= 0 && DateSpelling.isDate(grid.cell(row, dateColumn))) {
            row--;
        }
        headingRow = row;
        // An uneven stride, so that it does not fall in step with a repeating list of tenors.
        int count = grid.rows() - headingRow - 1;
        sample = IntStream.range(0, Math.min(SAMPLE, count))
                .map(i -> headingRow + 1 + (count <= SAMPLE ? i : (int) (count * (i * 0.6180339887 % 1))))
                .filter(each -> DateSpelling.isDate(grid.cell(each, dateColumn)))
                .boxed()
                .toList();
        unitColumn = IntStream.range(0, grid.columns())
                .filter(column -> heading(column).matches("(?i).*(unit|enhed|einheit).*")
                        && cells(column).allMatch(cell -> cell.text().matches("(?i)[dwmy]|(day|week|month|year)s?")))
                .findFirst()
                .orElse(-1);
    }

    static Optional<Layout> find(Sheet sheet, CellGrid grid) {
        List<Integer> dateColumns = DateColumns.find(grid);
        if (dateColumns.isEmpty()) {
            return Optional.empty();
        }
        LongTable table = new LongTable(grid, dateColumns.get(0), DateColumns.firstData(grid, dateColumns));
        return table.tenorColumn().flatMap(tenors -> {
            List<Integer> values = table.valueColumns(tenors);
            return values.isEmpty() ? Optional.empty() : Optional.of(table.layout(sheet, tenors, values));
        });
    }

    static boolean isTenorHeading(String heading) {
        return TENOR_HEADING.matcher(heading).matches();
    }

    private String heading(int column) {
        return headingRow < 0 ? "" : grid.cell(headingRow, column).text();
    }

    private Stream<Cell> cells(int column) {
        return sample.stream().map(row -> grid.cell(row, column));
    }

    /** The column that names the most different tenors: with units if any does, and in the fewest letters. */
    private Optional<Integer> tenorColumn() {
        record Candidate(int column, boolean units, long tenors, double letters) {}
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0; column < grid.columns(); column++) {
            boolean numbers = cells(column).allMatch(Numbers::isNumber);
            if (column == dateColumn || (numbers && !isTenorHeading(heading(column)))) {
                continue;
            }
            List<TenorLabel> labels = cells(column)
                    .distinct()
                    .map(cell -> TenorLabel.of(cell.text()))
                    .filter(Objects::nonNull)
                    .toList();
            if (2L * labels.size() >= cells(column).distinct().count()
                    && !labels.isEmpty()
                    && labels.stream().allMatch(TenorLabel::plausible)) {
                candidates.add(new Candidate(
                        column,
                        labels.stream().anyMatch(label -> label.unit() != null),
                        labels.stream()
                                .map(label -> label.in(TenorUnit.YEARS))
                                .distinct()
                                .count(),
                        cells(column)
                                .mapToInt(cell -> cell.text().length())
                                .average()
                                .orElse(0)));
            }
        }
        return candidates.stream()
                .max(Comparator.comparingLong(Candidate::tenors)
                        .thenComparing(Candidate::units)
                        .thenComparingDouble(each -> -each.letters()))
                .map(Candidate::column);
    }

    /** The numeric columns that are headed like yields; failing any, the only one with fractions. Coupons and changes come last. */
    private List<Integer> valueColumns(int tenorColumn) {
        List<Integer> numeric = IntStream.range(0, grid.columns())
                .filter(column -> column != dateColumn
                        && column != tenorColumn
                        && 2 * cells(column).filter(Numbers::isNumber).count()
                                > cells(column)
                                        .filter(cell -> !cell.isMissing())
                                        .count())
                .boxed()
                .toList();
        List<Integer> plain = likeYields(numeric.stream()
                .filter(column -> !CurveWords.isAside(heading(column).replaceFirst("(?i)last.price", "")))
                .toList());
        return plain.isEmpty() ? likeYields(numeric) : plain;
    }

    private List<Integer> likeYields(List<Integer> numeric) {
        List<Integer> named = numeric.stream()
                .filter(column -> VALUE_HEADING.matcher(heading(column)).matches())
                .toList();
        List<Integer> fractions = numeric.stream()
                .filter(column -> grid.columns() == 3 || cells(column).anyMatch(cell -> Numbers.rate(cell) % 1 > 0))
                .toList();
        return !named.isEmpty() ? named : fractions.size() == 1 ? fractions : List.of();
    }

    private Layout layout(Sheet sheet, int tenorColumn, List<Integer> valueColumns) {
        List<Note> notes = new ArrayList<>();
        List<Integer> rows = DateColumns.rows(grid, headingRow, dateColumn, valueColumns, notes);
        List<Integer> keys = keyColumns(rows, tenorColumn, valueColumns);
        Map<List<String>, List<Integer>> series = rows.stream()
                .collect(Collectors.groupingBy(row -> texts(row, keys), LinkedHashMap::new, Collectors.toList()));
        if (series.size() > 10 * Limits.TENORS) {
            throw Limits.exceeded(grid.source(), "series", 10 * Limits.TENORS);
        }
        Map<Integer, String> faults = new HashMap<>();
        for (int row : sheet.name() == null && headingRow >= 0 ? rows : List.<Integer>of()) {
            if (Numbers.isNumber(sheet.cell(row, sheet.fields(headingRow)))) {
                faults.put(row, grid.place(row) + ": the row has more values than there are headings");
            }
        }
        List<Track> tracks = new ArrayList<>();
        Set<String> leftOut = new LinkedHashSet<>();
        series.forEach((key, own) -> {
            TenorLabel label = TenorLabel.of(key.get(0));
            if (label == null) {
                leftOut.add("'" + key.get(0) + "' (from " + grid.rowName(own.get(0)) + ")");
                return;
            }
            Track.DatedRows dated = new Track.DatedRows(grid, dateColumn, own, faults);
            for (int column : valueColumns) {
                String curve = String.join(" ", key.subList(1, key.size())) + " " + label.stem() + " "
                        + (valueColumns.size() > 1 ? heading(column) : "");
                tracks.add(new Track(
                        label.withUnitOf(heading(tenorColumn)),
                        curve.strip().toLowerCase(Locale.ROOT),
                        key.get(0),
                        heading(column) + "\n" + grid.text(own.get(0)),
                        dated,
                        column));
            }
        });
        if (!leftOut.isEmpty()) {
            notes.add(Note.of("Rows left out, because they name no tenor: " + Words.list(leftOut) + "."));
        }
        noteUnused(keys, valueColumns, notes);
        return new Layout(
                sheet,
                Shape.LONG,
                headingRow < 0 ? 0 : sheet.number(headingRow),
                tracks,
                IntStream.range(0, Math.max(0, headingRow)).mapToObj(grid::text).toList(),
                notes);
    }

    private void noteUnused(List<Integer> keys, List<Integer> valueColumns, List<Note> notes) {
        List<String> unused = IntStream.range(0, grid.columns())
                .filter(column -> column != dateColumn
                        && column != unitColumn
                        && !keys.contains(column)
                        && !valueColumns.contains(column)
                        && !heading(column).isEmpty())
                .mapToObj(column -> grid.cell(headingRow, column).quoted())
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Note.of("Columns not used: " + Words.list(unused) + "."));
        }
    }

    /** The tenor's column, and then each text column that parts rows with the same date and tenor. */
    private List<Integer> keyColumns(List<Integer> rows, int tenorColumn, List<Integer> valueColumns) {
        List<Integer> keys = new ArrayList<>(List.of(dateColumn, tenorColumn));
        long distinct = distinct(rows, keys);
        List<Integer> candidates = IntStream.range(0, grid.columns())
                .filter(column -> !keys.contains(column)
                        && !valueColumns.contains(column)
                        && cells(column).noneMatch(cell -> Numbers.isNumber(cell) || DateSpelling.isDate(cell)))
                .filter(column -> cells(column).distinct().count() > 1)
                .boxed()
                .sorted(Comparator.comparingLong(
                        column -> cells(column).distinct().count()))
                .toList();
        for (int i = 0; i < candidates.size() && distinct < rows.size(); i++) {
            keys.add(candidates.get(i));
            long parted = distinct(rows, keys);
            if (parted == distinct) {
                keys.remove(keys.size() - 1);
            }
            distinct = parted;
        }
        return keys.subList(1, keys.size());
    }

    private long distinct(List<Integer> rows, List<Integer> columns) {
        return rows.stream()
                .map(row -> String.join("\t", texts(row, columns)))
                .distinct()
                .count();
    }

    private List<String> texts(int row, List<Integer> columns) {
        return columns.stream()
                .map(column -> grid.cell(row, column))
                .map(cell -> unitColumn >= 0 && Numbers.isNumber(cell) && !DateSpelling.isDate(cell)
                        ? cell.text() + " " + grid.cell(row, unitColumn).text()
                        : cell.text())
                .toList();
    }
}
