package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.Maturity;
import org.jspecify.annotations.Nullable;

/** Reads a list's amounts with one decimal mark, and its dates in one order. */
final class Figures {
    private final @Nullable Character mark;
    private final List<DateOrder> orders;

    Figures(List<ListEntry> entries, @Nullable DateOrder chosen) {
        mark = decimalMark(entries);
        List<DateOrder> valid = List.of(DateOrder.values());
        for (PortfolioField field : List.of(PortfolioField.MATURITY, PortfolioField.ISSUE_DATE, PortfolioField.AS_OF)) {
            List<Cell> dates = entries.stream()
                    .map(entry -> field == PortfolioField.MATURITY ? entry.maturity() : entry.cell(field))
                    .filter(DateSpelling::isDate)
                    .toList();
            valid = narrow(
                    valid, order -> dates.stream().allMatch(cell -> DateSpelling.read(cell, order, 2099) != null));
            valid = narrow(valid, order -> order == chosen);
        }
        orders = narrow(valid, order -> order != DateOrder.YMD);
    }

    private static List<DateOrder> narrow(List<DateOrder> orders, Predicate<DateOrder> test) {
        List<DateOrder> passed = orders.stream().filter(test).toList();
        return passed.isEmpty() ? orders : passed;
    }

    /** What the amounts show; else what the rates show, which are never grouped; else a point between commas. */
    private static @Nullable Character decimalMark(List<ListEntry> entries) {
        List<Cell> amounts = entries.stream()
                .flatMap(entry -> Stream.of(
                        entry.amount(), entry.cell(PortfolioField.INDEXED_AMOUNT), entry.cell(PortfolioField.UPLIFT)))
                .map(UnitWords::bare)
                .toList();
        Character shown = Numbers.decimalMark(amounts);
        if (shown != null) {
            return shown;
        }
        String rates = entries.stream()
                .flatMap(entry -> Stream.of(
                        entry.heading().has(PortfolioField.COUPON)
                                ? entry.cell(PortfolioField.COUPON)
                                : Names.coupon(entry.name()),
                        entry.cell(PortfolioField.PRICE),
                        entry.cell(PortfolioField.SPREAD)))
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && Numbers.isNumber(cell))
                .map(Cell::text)
                .collect(Collectors.joining());
        if (rates.contains(".") != rates.contains(",")) {
            return rates.contains(".") ? '.' : ',';
        }
        boolean unquoted = entries.get(0).sheet().separator() == ','
                && amounts.stream().noneMatch(cell -> cell.text().contains(","));
        return unquoted ? (Character) '.' : null;
    }

    double amount(ListEntry entry, Cell cell) {
        try {
            return PositionText.amount(cell, mark);
        } catch (InputException e) {
            throw e.at(entry.place());
        }
    }

    /** Zero for an empty cell. */
    double amountOrZero(ListEntry entry, Cell cell) {
        return cell.isMissing() ? 0 : amount(entry, cell);
    }

    /** NaN if the cell is no amount. */
    double number(Cell cell) {
        double value = Numbers.amount(UnitWords.bare(cell), mark == null ? '.' : mark);
        return Double.isNaN(value) ? Numbers.amount(cell, Objects.equals(mark, ',') ? '.' : ',') : value;
    }

    /** The date or term that a position must have. */
    Maturity when(ListEntry entry, Cell cell, String what) {
        if (PositionText.isTerm(cell)) {
            try {
                return PositionText.term(cell);
            } catch (InputException e) {
                throw e.at(entry.place() + ", " + what);
            }
        }
        Optional<LocalDate> date = date(cell, 2099);
        if (date.isEmpty() && orders.size() == 1 && DateSpelling.isDate(cell)) {
            throw new InputException(entry.place() + ", " + what + ": " + cell.quoted()
                    + " is not a date when the dates are read " + orders.get(0).description());
        }
        // On its own the cell is refused, or asked about.
        return new Maturity.On(date.orElseGet(
                () -> DateColumn.ofMaturities(List.of(cell), index -> entry.place() + ", " + what, null)
                        .dates()
                        .get(0)));
    }

    /** Empty if the cell is no date, or can be two. Two digits are a year up to {@code latestYear}. */
    Optional<LocalDate> date(Cell cell, int latestYear) {
        List<LocalDate> readings = orders.stream()
                .map(order -> DateSpelling.read(cell, order, latestYear))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** A date that has passed, or soon will. */
    Optional<LocalDate> past(Cell cell) {
        return date(cell, Year.now(ZoneOffset.UTC).getValue() + 1);
    }
}
