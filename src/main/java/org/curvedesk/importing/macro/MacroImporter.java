package org.curvedesk.importing.macro;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheets;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.Transposed;
import org.curvedesk.macro.MacroHistory;
import org.curvedesk.macro.MacroSeries;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Reads a macro history: series in columns or in rows, by month, quarter or year, for one country or several. */
public final class MacroImporter {
    private static final int SEARCHED_ROWS = 50;
    private static final Pattern YEAR = Pattern.compile("(1[89]|20)\\d\\d(\\.0)?");
    private static final Pattern COUNTRY =
            Pattern.compile("country( code| name)?|economy|geo|iso3?|ref area|land|pays");
    private static final Pattern DATE =
            Pattern.compile("(observation )?date|year|quarter|month|(time )?period|time|datum|dato|fecha");
    /** A rate of change, where a level is needed. */
    private static final Pattern CHANGE = Pattern.compile(".*\\b(growth|change|inflation|yoy|qoq|y y)\\b.*");

    private static final Map<MacroSeries, Pattern> HEADINGS = new EnumMap<>(Map.of(
            MacroSeries.CPI, Pattern.compile("(cpi\\w*|hicp|rpi|ipc|vpi|consumer prices?|price (index|level))\\b.*"),
            MacroSeries.REAL_GDP,
                    Pattern.compile(
                            "(real ?gdp|rgdp|gdpc1|real gross domestic product|(gdp|gross domestic product) (real|volume|(at |in )?constant|chained))\\b.*"),
            MacroSeries.SHORT_RATE,
                    Pattern.compile(
                            "(short( term)?( interest)? ?rate|(policy|interest|money market|bill) rate|(treasury |t ?)bills?|3 ?m(onths?)?|tb3ms)\\b.*"),
            MacroSeries.PRIMARY_DEFICIT, Pattern.compile("primary ?(deficit|balance|surplus)\\b.*"),
            MacroSeries.REAL_FX, Pattern.compile("(real ?fx|real (effective )?exchange rate|reer|rer)\\b.*")));
    /** Rates that all lie below this are decimals, unless the file says percent. */
    private static final double DECIMALS = 0.25;
    /** The most that a level can plausibly grow by from one row to the next. */
    private static final double JUMP = 3;

    private final CellGrid grid;
    private final int heading;
    private final Map<MacroSeries, Integer> columns;
    private final List<String> notes = new ArrayList<>();

    private MacroImporter(CellGrid grid, int heading) {
        this.grid = grid;
        this.heading = heading;
        columns = new EnumMap<>(MacroSeries.class);
        HEADINGS.forEach((series, words) -> column(words.asMatchPredicate()
                        .and(label ->
                                !series.isLevel() || !CHANGE.matcher(label).matches()))
                .ifPresent(column -> columns.put(series, column)));
    }

