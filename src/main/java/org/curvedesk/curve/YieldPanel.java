package org.curvedesk.curve;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/** Yields as decimals, by ascending date and tenor. An empty cell is NaN; no date and no tenor is wholly empty. */
public final class YieldPanel {
    private final List<LocalDate> dates;
    private final List<Tenor> tenors;
    private final double[] cells;

    private YieldPanel(List<LocalDate> dates, List<Tenor> tenors, double[] cells) {
        this.dates = dates;
        this.tenors = tenors;
        this.cells = cells;
    }

    /** A panel of one row a date, less the dates and tenors that have no value at all. */
    public static YieldPanel of(List<LocalDate> dates, List<Tenor> tenors, double[][] rows) {
        requireAscending(dates);
        requireAscending(tenors);
        int[] keptDates = IntStream.range(0, rows.length)
                .filter(date -> Arrays.stream(rows[date]).anyMatch(value -> !Double.isNaN(value)))
                .toArray();
        int[] keptTenors = IntStream.range(0, tenors.size())
                .filter(tenor -> Arrays.stream(rows).anyMatch(row -> !Double.isNaN(row[tenor])))
                .toArray();
        if (keptDates.length == 0) {
            throw new InputException("there are no yields for the chosen dates and tenors");
        }
        double[] cells = new double[keptDates.length * keptTenors.length];
        Arrays.setAll(cells, i -> rows[keptDates[i / keptTenors.length]][keptTenors[i % keptTenors.length]]);
        return new YieldPanel(
                Arrays.stream(keptDates).mapToObj(dates::get).toList(),
                Arrays.stream(keptTenors).mapToObj(tenors::get).toList(),
                cells);
    }

    private static <T extends Comparable<? super T>> void requireAscending(List<T> values) {
        for (int i = 1; i < values.size(); i++) {
            if (values.get(i - 1).compareTo(values.get(i)) >= 0) {
                throw new IllegalArgumentException("Not ascending at " + values.get(i));
            }
        }
    }

    public List<LocalDate> dates() {
        return dates;
    }

    public List<Tenor> tenors() {
        return tenors;
    }

    /** The number of dates. */
    public int size() {
        return dates.size();
    }

    public LocalDate firstDate() {
        return dates.get(0);
    }

    public LocalDate lastDate() {
        return dates.get(size() - 1);
    }

    public Tenor longestTenor() {
        return tenors.get(tenors.size() - 1);
    }

    /** The tenor nearest to this many years. */
    public Tenor nearestTenor(double years) {
        return Collections.min(tenors, Comparator.comparingDouble(tenor -> Math.abs(tenor.years() - years)));
    }

    /** The tenor to show when none is chosen: ten years, or the nearest to it. */
    public Tenor benchmarkTenor() {
        return nearestTenor(10);
    }

    public double get(int date, int tenor) {
        return cells[date * tenors.size() + tenor];
    }

    public double[] row(int date) {
        return Arrays.copyOfRange(cells, date * tenors.size(), (date + 1) * tenors.size());
    }

    public double[] column(int tenor) {
        return IntStream.range(0, size()).mapToDouble(date -> get(date, tenor)).toArray();
    }

    public YieldCurve curve(int date) {
        return YieldCurve.of(Tenor.inYears(tenors), row(date));
    }

    /** Every yield that is not empty. */
    public DoubleStream values() {
        return Arrays.stream(cells).filter(value -> !Double.isNaN(value));
    }

    /** The index of the date nearest to {@code date}. */
    public int nearest(LocalDate date) {
        int found = Collections.binarySearch(dates, date);
        if (found >= 0) {
            return found;
        }
        int after = Math.min(-found - 1, size() - 1);
        int before = Math.max(0, -found - 2);
        long day = date.toEpochDay();
        return day - dates.get(before).toEpochDay() <= dates.get(after).toEpochDay() - day ? before : after;
    }

    /** The longest period of which no two dates share one. */
    public Frequency frequency() {
        return Stream.of(Frequency.MONTHLY, Frequency.WEEKLY)
                .filter(frequency -> IntStream.range(1, size())
                        .allMatch(date -> frequency.period(dates.get(date)) != frequency.period(dates.get(date - 1))))
                .findFirst()
                .orElse(Frequency.DAILY);
    }

