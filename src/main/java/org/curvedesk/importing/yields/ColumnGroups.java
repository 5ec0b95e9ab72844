package org.curvedesk.importing.yields;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.curvedesk.curve.Tenor;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.TenorLabel;
import org.curvedesk.importing.cells.TenorUnit;

/** Finds the heading row that gives each column of a wide table its issuer or curve, over it or over a run of them. */
final class ColumnGroups {
    private ColumnGroups() {}

    /** The names by column; empty if the tenors are all one curve, whatever stands above them. */
    static Map<Integer, String> of(
            CellGrid grid,
            List<Integer> dateColumns,
            int headingRow,
            int firstData,
            NavigableMap<Integer, TenorLabel> labels,
            List<Note> notes) {
        boolean repeated = new HashSet<>(labels.values()).size() < labels.size();
        Map<Integer, String> best = Map.of();
        for (int row = 0; row < firstData; row++) {
            Map<Integer, String> groups = new TreeMap<>();
            String current = "";
            for (int column = 0; column <= labels.lastKey(); column++) {
                String text = dateColumns.contains(column)
                        ? ""
                        : grid.cell(row, column).text();
                current = text.isEmpty() ? current : TenorLabel.stem(text);
                groups.put(column, current);
            }
            groups.keySet().retainAll(labels.keySet());
            Map<String, List<TenorLabel>> curves = new LinkedHashMap<>();
            groups.forEach((column, name) ->
                    curves.computeIfAbsent(name, each -> new ArrayList<>()).add(requireNonNull(labels.get(column))));
            boolean separates = row != headingRow
                    && curves.values().stream().allMatch(own -> new HashSet<>(own).size() == own.size());
            boolean spans = row == headingRow - 1 && curves.size() > 1 && curves.size() <= labels.size() / 2;
            if (separates && (repeated || (spans && areCurves(curves)))) {
                best = best.isEmpty() || curves.size() < new HashSet<>(best.values()).size() ? groups : best;
            } else if (spans
                    && !repeated
                    && !curves.containsKey("")
                    && curves.values().stream().allMatch(own -> own.size() > 1)) {
                notes.add(Note.of("The tenors make one curve, so the cells of " + grid.rowName(row)
                        + " are not taken for names of several."));
            }
        }
        return best;
    }

    /** Where no tenor stands twice, names part curves only if the tenors start anew under them, or they name kinds of rates. */
    private static boolean areCurves(Map<String, List<TenorLabel>> curves) {
        List<List<Tenor>> runs = curves.values().stream()
                .map(own -> own.stream().map(label -> label.in(TenorUnit.YEARS)).toList())
                .toList();
        Set<Curve.Kind> kinds = curves.keySet().stream()
                .map(name -> CurveWords.kind(name, true))
                .collect(Collectors.toSet());
        boolean differ = kinds.size() > 1
                && (Collections.max(kinds).compareTo(Curve.Kind.UNKNOWN) > 0 || !kinds.contains(Curve.Kind.UNKNOWN));
        boolean anew = runs.stream().allMatch(ColumnGroups::ascend)
                && !ascend(runs.stream().flatMap(List::stream).toList());
        return runs.get(0).size() > 1 && (differ || anew);
    }

    private static boolean ascend(List<Tenor> tenors) {
        return tenors.equals(tenors.stream().sorted().toList());
    }
}
