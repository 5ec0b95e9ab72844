package org.curvedesk.export;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Table;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.feature.cost.FinancingExhibits;
import org.curvedesk.feature.cost.LedgerTables;

/**
 * A path's ledger as a workbook whose sums are formulas, from each year down to the single payments. Each formula's
 * cell is saved with the simulation's own figure, so recalculating the book audits the simulation.
 */
public final class LedgerBook {
    /** In a formula: {name} is a column of the same row, {^name} of the row above, and {Sheet.name} a whole column. */
    private static final Pattern REFERENCE = Pattern.compile("\\{(\\^?)(?:([\\w-]+)\\.)?(\\w+)}");

    private static final int LETTERS = 110;

    private final LedgerTables tables;
    private final Map<String, Table> sheets = new LinkedHashMap<>();

    private LedgerBook(LedgerTables tables) {
        this.tables = tables;
        sheets.put("Years", tables.years());
        sheets.put("Months", tables.months());
        sheets.put("Payments", tables.payments());
        sheets.put("Issues", tables.issues());
        sheets.put("Buy-backs", tables.buyBacks());
        sheets.put("Accruals", tables.accruals());
    }

    public static void save(LedgerTables tables, Path file) {
        SafeFile.write(file, out -> {
            try (ExcelBook book = new ExcelBook()) {
                new LedgerBook(tables).fill(book);
                book.workbook.write(out);
            }
        });
    }

    private void fill(ExcelBook book) {
        SXSSFSheet about = book.sheet("About");
        book.paragraph(about, "Ledger: " + tables.subject(), LETTERS, true);
        book.paragraph(
                about,
                "Every sum is a formula. Follow a year to its months, and a month to its payments, by their numbers.",
                LETTERS,
                false);
        sheets.forEach((name, table) ->
                book.paragraph(about, name + ": " + table.caption().help(), LETTERS, false));
        Stream.concat(tables.costs().model().warnings().stream(), tables.costs().warnings().stream())
                .forEach(warning -> book.paragraph(about, "Warning: " + warning, LETTERS, false));
        sheets.keySet().forEach(book::sheet);

        Map<String, String> years = new HashMap<>();
        for (Account account : Account.values()) {
            String name = FinancingExhibits.name(account);
            years.put(name, "SUMIFS({Months." + name + "},{Months.year},{year})");
        }
        write(book, "Years", years, 0);
        write(book, "Months", monthFormulas(), 1);
        write(book, "Payments", Map.of("short_interest", "({coupon}+{principal})*{waiting}*{short_rate}/100"), 0);
        write(book, "Issues", Map.of(), 0);
        write(book, "Buy-backs", Map.of("gain", "{book_value}-{paid}"), 0);
        write(book, "Accruals", Map.of("accrued_cost", "{closing}-{opening}-{entered}+{paid}"), 0);
    }

    private Map<String, String> monthFormulas() {
        boolean budget = tables.costs().debt().settings().economy().interest() == InterestRule.BUDGET;
        return Map.ofEntries(
                entry(
                        "interest",
                        ofMonth("Payments", "coupon") + "+" + ofMonth("Payments", "short_interest")
                                + "-{^cash}*{length}*{short_rate}/100"),
                entry("redemptions", ofMonth("Payments", "principal")),
                entry("buy_backs", ofMonth("Buy-backs", "paid")),
                entry("gross_financing", "{interest}+{redemptions}+{primary_deficit}+{buy_backs}"),
                entry("from_budget", budget ? "{cash_cost}" : "0"),
                entry("gross_issuance", ofMonth("Issues", "raised")),
                entry("from_cash", "{gross_financing}-{from_budget}-{gross_issuance}"),
                entry("cash", "{^cash}-{from_cash}"),
                entry(
                        "accrued_cost",
                        "{book_value}-{^book_value}+{interest}+{redemptions}+{buy_backs}+{buy_back_gain}-{gross_issuance}"),
                entry(
                        "cash_cost",
                        "{interest}+" + ofMonth("Payments", "discount") + "+" + ofMonth("Buy-backs", "interest")),
                entry("buy_back_gain", ofMonth("Buy-backs", "gain")));
    }

    private static String ofMonth(String sheet, String column) {
        return "SUMIFS({" + sheet + "." + column + "},{" + sheet + ".month},{month})";
    }

    /** The table's rows from {@code first} on get the formulas, by column. */
    private void write(ExcelBook book, String name, Map<String, String> formulas, int first) {
        SXSSFSheet sheet = book.workbook.getSheet(name);
        Table table = sheet(name);
        book.table(sheet, table, 0, 0, (row, index) -> {
            if (index >= first) {
                formulas.forEach((column, formula) ->
                        row.getCell(index(table, column)).setCellFormula(resolve(formula, table, row.getRowNum() + 1)));
            }
        });
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(
                new CellRangeAddress(0, table.rows(), 0, table.columns().size() - 1));
    }

    private String resolve(String formula, Table own, int row) {
        return REFERENCE.matcher(formula).replaceAll(reference -> {
            String sheet = reference.group(2);
            Table table = sheet == null ? own : sheet(sheet);
            String letter = CellReference.convertNumToColString(index(table, reference.group(3)));
            return Matcher.quoteReplacement(
                    sheet == null
                            ? letter + (row - reference.group(1).length())
                            : Words.format("'%s'!$%s$2:$%s$%d", sheet, letter, letter, Math.max(2, table.rows() + 1)));
        });
    }

    private Table sheet(String name) {
        return requireNonNull(sheets.get(name));
    }

    private static int index(Table table, String column) {
        return table.columns().stream().map(Table.Column::name).toList().indexOf(column);
    }
}