    /** From the sheet and row that name most of the series. */
    public static MacroHistory read(SourceFile file, @Nullable DateOrder order, Progress progress) {
        MacroImporter best = Sheets.read(file, progress).stream()
                .<CellGrid>flatMap(sheet -> Stream.of(sheet, new Transposed(sheet)))
                .flatMap(grid -> IntStream.range(0, Math.min(SEARCHED_ROWS, grid.rows()))
                        .mapToObj(row -> new MacroImporter(grid, row)))
                .max(Comparator.comparingInt(each -> each.columns.size()))
                .orElseThrow();
        List<String> lacking = Stream.of(MacroSeries.values())
                .filter(series -> series.isRequired() && !best.columns.containsKey(series))
                .map(MacroSeries::heading)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException(
                    best.grid.source() + ": no column is known to hold " + Words.list(lacking)
                            + ". A macro history has date, cpi and real_gdp (as levels, not rates of change) and short_rate, and may have primary_deficit and real_fx");
        }
        return best.history(file.name(), order);
    }

    private String label(int column) {
        return grid.cell(heading, column)
                .brief()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }

    private OptionalInt column(Predicate<String> test) {
        return IntStream.range(0, grid.columns())
                .filter(column -> test.test(label(column)))
                .findFirst();
    }

    private MacroHistory history(String name, @Nullable DateOrder order) {
        List<Integer> filled = IntStream.range(heading + 1, grid.rows())
                .filter(row -> columns.values().stream().anyMatch(column -> Numbers.isNumber(grid.cell(row, column))))
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw new InputException(grid.source() + ": there are headings but no figures");
        }
        List<LocalDate> dates = dates(filled, order);
        Map<MacroSeries, double[]> values = new EnumMap<>(MacroSeries.class);
        columns.forEach((series, column) -> values.put(series, values(series, column, filled)));
        OptionalInt country = column(COUNTRY.asMatchPredicate());
        Map<String, SortedMap<LocalDate, Integer>> countries = new LinkedHashMap<>();
        for (int i = 0; i < filled.size(); i++) {
            String whose = country.isPresent()
                    ? grid.cell(filled.get(i), country.getAsInt()).text()
                    : "";
            if (countries.computeIfAbsent(whose, key -> new TreeMap<>()).put(dates.get(i), i) != null) {
                throw new InputException(grid.place(filled.get(i)) + ": " + dates.get(i)
                        + " stands twice; keep one of the rows, or add a column named country");
            }
        }
        countries
                .values()
                .forEach(rows -> values.forEach((series, each) -> requireSteady(series, each, rows.values(), filled)));
        boolean annual = countries.values().stream()
                .allMatch(rows -> rows.keySet().stream()
                                .map(LocalDate::getYear)
                                .distinct()
                                .count()
                        == rows.size());
        return new MacroHistory(
                name,
                annual ? 1 : 4,
                countries.values().stream()
                        .map(rows -> byPeriod(rows, values, annual))
                        .toList(),
                List.copyOf(notes));
    }

    private List<LocalDate> dates(List<Integer> rows, @Nullable DateOrder order) {
        Predicate<Cell> isYear = cell -> YEAR.matcher(cell.text()).matches();
        int last = rows.get(rows.size() - 1);
        int column = IntStream.range(0, grid.columns())
                .filter(each -> !columns.containsValue(each)
                        && (DateSpelling.isDate(grid.cell(last, each)) || isYear.test(grid.cell(last, each))))
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                each -> DATE.matcher(label(each)).matches())
                        .thenComparing(each -> !isYear.test(grid.cell(last, each))))
                .orElseThrow(() -> new InputException(
                        grid.place(last) + ": there is no date, such as 2019-12-31, 2019Q4 or 2019"));
        OptionalInt quarter = column(label -> label.matches("quarter|qtr|q"));
        List<Cell> cells = rows.stream()
                .map(row -> {
                    Cell cell = grid.cell(row, column);
                    String part = quarter.isPresent()
                            ? grid.cell(row, quarter.getAsInt()).text().replaceAll("(?i)^q|\\.0$", "")
                            : "4";
                    return isYear.test(cell) ? Cell.ofText(cell.text().substring(0, 4) + "Q" + part) : cell;
                })
                .toList();
        return DateColumn.ofSeries(cells, i -> grid.place(rows.get(i)), order).dates();
    }

    private double[] values(MacroSeries series, int column, List<Integer> rows) {
        List<Cell> cells = rows.stream().map(row -> grid.cell(row, column)).toList();
        char mark = Objects.requireNonNullElse(Numbers.decimalMark(cells), '.');
        double[] values = cells.stream()
                .mapToDouble(cell -> series.isLevel() ? Numbers.amount(cell, mark) : Numbers.rate(cell))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            boolean sound = series.isLevel()
                    ? values[i] > 0 && Double.isFinite(values[i])
                    : Math.abs(values[i]) < (series == MacroSeries.SHORT_RATE ? 200 : 60);
            if (!sound && !cells.get(i).isMissing()) {
                throw new InputException(grid.place(rows.get(i)) + ": the " + series.heading() + " "
                        + cells.get(i).quoted() + " is not "
                        + (series.isLevel()
                                ? "a level above zero"
                                : series == MacroSeries.SHORT_RATE ? "a rate in percent" : "a percent of GDP")
                        + "; mend or empty the cell");
            }
        }
        if (series.isLevel()) {
            return values;
        }
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        boolean decimals = largest > 0
                && largest < DECIMALS
                && cells.stream().noneMatch(Numbers::isPercent)
                && !grid.cell(heading, column).text().matches("(?is).*(%|percent|pct).*");
        if (decimals) {
            notes.add("The " + series.heading() + " is read as decimals; if it is in percent, put % in its heading.");
        }
        return MathArrays.scale(
                (label(column).matches("primary ?(balance|surplus).*") ? -1 : 1) * (decimals ? 1 : 0.01), values);
    }

    private void requireSteady(MacroSeries series, double[] values, Collection<Integer> inOrder, List<Integer> rows) {
        double before = Double.NaN;
        for (int i : inOrder) {
            if (series.isLevel() && Math.abs(Math.log(values[i] / before)) > Math.log(JUMP)) {
                throw new InputException(grid.place(rows.get(i)) + ": the " + series.heading() + " jumps from "
                        + Words.number(before) + " to " + Words.number(values[i])
                        + "; give a level on one base, not a rate of change");
            }
            before = values[i];
        }
    }

    /** Each period's mean, so that monthly series may stand beside quarterly ones. */
    private static SortedMap<Integer, Map<MacroSeries, Double>> byPeriod(
            SortedMap<LocalDate, Integer> rows, Map<MacroSeries, double[]> values, boolean annual) {
        SortedMap<Integer, Map<MacroSeries, Double>> periods = new TreeMap<>();
        values.forEach((series, each) -> rows.entrySet().stream()
                .filter(row -> !Double.isNaN(each[row.getValue()]))
                .collect(Collectors.groupingBy(
                        row -> annual
                                ? row.getKey().getYear()
                                : 4 * row.getKey().getYear() + (row.getKey().getMonthValue() - 1) / 3,
                        Collectors.averagingDouble(row -> each[row.getValue()])))
                .forEach((period, mean) -> periods.computeIfAbsent(period, key -> new EnumMap<>(MacroSeries.class))
                        .put(series, mean)));
        return periods;
    }
}
