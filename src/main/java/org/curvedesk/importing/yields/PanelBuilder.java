package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.FalseZeros;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Limits;
import org.curvedesk.importing.cells.Note;
import org.jspecify.annotations.Nullable;

/** Gathers tracks, from one file or several, into a panel. A date and tenor may come twice only with the same yield. */
final class PanelBuilder {
    private final List<Part> parts = new ArrayList<>();
    private final Set<LocalDate> allDates = new HashSet<>();
    private final SortedSet<LocalDate> repeated = new TreeSet<>();
    private final SkippedCells skipped;

    private record Part(Tenor tenor, TrackValues values, Units units, IntFunction<@Nullable LocalDate> dates) {}

    PanelBuilder(SkippedCells skipped) {
        this.skipped = skipped;
    }

    void add(List<Tenor> tenors, List<TrackValues> values, Units units, TrackDates dates) {
        allDates.addAll(dates.all());
        for (int k = 0; k < tenors.size(); k++) {
            parts.add(new Part(tenors.get(k), values.get(k), units, dates.of(values.get(k).track)));
        }
    }

    /** Known once the panel is built. */
    List<LocalDate> repeatedDates() {
        return List.copyOf(repeated);
    }

    YieldPanel build(String source, List<Note> notes) {
        List<LocalDate> dates = allDates.stream().sorted().toList();
        List<Tenor> tenors = parts.stream().map(Part::tenor).distinct().sorted().toList();
        if (tenors.size() > Limits.TENORS) {
            throw Limits.exceeded(source, "tenors", Limits.TENORS);
        }
        if ((long) dates.size() * tenors.size() > Limits.PANEL_CELLS) {
            throw Limits.exceeded(source, "dates × tenors", Limits.PANEL_CELLS);
        }
        double[][] rows = rows(dates, tenors);
        skipped.note().ifPresent(notes::add);
        YieldPanel panel;
        try {
            panel = YieldPanel.of(dates, tenors, rows);
        } catch (InputException e) {
            throw new InputException(
                    source + ": the table has no values" + (skipped.note().isPresent() ? " that can be used" : ""), e);
        }
        List<Tenor> empty =
                tenors.stream().filter(tenor -> !panel.tenors().contains(tenor)).toList();
        if (!empty.isEmpty()) {
            notes.add(Note.of("Tenors left out, because they have no values: " + Words.list(empty) + "."));
        }
        if (!repeated.isEmpty()) {
            notes.add(Note.of(
                    "Dates that stand twice, with no yield in conflict, are read once: " + Words.list(repeated) + "."));
        }
        return withoutFalseZeros(panel, notes);
    }

    private double[][] rows(List<LocalDate> dates, List<Tenor> tenors) {
        Map<LocalDate, Integer> rowOf = new HashMap<>();
        dates.forEach(date -> rowOf.put(date, rowOf.size()));
        double[][] rows = new double[dates.size()][tenors.size()];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        BitSet disputed = new BitSet();
        for (Part part : parts) {
            int column = Collections.binarySearch(tenors, part.tenor());
            BitSet seen = new BitSet();
            for (int i = 0; i < part.values().track.size(); i++) {
                LocalDate date = part.dates().apply(i);
                if (date == null) {
                    continue;
                }
                int index = i;
                int row = requireNonNull(rowOf.get(date));
                double rate = part.values().rate(i, part.units());
                if (Double.isNaN(rate) && part.values().isImpossible(i, part.units())) {
                    skipped.add(() -> part.values().impossible(index, part.units()));
                }
                if (Math.abs(rate - rows[row][column]) > 1e-14) {
                    skipped.add(() -> conflict(part, index, date));
                    disputed.set(row * tenors.size() + column);
                } else if (seen.get(row)) {
                    repeated.add(date);
                }
                seen.set(row);
                rows[row][column] = Double.isNaN(rate) ? rows[row][column] : rate;
            }
        }
        disputed.stream().forEach(cell -> rows[cell / tenors.size()][cell % tenors.size()] = Double.NaN);
        return rows;
    }

    private static YieldPanel withoutFalseZeros(YieldPanel panel, List<Note> notes) {
        BitSet zeros = FalseZeros.in(panel);
        int width = panel.tenors().size();
        if (!zeros.isEmpty()) {
            List<String> places = zeros.stream()
                    .map(cell -> cell / width)
                    .distinct()
                    .mapToObj(date -> {
                        BitSet own = zeros.get(date * width, (date + 1) * width);
                        return panel.dates().get(date) + " ("
                                + (own.cardinality() == 1
                                        ? panel.tenors().get(own.nextSetBit(0))
                                        : Words.count(own.cardinality(), "tenor"))
                                + ")";
                    })
                    .toList();
            notes.add(Note.of(
                    "Zeros among yields that are far from zero are read as missing: " + Words.list(places) + "."));
        }
        return panel.without(zeros);
    }

    private String conflict(Part later, int index, LocalDate date) {
        Track second = later.values().track;
        for (Part part : parts) {
            Track first = part.values().track;
            for (int i = 0; part.tenor().equals(later.tenor()) && i < first.size(); i++) {
                if (date.equals(part.dates().apply(i))
                        && !Double.isNaN(part.values().rate(i, part.units()))) {
                    CellGrid grid = first.dated().grid();
                    boolean sideBySide =
                            first.column() != second.column() && first.dated().equals(second.dated());
                    return first.place(i) + " has " + first.cell(i).quoted() + " and " + second.place(index) + " has "
                            + second.cell(index).quoted() + ": two different " + later.tenor() + " yields for " + date
                            + (sideBySide
                                    ? ", as " + grid.columnName(first.column()) + " and "
                                            + grid.columnName(second.column()) + " are both " + later.tenor()
                                    : "");
                }
            }
        }
        throw new IllegalStateException("No earlier value for " + date);
    }
}
