package org.curvedesk.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Maturity;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/** Reads a portfolio, one position a row, from a text file or workbook. */
public final class PortfolioImporter {
    private static final Pattern TERM = Pattern.compile("(?i)\\d{1,4} ?[DWMY]");

    private final Grid grid;
    private final Map<PortfolioField, Integer> columns;
    private final List<Integer> rows;

    private PortfolioImporter(Grid grid, int headingRow, Map<PortfolioField, Integer> columns) {
        this.grid = grid;
        this.columns = columns;
        rows = IntStream.range(headingRow + 1, grid.rows()).boxed().toList();
    }

    /** Reads the first sheet that has the headings; {@code dateOrder} settles dates that could be either. */
    public static Portfolio read(SourceFile file, @Nullable DateOrder dateOrder, Progress progress) {
        for (Sheet sheet : Sheets.read(file, progress)) {
            for (int row = 0; row < Math.min(50, sheet.rows()); row++) {
                Map<PortfolioField, Integer> columns = new EnumMap<>(PortfolioField.class);
                for (PortfolioField field : PortfolioField.values()) {
                    columns.put(field, field.findIn(sheet.row(row)));
                }
                columns.values().removeIf(column -> column < 0);
                if (Arrays.stream(PortfolioField.values())
                        .allMatch(field -> !field.required() || columns.containsKey(field))) {
                    return new Portfolio(file.name(), new PortfolioImporter(sheet, row, columns).positions(dateOrder));
                }
            }
        }
        throw new InputException(
                file.name()
                        + ": no row has the headings notional and maturity; a portfolio has the columns id, type, notional, coupon and maturity");
    }

    private List<Position> positions(@Nullable DateOrder dateOrder) {
        if (rows.isEmpty()) {
            throw new InputException(grid.source() + ": there are headings but no positions");
        }
        List<Integer> dated = rows.stream()
                .filter(row ->
                        !TERM.matcher(cell(row, PortfolioField.MATURITY).text()).matches())
                .toList();
        List<LocalDate> dates = DateColumn.ofMaturities(
                        dated.stream()
                                .map(row -> cell(row, PortfolioField.MATURITY))
                                .toList(),
                        i -> grid.place(dated.get(i)),
                        dateOrder)
                .dates();
        Character mark = Numbers.decimalMark(rows.stream()
                .flatMap(row -> Stream.of(cell(row, PortfolioField.NOTIONAL), cell(row, PortfolioField.COUPON)))
                .toList());
        List<Position> positions = new ArrayList<>();
        for (int row : rows) {
            try {
                Maturity maturity = dated.contains(row)
                        ? new Maturity.On(dates.get(dated.indexOf(row)))
                        : new Maturity.After(
                                Tenor.parse(cell(row, PortfolioField.MATURITY).text()));
                Cell id = cell(row, PortfolioField.ID);
                Double coupon = rate(row, PortfolioField.COUPON);
                Double frequency = rate(row, PortfolioField.FREQUENCY);
                positions.add(new Position(
                        id.isEmpty() ? grid.rowName(row) : id.text(),
                        type(row),
                        notional(row, mark),
                        coupon == null ? null : coupon / 100,
                        maturity,
                        frequency == null ? 1 : frequency.intValue(),
                        grid.place(row)));
            } catch (InputException e) {
                throw e.at(grid.place(row));
            }
        }
        return positions;
    }

    private InstrumentType type(int row) {
        Cell cell = cell(row, PortfolioField.TYPE);
        return switch (cell.text().toLowerCase(Locale.ROOT)) {
            case "bill", "t-bill", "treasury bill" -> InstrumentType.BILL;
            case "fixed", "bond", "bullet", "conventional" -> InstrumentType.FIXED;
            default -> throw new InputException("the type " + cell.quoted() + " is unknown; use bill or fixed");
        };
    }

    private double notional(int row, @Nullable Character mark) {
        Cell cell = cell(row, PortfolioField.NOTIONAL);
        double[] readings = (mark == null ? Stream.of('.', ',') : Stream.of(mark))
                .mapToDouble(each -> Numbers.amount(cell, each))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        if (readings.length == 0) {
            throw new InputException("the notional " + cell.quoted() + " is not a number");
        }
        if (readings.length > 1) {
            throw new InputException("the mark in the notional " + cell.quoted()
                    + " can be a decimal mark or group thousands; write it without grouping, or with four decimals");
        }
        return readings[0];
    }

    private @Nullable Double rate(int row, PortfolioField field) {
        Cell cell = cell(row, field);
        if (cell.isMissing()) {
            return null;
        }
        double value = Numbers.rate(cell);
        if (Double.isNaN(value)) {
            throw new InputException("the " + Words.of(field) + " " + cell.quoted() + " is not a number");
        }
        return value;
    }

    private Cell cell(int row, PortfolioField field) {
        Integer column = columns.get(field);
        return column == null ? Cell.EMPTY : grid.cell(row, column);
    }
}
