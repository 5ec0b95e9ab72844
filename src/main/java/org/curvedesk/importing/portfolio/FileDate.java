package org.curvedesk.importing.portfolio;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.DateSpelling;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;
import org.jspecify.annotations.Nullable;

/** The date that a list says it describes. */
final class FileDate {
    private static final Pattern LEAD = Pattern.compile(
            ".*\\b(as (of|at)( date)?|on|at|per|pr|stand|stichtag|zum|au|al|a|op|ultimo|outstanding|(valuation|report|reference) date)");
    private static final Pattern OTHER = Plain.words(
            "matur\\w*|due|fallig\\w*|echeance|next|since|from|printed|published|created|generated|updated|issued|erstellt|run");
    private static final Pattern MONTH = Pattern.compile("\\p{L}{3,10} \\d{4}");

    private FileDate() {}

    /** From the titles. A date after "as of" or the like comes before a bare one, and that before a month. */
    static Optional<LocalDate> inTitles(List<String> titles, Figures figures, RowAccount account) {
        List<Cell> led = new ArrayList<>();
        List<Cell> bare = new ArrayList<>();
        List<Cell> months = new ArrayList<>();
        for (String title : titles) {
            List<Cell> dates = Names.dates(title);
            for (Cell date : dates) {
                String before = title.substring(0, Math.max(0, title.indexOf(date.text())));
                if (!OTHER.matcher(Plain.of(before.replaceAll("(?s).*\\d{4}", "")))
                        .find()) {
                    (LEAD.matcher(Plain.of(before)).matches() ? led : bare).add(date);
                }
            }
            if (dates.isEmpty() && !OTHER.matcher(Plain.of(title)).find()) {
                MONTH.matcher(Plain.cut(title))
                        .results()
                        .map(match -> Cell.ofText(match.group()))
                        .filter(DateSpelling::isDate)
                        .forEach(months::add);
            }
        }
        // A date still to come is a horizon, unless the words say that the list is as of it.
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Stream.of(bare, months)
                .forEach(cells -> cells.removeIf(
                        cell -> figures.date(cell, 2099).filter(today::isBefore).isPresent()));
        Optional<Cell> found =
                Stream.of(led, bare, months).flatMap(List::stream).findFirst();
        Optional<LocalDate> date = found.flatMap(figures::past);
        if (found.isPresent() && date.isEmpty()) {
            account.warnings.add("The date " + found.get().quoted()
                    + " in the title is not used, since its order of day and month is not known.");
        }
        return date;
    }

    /** The rows of one date, if the list has its securities once for each of several. */
    static List<ListEntry> ofOneDate(
            List<ListEntry> entries, Figures figures, @Nullable LocalDate latest, RowAccount account) {
        Map<ListEntry, LocalDate> dates = new HashMap<>();
        Map<String, Set<LocalDate>> byId = new HashMap<>();
        for (ListEntry entry : entries) {
            figures.past(entry.cell(PortfolioField.AS_OF)).ifPresent(date -> {
                dates.put(entry, date);
                byId.computeIfAbsent(entry.id() + entry.maturity().text(), id -> new HashSet<>())
                        .add(date);
            });
        }
        if (byId.values().stream().allMatch(each -> each.size() == 1)) {
            return entries;
        }
        LocalDate chosen = dates.values().stream()
                .filter(date -> latest == null || !date.isAfter(latest))
                .max(Comparator.naturalOrder())
                .orElseThrow(
                        () -> new InputException(entries.get(0).sheet().source() + ": every date is after " + latest));
        account.notes.add("The file lists several dates; the rows of " + chosen + " are read.");
        Map<Boolean, List<ListEntry>> kept = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> dates.getOrDefault(entry, chosen).equals(chosen)));
        kept.getOrDefault(false, List.of())
                .forEach(entry -> account.put(entry, RowUse.Use.LEFT_OUT, "another date than " + chosen));
        return kept.getOrDefault(true, List.of());
    }
}
