package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;

/** A history with one column a bond and dates down the rows. One date of it is turned into a list. */
final class BondColumns {
    private static final int SEARCHED_ROWS = 50;
    private static final Pattern QUOTES = Plain.words(
            "yields?|prices?|rendite\\w*|rendement\\w*|kurse?r?|interest rates|term structure|zinsstruktur\\w*|spot|last update");

    private final Sheet sheet;
    private final int dateColumn;
    private final int start;

    /** The rows above the dates that describe the bonds, each with the heading that it gets in the list. */
    private final Map<Integer, String> described = new LinkedHashMap<>();

    private BondColumns(Sheet sheet, int dateColumn, int start) {
        this.sheet = sheet;
        this.dateColumn = dateColumn;
        this.start = start;
        for (int row = 0; row < start; row++) {
            String label = sheet.cell(row, dateColumn).text();
            long filled = filled(row);
            if (filled > 1 || (filled == 1 && sheet.columns() == dateColumn + 2)) {
                boolean known =
                        !PortfolioField.recognise(List.of(List.of(label))).isEmpty()
                                && !PortfolioField.AS_OF.isNamedBy(label)
                                && !PortfolioField.NOTIONAL.isNamedBy(label);
                described.put(row, known ? label : describe(row));
            }
        }
    }

    /** The list of one date, and what became of the history's own rows. */
    record Turned(Sheet list, Sheet history, int row, List<RowUse> rows) {}

    /** Empty unless the columns are headed by securities with a maturity. */
    static Optional<BondColumns> of(Sheet sheet) {
        return find(sheet).filter(BondColumns::hasMaturities);
    }

    /** Whether it has dates down the rows and numbers beside them. */
    static boolean isHistory(Sheet sheet) {
        return find(sheet).isPresent();
    }

    private static Optional<BondColumns> find(Sheet sheet) {
        for (int row = 1; row < Math.min(SEARCHED_ROWS, sheet.rows()); row++) {
            for (int column = 0; column < Math.min(2, sheet.columns()); column++) {
                if (isDay(sheet.cell(row, column)) && isAmounts(sheet, row, column)) {
                    return Optional.of(new BondColumns(sheet, column, row));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isDay(Cell cell) {
        return Headings.isWhen(cell) && !PositionText.isTerm(cell);
    }

    private static boolean isAmounts(Sheet sheet, int row, int dateColumn) {
        List<Cell> cells = sheet.row(row).stream()
                .skip(dateColumn + 1L)
                .filter(cell -> !cell.isMissing())
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(Numbers::isNumber);
    }

    /** Whether its words say that the numbers are yields or prices. */
    boolean holdsQuotes() {
        return IntStream.range(0, start)
                .anyMatch(row -> QUOTES.matcher(Plain.of(sheet.text(row))).find());
    }

    private long filled(int row) {
        return bonds().filter(column -> !sheet.cell(row, column).isEmpty()).count();
    }

    private IntStream bonds() {
        return IntStream.range(dateColumn + 1, sheet.columns());
    }

    private String describe(int row) {
        if (most(row, Headings::isWhen)) {
            return "Maturity";
        }
        if (most(row, cell -> ColumnContents.isIsin(cell.text()))) {
            return "ISIN";
        }
        if (most(row, Numbers::isPercent)) {
            return "Coupon";
        }
        return most(row, cell -> cell.text().matches("(?s)(?=.*\\p{L}).*\\d.*")) ? "Name" : sheet.rowName(row);
    }

    private boolean most(int row, Predicate<Cell> test) {
        return 2 * bonds().filter(column -> test.test(sheet.cell(row, column))).count() >= Math.max(1, filled(row));
    }

    private boolean hasMaturities() {
        return described.entrySet().stream()
                .anyMatch(entry -> PortfolioField.MATURITY.isNamedBy(entry.getValue())
                        ? most(entry.getKey(), BondColumns::isDay)
                        : most(entry.getKey(), cell -> !Names.dates(cell.text()).isEmpty()));
    }

    /** The list on the last date up to the one that the user chose. */
    Turned turn(String file, PortfolioChoices choices) {
        List<Integer> dated = IntStream.range(start, sheet.rows())
                .filter(row -> isDay(sheet.cell(row, dateColumn)) && filled(row) > 0)
                .boxed()
                .toList();
        List<LocalDate> dates = DateColumn.ofSeries(
                        dated.stream().map(row -> sheet.cell(row, dateColumn)).toList(),
                        i -> sheet.place(dated.get(i)),
                        choices.dateOrder())
                .dates();
        LocalDate latest = Objects.requireNonNullElse(choices.asOf(), LocalDate.MAX);
        LocalDate date = dates.stream()
                .filter(each -> !each.isAfter(latest))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new InputException(sheet.source() + ": the first date is " + Collections.min(dates)
                        + ", which is after " + latest));
        if (dates.indexOf(date) != dates.lastIndexOf(date)) {
            throw new InputException(sheet.place(dated.get(dates.lastIndexOf(date))) + ": " + date
                    + " stands twice; keep one of the rows");
        }
        int chosen = dated.get(dates.indexOf(date));
        Set<Integer> others = Set.copyOf(dated);
        List<RowUse> rows = IntStream.range(0, sheet.rows())
                .filter(row -> row != chosen)
                .mapToObj(row -> described.containsKey(row)
                        ? RowUse.of(sheet, row, RowUse.Use.HEADING, "describes the securities")
                        : others.contains(row)
                                ? RowUse.of(sheet, row, RowUse.Use.LEFT_OUT, "another date than " + date)
                                : RowUse.of(sheet, row, RowUse.Use.TEXT, "no date with amounts"))
                .toList();
        return new Turned(list(file, chosen, date), sheet, chosen, rows);
    }

    private Sheet list(String file, int chosen, LocalDate date) {
        Sheet list = Sheet.rearranged(
                file,
                sheet.name(),
                sheet.separator(),
                number -> number == 0 ? "the headings" : sheet.columnName(number - 1));
        for (int row = 0; row < start; row++) {
            String title =
                    described.containsKey(row) ? sheet.cell(row, dateColumn).text() : sheet.text(row);
            if (!described.containsKey(row) || !title.equals(described.get(row))) {
                list.add(0, List.of(Cell.ofText(title)));
            }
        }
        list.add(
                0,
                Stream.concat(described.values().stream(), Stream.of("Outstanding", "As of"))
                        .map(Cell::ofText)
                        .toList());
        bonds().forEach(column -> {
            List<Cell> cells = new ArrayList<>(described.keySet().stream()
                    .map(row -> sheet.cell(row, column))
                    .toList());
            Cell amount = sheet.cell(chosen, column);
            if (!amount.isMissing() || cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                cells.addAll(List.of(amount.isMissing() ? Cell.ofText("0") : amount, Cell.ofText(date.toString())));
                list.add(column + 1, cells);
            }
        });
        return list;
    }
}
