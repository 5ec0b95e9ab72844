package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Limits;
import org.curvedesk.importing.cells.Note;

/** Gathers tracks, from one file or several, into a panel. A date and tenor may come twice only with the same yield. */
final class PanelBuilder {
    private final List<Part> parts = new ArrayList<>();
    private final SortedSet<LocalDate> repeated = new TreeSet<>();

    private record Part(Tenor tenor, TrackValues values, Units units, List<LocalDate> dates) {}

    void add(Tenor tenor, TrackValues values, Units units, List<LocalDate> dates) {
        parts.add(new Part(tenor, values, units, dates));
    }

    /** Known once the panel is built. */
    List<LocalDate> repeatedDates() {
        return List.copyOf(repeated);
    }

    YieldPanel build(String source, List<Note> notes) {
        Set<List<LocalDate>> columns = Collections.newSetFromMap(new IdentityHashMap<>());
        parts.forEach(part -> columns.add(part.dates()));
        List<LocalDate> dates =
                columns.stream().flatMap(List::stream).distinct().sorted().toList();
        List<Tenor> tenors = parts.stream().map(Part::tenor).distinct().sorted().toList();
        if (tenors.size() > Limits.TENORS) {
            throw Limits.exceeded(source, "tenors", Limits.TENORS);
        }
        if ((long) dates.size() * tenors.size() > Limits.PANEL_CELLS) {
            throw Limits.exceeded(source, "dates × tenors", Limits.PANEL_CELLS);
        }
        Map<LocalDate, Integer> rowOf = new HashMap<>();
        dates.forEach(date -> rowOf.put(date, rowOf.size()));
        double[][] rows = new double[dates.size()][tenors.size()];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Part part : parts) {
            int column = Collections.binarySearch(tenors, part.tenor());
            BitSet seen = new BitSet();
            for (int i = 0; i < part.dates().size(); i++) {
                int row = requireNonNull(rowOf.get(part.dates().get(i)));
                double rate = part.values().rate(i, part.units());
                if (Math.abs(rate - rows[row][column]) > 1e-14) {
                    throw conflict(part, i);
                }
                if (seen.get(row)) {
                    repeated.add(dates.get(row));
                }
                seen.set(row);
                rows[row][column] = Double.isNaN(rate) ? rows[row][column] : rate;
            }
        }
        try {
            YieldPanel panel = YieldPanel.of(dates, tenors, rows);
            List<Tenor> empty = tenors.stream()
                    .filter(tenor -> !panel.tenors().contains(tenor))
                    .toList();
            if (!empty.isEmpty()) {
                notes.add(Note.of("Tenors left out, because they have no values: " + Words.list(empty) + "."));
            }
            if (!repeated.isEmpty()) {
                notes.add(Note.of("Dates that stand twice, with no yield in conflict, are read once: "
                        + Words.list(repeated) + "."));
            }
            return panel;
        } catch (InputException e) {
            throw new InputException(source + ": the table has no values", e);
        }
    }

    private InputException conflict(Part later, int index) {
        LocalDate date = later.dates().get(index);
        Track second = later.values().track;
        String first = parts.stream()
                .filter(part -> part.tenor().equals(later.tenor()))
                .flatMap(part -> IntStream.range(0, part.dates().size())
                        .filter(i -> part.dates().get(i).equals(date)
                                && !Double.isNaN(part.values().rate(i, part.units())))
                        .mapToObj(i -> part.values().track.place(i) + " has "
                                + part.values().track.cell(i).quoted()))
                .findFirst()
                .orElseThrow();
        return new InputException(first + " and " + second.place(index) + " has "
                + second.cell(index).quoted() + ": two different " + later.tenor() + " yields for " + date);
    }
}
