package org.curvedesk.importing.cells;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates, all read in one order.
 *
 * @param order null if the spelling shows its own order
 * @param guessed whether another order would have given other valid dates
 */
public record DateColumn(List<LocalDate> dates, @Nullable DateOrder order, boolean guessed) {
    /** The longest gap, in median gaps, of a series that is evenly spaced: a long weekend in daily data. */
    private static final int EVEN_GAPS = 6;

    /** The dates of a time series. Where several orders are valid, one that alone gives an even series is taken. */
    public static DateColumn ofSeries(List<Cell> cells, IntFunction<String> place, @Nullable DateOrder chosen) {
        int latestYear = Year.now(ZoneOffset.UTC).getValue() + 1;
        List<DateColumn> valid =
                valid(cells, place, chosen == null ? List.of(DateOrder.values()) : List.of(chosen), latestYear);
        if (valid.size() == 1) {
            return valid.get(0);
        }
        List<DateColumn> likely =
                narrow(narrow(narrow(valid, DateColumn::sorted), DateColumn::even), column -> column.medianGap() < 300);
        DateColumn found = only(likely, cells, place);
        // That 31/01/20 is not the year 2031 goes without saying.
        return new DateColumn(
                found.dates,
                found.order,
                found.order == DateOrder.YMD
                        || valid.stream()
                                        .filter(column -> column.order != DateOrder.YMD)
                                        .count()
                                > 1);
    }

    /** Future dates in no pattern; {@code preferred} settles a tie. */
    public static DateColumn ofMaturities(List<Cell> cells, IntFunction<String> place, @Nullable DateOrder preferred) {
        List<DateColumn> valid =
                narrow(valid(cells, place, List.of(DateOrder.values()), 2099), column -> column.order == preferred);
        return only(narrow(valid, column -> column.order != DateOrder.YMD), cells, place);
    }

    /** The different readings under which every cell is a date. */
    private static List<DateColumn> valid(
            List<Cell> cells, IntFunction<String> place, List<DateOrder> orders, int latestYear) {
        List<DateColumn> valid = new ArrayList<>();
        Map<Cell, LocalDate> known = new HashMap<>(); // a long table has each date many times
        int furthest = -1;
        DateOrder best = orders.get(0);
        for (DateOrder order : orders) {
            known.clear();
            List<LocalDate> dates = cells.stream()
                    .map(cell -> known.computeIfAbsent(cell, each -> DateSpelling.read(each, order, latestYear)))
                    .takeWhile(Objects::nonNull)
                    .toList();
            if (dates.size() == cells.size()) {
                valid.add(new DateColumn(dates, order, false));
            } else if (dates.size() > furthest) {
                furthest = dates.size();
                best = order;
            }
        }
        if (valid.isEmpty()) {
            Cell bad = cells.get(furthest);
            String how = DateSpelling.isDate(bad) ? " when the dates are read " + best.description() : "";
            throw new InputException(place.apply(furthest) + ": " + bad.quoted() + " is not a date" + how);
        }
        boolean alike = valid.size() > 1
                && valid.stream().map(DateColumn::dates).distinct().count() == 1;
        return alike ? List.of(new DateColumn(valid.get(0).dates, null, false)) : valid;
    }

    private static List<DateColumn> narrow(List<DateColumn> candidates, Predicate<DateColumn> test) {
        List<DateColumn> passed = candidates.stream().filter(test).toList();
        return passed.isEmpty() ? candidates : passed;
    }

    private static DateColumn only(List<DateColumn> candidates, List<Cell> cells, IntFunction<String> place) {
        DateColumn first = candidates.get(0);
        for (DateColumn other : candidates) {
            for (int i = 0; i < cells.size(); i++) {
                if (!first.dates.get(i).equals(other.dates.get(i))) {
                    throw new Undecided(
                            Words.format(
                                    "%s: %s can be %s or %s, and the other dates do not tell",
                                    place.apply(i), cells.get(i).quoted(), first.dates.get(i), other.dates.get(i)),
                            Choice.DATE_ORDER);
                }
            }
        }
        return first;
    }

    private boolean sorted() {
        long[] days = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
        return IntStream.range(1, days.length).allMatch(i -> days[i] >= days[i - 1])
                || IntStream.range(1, days.length).allMatch(i -> days[i] <= days[i - 1]);
    }

    private boolean even() {
        return Arrays.stream(gaps()).max().orElse(0) <= EVEN_GAPS * medianGap();
    }

    private long medianGap() {
        long[] gaps = gaps();
        return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    }

    private long[] gaps() {
        long[] days = dates.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, days.length)
                .mapToLong(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
    }
}
