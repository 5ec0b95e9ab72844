package org.curvedesk.importing.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Numbers;
import org.curvedesk.importing.words.Plain;
import org.curvedesk.importing.words.UnitWords;
import org.curvedesk.instrument.InstrumentType;

/** Accounts for the columns that are not read, and warns of those that may change the debt. */
final class UnusedColumns {
    private static final Pattern INDEXATION = Plain.words("\\w*(inflat|inde[xk]|uplift|rivalut|adjust)\\w*");
    private static final Pattern NO_AMOUNT =
            Plain.words("base|rpi|cpi|lag|yield|rate|price|years?|duration|days?|no|number|date|share|pct");

    private UnusedColumns() {}

    static void note(List<ListEntry> entries, Figures figures, RowAccount account) {
        Map<String, List<Cell>> columns = new LinkedHashMap<>();
        for (ListEntry entry : entries) {
            Heading heading = entry.heading();
            heading.unused().forEach(column -> {
                Cell cell = entry.sheet().cell(entry.row(), column);
                if (!cell.isMissing()) {
                    columns.computeIfAbsent(heading.name(column), name -> new ArrayList<>())
                            .add(cell);
                }
            });
            if (heading.has(PortfolioField.ID)
                    && !entry.cell(PortfolioField.NAME).isEmpty()
                    && heading.has(PortfolioField.COUPON)) {
                columns.putIfAbsent(heading.label(PortfolioField.NAME), new ArrayList<>());
            }
        }
        List<String> names = new ArrayList<>();
        columns.forEach((name, cells) -> names.add(Plain.quoted(name) + look(name, cells, figures, account)));
        if (!names.isEmpty()) {
            account.notes.add("The notional is read from "
                    + Plain.quoted(entries.get(0).heading().amountLabel()) + ". Columns not used: "
                    + String.join(", ", names) + ".");
        }
    }

    private static String look(String name, List<Cell> cells, Figures figures, RowAccount account) {
        String plain = Plain.of(name);
        if (cells.isEmpty()) {
            return "";
        }
        if (cells.stream().allMatch(cell -> Numbers.isNumber(cell) && !Numbers.isPercent(cell))
                && !NO_AMOUNT.matcher(plain).find()) {
            if (INDEXATION.matcher(plain).find()) {
                account.warnings.add(
                        Plain.quoted(name)
                                + " is not used. If it holds an inflation uplift, map it as uplift, indexed-amount or index-ratio.");
            }
            return " (numbers that add up to "
                    + Plain.amount(cells.stream().mapToDouble(figures::number).sum()) + ")";
        }
        List<String> words = cells.stream().map(Cell::text).distinct().toList();
        if (words.size() > 1 && 2 * words.stream().filter(UnitWords::isCurrency).count() > words.size()) {
            account.warnings.add(
                    Plain.quoted(name) + " is not used, though it names the currencies " + Words.list(words) + ".");
        } else if (words.stream()
                .flatMap(word -> TypeWords.ofCell(word).stream())
                .anyMatch(type -> type != InstrumentType.FIXED)) {
            account.warnings.add(
                    Plain.quoted(name) + " is not used, though it seems to name types: " + Words.list(words) + ".");
        }
        return "";
    }
}