    /** Years from each date's predecessor to it: whole months in a monthly panel, else days. The first is 0. */
    public double[] steps() {
        boolean monthly = frequency() == Frequency.MONTHLY;
        Frequency unit = monthly ? Frequency.MONTHLY : Frequency.DAILY;
        double[] steps = new double[size()];
        for (int date = 1; date < steps.length; date++) {
            steps[date] = (unit.period(dates.get(date)) - unit.period(dates.get(date - 1)))
                    / (monthly ? 12 : Tenor.DAYS_A_YEAR);
        }
        return steps;
    }

    /** For each date, the index of the one this many years before it, to within four days; −1 where there is none. */
    public int[] earlier(double years) {
        double[] times = steps();
        for (int date = 1; date < times.length; date++) {
            times[date] += times[date - 1];
        }
        return IntStream.range(0, size())
                .map(date -> {
                    double wanted = times[date] - years;
                    int found = Arrays.binarySearch(times, wanted);
                    int after = Math.min(found >= 0 ? found : -found - 1, date - 1);
                    int nearest = after > 0 && wanted - times[after - 1] <= times[after] - wanted ? after - 1 : after;
                    return nearest >= 0 && Math.abs(times[nearest] - wanted) < 4.01 / Tenor.DAYS_A_YEAR ? nearest : -1;
                })
                .toArray();
    }

    /** How many dates this span of time usually holds; at least one. */
    public int datesIn(Tenor span) {
        return size() < 2
                ? 1
                : (int) Math.max(
                        1,
                        Math.round(span.years()
                                * (size() - 1)
                                / Arrays.stream(steps()).sum()));
    }

    /** The last curve of each day, week or month. */
    public YieldPanel sampled(Frequency frequency) {
        return where(date ->
                date == size() - 1 || frequency.period(dates.get(date)) != frequency.period(dates.get(date + 1)));
    }

    /** The dates from {@code from} to {@code to}, both included. */
    public YieldPanel between(LocalDate from, LocalDate to) {
        IntPredicate inside =
                date -> !dates.get(date).isBefore(from) && !dates.get(date).isAfter(to);
        if (IntStream.range(0, size()).noneMatch(inside)) {
            throw new InputException(
                    "no date lies in the chosen span; the data run from " + firstDate() + " to " + lastDate());
        }
        return where(inside);
    }

    /** Only these tenors, each of which the panel must have. */
    public YieldPanel select(Collection<Tenor> wanted) {
        List<Tenor> chosen = wanted.stream().distinct().sorted().toList();
        for (Tenor tenor : chosen) {
            if (!tenors.contains(tenor)) {
                throw new InputException("there are no " + tenor + " yields; the tenors are " + Words.list(tenors));
            }
        }
        int[] columns = chosen.stream().mapToInt(tenors::indexOf).toArray();
        double[][] rows = new double[size()][];
        Arrays.setAll(
                rows,
                date -> Arrays.stream(columns)
                        .mapToDouble(tenor -> get(date, tenor))
                        .toArray());
        return of(dates, chosen, rows);
    }

    /** With these cells empty, each given as its date's index × the number of tenors + its tenor's index. */
    public YieldPanel without(BitSet emptied) {
        if (emptied.isEmpty()) {
            return this;
        }
        double[][] rows = IntStream.range(0, size()).mapToObj(this::row).toArray(double[][]::new);
        emptied.stream().forEach(cell -> rows[cell / tenors.size()][cell % tenors.size()] = Double.NaN);
        return of(dates, tenors, rows);
    }

    private YieldPanel where(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        if (kept.length == size()) {
            return this;
        }
        return of(
                Arrays.stream(kept).mapToObj(dates::get).toList(),
                tenors,
                Arrays.stream(kept).mapToObj(this::row).toArray(double[][]::new));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YieldPanel panel
                && dates.equals(panel.dates)
                && tenors.equals(panel.tenors)
                && Arrays.equals(cells, panel.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(dates, tenors, Arrays.hashCode(cells));
    }

    @Override
    public String toString() {
        return Words.count(size(), "date") + " from " + firstDate() + " to " + lastDate() + ", "
                + Words.count(tenors.size(), "tenor");
    }
}
