package org.curvedesk.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Bootstrap;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Progress;

/** Reads a table of dates by tenors from a text file or workbook. */
public final class YieldImporter {
    /** Yields beyond these, as decimals, are taken for a mistake of units or a code for a missing value. */
    private static final double LOWEST = -0.2;

    private static final double HIGHEST = 3;

    private YieldImporter() {}

    public static ImportedYields read(SourceFile file, ImportOptions options, Progress progress) {
        progress.report(0, "Reading " + file.name());
        List<Sheet> sheets = Sheets.read(file, progress);
        List<String> notes = new ArrayList<>();
        WideTable table = options.sheet() != null
                ? WideTable.find(Sheets.named(sheets, options.sheet(), file.name()))
                : firstTable(sheets, notes);
        Grid grid = table.grid();
        List<Integer> rows = table.dataRows(notes);
        table.checkColumns(rows, notes);
        DateColumn dates = DateColumn.ofSeries(
                rows.stream().map(row -> grid.cell(row, table.dateColumn())).toList(),
                i -> grid.place(rows.get(i), table.dateColumn()),
                options.dateOrder());
        if (dates.guessed() && dates.order() != null) {
            notes.add("The dates are read " + dates.order().description() + ", which alone spaces them evenly.");
        }
        progress.report(0.6, "Reading " + file.name());
        Conventions conventions = Conventions.of(options, table.words(), sizes(table, rows), notes);
        SortedMap<LocalDate, Integer> byDate = distinct(table, rows, dates.dates(), conventions.units(), notes);
        double[][] values = byDate.values().stream()
                .map(row -> yields(table, row, conventions.units()))
                .toArray(double[][]::new);
        try {
            YieldPanel quotes = YieldPanel.of(
                    List.copyOf(byDate.keySet()), List.copyOf(table.columns().keySet()), values);
            List<Tenor> empty = table.columns().keySet().stream()
                    .filter(tenor -> !quotes.tenors().contains(tenor))
                    .toList();
            if (!empty.isEmpty()) {
                notes.add("Tenors left out, because they have no values: " + Words.list(empty) + ".");
            }
            YieldPanel zeroRates = Bootstrap.zeroRates(quotes, conventions.quotes(), conventions.compounding());
            return new ImportedYields(grid.source(), conventions, quotes, zeroRates, List.copyOf(notes));
        } catch (InputException e) {
            throw e.at(grid.source());
        }
    }

    private static WideTable firstTable(List<Sheet> sheets, List<String> notes) {
        List<WideTable> tables = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try {
                tables.add(WideTable.find(sheet));
            } catch (InputException e) {
                failures.add(e);
            }
        }
        if (tables.isEmpty()) {
            throw failures.get(0);
        }
        if (tables.size() > 1) {
            notes.add("Several sheets hold yields; the first was read: "
                    + tables.get(0).grid().source() + ".");
        }
        return tables.get(0);
    }

    private static double[] sizes(WideTable table, List<Integer> rows) {
        return rows.stream()
                .flatMap(row -> table.columns().values().stream()
                        .map(column -> table.grid().cell(row, column)))
                .filter(cell -> !Numbers.isPercent(cell))
                .mapToDouble(cell -> Math.abs(Numbers.rate(cell)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** Each date's row. A date may be repeated only with the same yields. */
    private static SortedMap<LocalDate, Integer> distinct(
            WideTable table, List<Integer> rows, List<LocalDate> dates, Units units, List<String> notes) {
        SortedMap<LocalDate, Integer> byDate = new TreeMap<>();
        List<String> repeated = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            Integer earlier = byDate.putIfAbsent(dates.get(i), row);
            if (earlier == null) {
                continue;
            }
            if (!Arrays.equals(yields(table, earlier, units), yields(table, row, units))) {
                throw new InputException(table.grid().place(earlier) + " and "
                        + table.grid().rowName(row) + ": " + dates.get(i) + " has two different curves");
            }
            repeated.add(table.grid().rowName(row));
        }
        if (!repeated.isEmpty()) {
            notes.add("Repeated rows were read once: " + Words.list(repeated) + ".");
        }
        return byDate;
    }

    private static double[] yields(WideTable table, int row, Units units) {
        return table.columns().values().stream()
                .mapToDouble(column -> {
                    Cell cell = table.grid().cell(row, column);
                    double value = (Numbers.isPercent(cell) ? Units.PERCENT : units).toDecimal(Numbers.rate(cell));
                    if (Double.isNaN(value) ? cell.isMissing() : (value > LOWEST && value < HIGHEST)) {
                        return value;
                    }
                    String cause = Double.isNaN(value)
                            ? " is not a number"
                            : " would be a yield of " + Words.percent(value) + "; check the units, or empty the cell";
                    throw new InputException(table.grid().place(row, column) + " ("
                            + table.grid().cell(table.headingRow(), column).text() + "): " + cell.quoted() + cause);
                })
                .toArray();
    }
}
