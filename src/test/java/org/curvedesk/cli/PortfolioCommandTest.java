package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioCommandTest {
    @TempDir
    Path folder;

    private static Run run(String file, String table, Object... more) {
        return Run.of(
                "portfolio src/test/resources/debt-lists/" + file + ".csv --as-of 2025-12-31 --table " + table, more);
    }

    private static Run real(String file, String table) {
        return Run.of("portfolio --table " + table, RealData.file("portfolios/" + file));
    }

    private static List<String> cells(Run run, String column) {
        return run.rows().stream().map(row -> row.get(column)).toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            two-sections,    6, 1000,  3.62, bill,         270
            total-row,       3, 1000,  6.21, fixed,        1000
            uplift-column,   3, 1120,  6.43, index-linked, 620
            uplift-included, 3, 1120,  6.43, index-linked, 620
            coupon-type,     2, 1000,  5.80, floating,     400
            coupon-in-name,  4, 1000,  8.16, fixed,        1000
            section-titles,  5, 1000,  4.14, index-linked, 180
            section-titles,  5, 1000,  4.14, floating,     120
            type-words,      6, 1000,  4.14, floating,     120
            type-words,      6, 1000,  4.14, fixed,        600
            heading-unit,    2, 20000, 4.36, fixed,        20000
            reopenings,      2, 1000,  5.46, fixed,        1000
            dividend-dates,  2, 1000,  4.24, fixed,        1000
            """)
    void eachKindOfListGivesItsTotals(String file, int count, double debt, double years, String type, double ofType) {
        Run summary = run(file, "summary");
        assertThat(summary.value("count", "type=all")).isEqualTo(count);
        assertThat(summary.value("notional", "type=all")).isEqualTo(debt);
        assertThat(summary.value("time_to_maturity", "type=all")).isCloseTo(years, within(0.01));
        assertThat(summary.value("notional", "type=" + type)).isEqualTo(ofType);
        assertThat(summary.err()).doesNotContain("Warning");
    }

    @Test
    void theTermsAreThoseOfTheFile() {
        assertThat(run("two-sections", "positions").column("coupon", "type=fixed"))
                .containsExactly(3, 4, 2.5, 5);
        assertThat(run("coupon-in-name", "positions").column("coupon")).containsExactly(4.25, 0.125, 1.5, 3.75);
        assertThat(run("reopenings", "positions").column("notional")).containsExactly(400, 600);
        assertThat(run("dividend-dates", "positions").column("frequency")).containsExactly(2, 2);
        assertThat(cells(run("dividend-dates", "positions"), "maturity")).containsExactly("2027-03-12", "2034-10-25");
        assertThat(cells(run("issue-price", "positions"), "issue_date")).containsExactly("2020-12-31", "2025-12-31");
        assertThat(run("issue-price", "positions").column("issue_price")).containsExactly(84, 108);
        assertThat(cells(run("grace", "positions"), "first_repayment")).containsExactly("2031-12-31");
    }

    @Test
    void everyRowIsAccountedFor() {
        assertThat(cells(run("total-row", "rows"), "use"))
                .containsExactly("heading", "position", "position", "position", "total");
        assertThat(run("total-row", "summary").value("stated_total", "type=all"))
                .isEqualTo(1000);
        Run later = Run.of("portfolio src/test/resources/debt-lists/two-sections.csv --as-of 2026-06-30 --table rows");
        assertThat(later.column("row", "use=left out")).containsExactly(7);
        assertThat(later.err()).contains("Warning: Left out, as matured by 2026-06-30: 1 position of 170");
    }

    @Test
    void aUnitIsNamedAndNeverConverted() {
        assertThat(cells(run("heading-unit", "summary"), "unit")).containsOnly("£ million");
        Run named = run("total-row", "summary", "--currency", "dkk", "--scale", "billion");
        assertThat(cells(named, "unit")).containsOnly("DKK billion");
        assertThat(named.value("notional", "type=all")).isEqualTo(1000);
        run("issue-currency", "summary", "--currency", "EUR").refused("'Issue currency'", "EUR, USD, JPY");
    }

    @Test
    void aRefusalNamesTheOptionThatSettlesIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.csv"), "id,type,Menge,coupon,maturity\nA,Schuldschein,5,1,03/04/2090\n");
        Run.of("portfolio", file).refused("--columns \"notional=HEADING\"", "Menge");
        Run.of("portfolio --columns notional=Menge", file).refused("--date-order");
        String mapped = "portfolio --columns notional=Menge --date-order dmy";
        Run.of(mapped, file).refused("line 2", "--types \"Schuldschein=TYPE\"");
        assertThat(Run.of(mapped + " --types schuldschein=serial --table positions", file)
                        .rows()
                        .get(0))
                .containsEntry("type", "serial")
                .containsEntry("maturity", "2090-04-03");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            uk-dmo-gilts-in-issue.xml, 2025-01-31, £ million, 99,  2617255.618,  14.407, 627076.899,
            uk-dmo-gilts-in-issue.xls, 2025-01-29, £ million, 100, 2649137.767,  14.228, 626927.395,  2647640
            us-mspd-2022-03.xls,       2022-03-31, $ million, 430, 23279993.374, 6.048,  1751945.387, 23286112.104
            """)
    void theOfficesOwnFilesNeedNoOptions(
            String file, String date, String unit, int count, double debt, double years, double linked, Double stated) {
        Run summary = real(file, "summary");
        assertThat(summary.value("count", "type=all")).isEqualTo(count);
        assertThat(summary.value("notional", "type=all")).isCloseTo(debt, within(0.001));
        assertThat(summary.value("notional", "type=index-linked")).isCloseTo(linked, within(0.001));
        assertThat(summary.value("time_to_maturity", "type=all")).isCloseTo(years, within(0.001));
        assertThat(summary.value("stated_total", "type=all"))
                .isCloseTo(stated == null ? Double.NaN : stated, within(0.001));
        assertThat(cells(summary, "unit")).containsOnly(unit);
        assertThat(summary.err()).contains("as of " + date);
        assertThat(real(file, "positions").column("frequency", "type=fixed")).containsOnly(2);
    }

    @Test
    void theirCouponsAndSpreadsAreRight() {
        assertThat(real("uk-dmo-gilts-in-issue.xml", "summary").value("coupon", "type=fixed"))
                .isCloseTo(2.6618, within(1e-4));
        assertThat(real("uk-dmo-gilts-in-issue.xls", "summary").value("coupon", "type=fixed"))
                .isCloseTo(2.6227, within(1e-4));
        Run treasuries = real("us-mspd-2022-03.xls", "positions");
        assertThat(treasuries.column("notional", "type=bill")).hasSize(50);
        assertThat(treasuries.column("frequency", "type=floating")).hasSize(8).containsOnly(4);
        assertThat(treasuries.value("spread", "id=912828ZK9")).isEqualTo(0.114);
        assertThat(treasuries.value("coupon", "id=912828ZK9")).isNaN();
        assertThat(treasuries.err()).contains("Federal Financing Bank", "6,053.039");
    }
}
