package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.DateColumn;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Numbers;
import org.jspecify.annotations.Nullable;

/** The dates of a curve's tracks, all read in one order and from one origin. */
final class TrackDates {
    private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}(\\.\\d+)?");

    /** With fewer dates, their all being weekdays or month ends may be chance. */
    private static final int TELLING = 10;

    /** For each row of a track, its place in {@link #read}; −1 if it is skipped. */
    private final IdentityHashMap<Track.DatedRows, int[]> places = new IdentityHashMap<>();

    private final List<Cell> cells = new ArrayList<>();
    private final DateColumn read;

    TrackDates(Curve curve, ImportOptions options, SkippedCells skipped, List<Note> notes) {
        curve.tracks().forEach(track -> places.computeIfAbsent(track.dated(), dated -> gather(dated, skipped)));
        DateOrigin origin = Objects.requireNonNullElse(
                options.dateOrigin(), curve.layout().sheet().origin());
        boolean numbers = !cells.isEmpty() && isNumber(cells.get(0));
        read = DateColumn.ofSeries(
                origin == DateOrigin.EXCEL || origin == DateOrigin.MATLAB
                        ? cells
                        : cells.stream()
                                .map(cell -> isNumber(cell) ? SheetViews.date(cell, origin) : cell)
                                .toList(),
                this::place,
                options.dateOrder());
        if (numbers) {
            DateOrigin used = origin == DateOrigin.MATLAB ? DateOrigin.EXCEL : origin;
            notes.add(SheetViews.note(cells.get(0), used, options));
            if (options.dateOrigin() == null && fitStataBetter()) {
                notes.add(new Note(
                        "The dates fall on business days or month ends only if they are counted as in Stata or SAS, so that "
                                + cells.get(0).text() + " is "
                                + SheetViews.date(cells.get(0), DateOrigin.STATA)
                                        .text() + ".",
                        Choice.DATE_ORIGIN,
                        true));
            }
        }
        if (read.guessed() && read.order() != null) {
            notes.add(new Note(
                    "The dates are read " + read.order().description() + ", which alone spaces them evenly.",
                    Choice.DATE_ORDER));
        }
    }

    private int[] gather(Track.DatedRows dated, SkippedCells skipped) {
        int[] own = new int[dated.rows().size()];
        Cell known = null;
        for (int i = 0; i < own.length; i++) {
            int row = dated.rows().get(i);
            Cell cell = dated.grid().cell(row, dated.column());
            String fault = dated.faults().get(row);
            own[i] = -1;
            if (fault != null) {
                skipped.add(() -> fault);
            } else if (!cell.equals(known) && !DateSpelling.isDate(cell)) {
                skipped.add(() -> dated.grid().place(row, dated.column()) + ": " + cell.quoted() + " is not a date");
            } else {
                own[i] = cells.size();
                cells.add(cell);
                known = cell;
            }
        }
        return own;
    }

    private String place(int index) {
        return places.entrySet().stream()
                .flatMap(entry -> IntStream.range(0, entry.getValue().length)
                        .filter(i -> entry.getValue()[i] == index)
                        .mapToObj(i -> entry.getKey()
                                .grid()
                                .place(
                                        entry.getKey().rows().get(i),
                                        entry.getKey().column())))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isNumber(Cell cell) {
        return DAY_NUMBER.matcher(cell.text()).matches();
    }

    private boolean fitStataBetter() {
        List<LocalDate> other = cells.stream()
                .filter(TrackDates::isNumber)
                .distinct()
                .map(cell -> DateOrigin.STATA.date(Numbers.rate(cell)))
                .toList();
        return other.size() >= TELLING
                && Collections.max(other).getYear() <= Year.now(ZoneOffset.UTC).getValue()
                && areUsual(other)
                && !areUsual(read.dates());
    }

    private static boolean areUsual(List<LocalDate> dates) {
        return dates.stream().allMatch(date -> date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())
                || dates.stream().allMatch(date -> date.getDayOfMonth() == 1);
    }

    /** Null if the spelling shows it. */
    @Nullable
    DateOrder order() {
        return read.order();
    }

    /** Every date, perhaps more than once. */
    List<LocalDate> all() {
        return read.dates();
    }

    /** The date of each of a track's values; null in a row that is skipped. */
    IntFunction<@Nullable LocalDate> of(Track track) {
        int[] own = requireNonNull(places.get(track.dated()));
        return index -> own[index] < 0 ? null : read.dates().get(own[index]);
    }
}
