package org.curvedesk.importing.portfolio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.importing.cells.Sheet;

/** What a reading has to tell: the use of each row, its notes and its warnings. */
final class RowAccount {
    final Set<String> notes = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final Map<Sheet, Map<Integer, RowUse>> uses = new LinkedHashMap<>();

    void put(Sheet sheet, int row, RowUse.Use use, String reason) {
        uses.computeIfAbsent(sheet, each -> new TreeMap<>()).put(row, RowUse.of(sheet, row, use, reason));
    }

    void put(ListEntry entry, RowUse.Use use, String reason) {
        put(entry.sheet(), entry.row(), use, reason);
    }

    /** In the file's own rows: the securities of a history all stand in the row of their date. */
    List<RowUse> rows(PortfolioLayout.Part part) {
        Map<Integer, RowUse> found = uses.getOrDefault(part.sheet(), Map.of());
        BondColumns.Turned turned = part.turned();
        if (turned == null) {
            return List.copyOf(found.values());
        }
        Stream<RowUse> columns = found.entrySet().stream()
                .filter(entry -> entry.getValue().row() > 0)
                .map(entry -> new RowUse(
                        turned.history().number(turned.row()),
                        entry.getValue().use(),
                        part.sheet().rowName(entry.getKey()) + ": "
                                + entry.getValue().reason(),
                        entry.getValue().sheet(),
                        entry.getValue().text()));
        return Stream.concat(turned.rows().stream(), columns)
                .sorted(Comparator.comparingInt(RowUse::row))
                .toList();
    }
}
