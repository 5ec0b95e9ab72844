package org.curvedesk.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.RealData;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The accounts as the command gives them. */
class LedgerCommandTest {
    private static final String CAR =
            "car samples/simulated-negative-rates.xlsx --model afns2 --starts 1 --paths 300 --years 3 --deficit 20,-400,50"
                    + " --strategy Mix=3M:30,18M:20,5Y:50,swap:20,buy-back:30 --portfolio samples/portfolio.csv ";

    @TempDir
    Path folder;

    /** A flat 4 % up to a date, with every parameter held. */
    private Run flat(LocalDate last, String options, Path portfolio) throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(back -> (back == 0
                                ? last
                                : YearMonth.from(last).minusMonths(back).atEndOfMonth()) + ",4,4,4,4\n")
                .collect(joining());
        return Run.of(
                "car --model afns2 --paths 200 --strategy Long=10Y:100 --fix"
                        + " kappa1=0.1,kappa2=0.5,theta1=4,theta2=0,sigma1=0.0001,sigma2=0.0001,lambda=0.5,noise=0.01 "
                        + options,
                Files.writeString(folder.resolve("flat.csv"), "date,3M,2Y,10Y,30Y\n" + rows),
                "--portfolio",
                portfolio);
    }

    @Test
    void theFinancingTableFollowsFiscalYearsFromTheMiddleOfAMonth() throws IOException {
        Path debt = Files.writeString(
                folder.resolve("debt.csv"),
                "id,type,notional,coupon,maturity\nA,fixed,300,0,2027-03-22\nB,fixed,200,0,2027-03-31\nC,fixed,500,0,2027-04-06\n");
        Run cash = flat(LocalDate.of(2025, 12, 12), "--years 2 --fiscal-start 4 --table cash", debt);
        assertThat(cash.out()).startsWith("model,strategy,year,interest,redemptions,primary_deficit,gross_financing,");
        assertThat(cash.column("redemptions")).containsExactly(500, 500);
        assertThat(cash.column("gross_financing")).containsExactly(new double[] {500.29, 521.75}, within(0.01));
        assertThat(cash.value("accrued_cost", "year_end=2028-03-31")).isCloseTo(40.51, within(0.01));
    }

    @Test
    void theGiltsPayWhatTheirDatesSayIn2025And2026() throws IOException {
        Run cash = flat(
                LocalDate.of(2025, 1, 31),
                "--years 1 --fiscal-start 4 --interest budget --inflation 0 --table cash",
                RealData.file("portfolios/uk-gilts-portfolio-2025-01-31.csv"));
        assertThat(cash.value("redemptions")).isCloseTo(182_530.840, within(0.01));
        assertThat(cash.value("gross_issuance")).isCloseTo(182_530.840, within(0.01));
    }

    @Test
    void aListsIssuePricesAndGracePeriodsReachTheLedger() throws IOException {
        LocalDate last = LocalDate.of(2025, 12, 31);
        Path lists = Path.of("src/test/resources/debt-lists");
        assertThat(flat(last, "--years 5 --table cost", lists.resolve("issue-price.csv"))
                        .value("mean", "year=5"))
                .isCloseTo(66.68, within(0.01));
        assertThat(flat(last, "--years 7 --table cash", lists.resolve("grace.csv"))
                        .column("redemptions"))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 200, 200}, within(1e-9));
    }

    @Test
    void aListOlderThanTheLastCurveIsRunFromItsOwnDate() throws IOException {
        Path debt = Files.writeString(
                folder.resolve("debt.csv"),
                "id,notional,coupon,maturity,as of\nA,300,1,2025-06-30,2025-03-31\nB,200,1,2030-03-31,2025-03-31\n");
        LocalDate last = LocalDate.of(2025, 12, 31);
        Run run = flat(last, "--years 1 --table cash", debt);
        assertThat(run.value("redemptions", "year_end=2026-03-31")).isEqualTo(300);
        assertThat(run.err()).contains("only up to 2025-03-31");
        flat(last, "--to 2025-12", debt).refused("--to 2025-03");
    }

    @Test
    void theLedgersPathIsTheOneAtTheCostAtRisk() {
        Run cost = Run.of(CAR + "--table cost");
        assertThat(Arrays.stream(Run.of(CAR + "--table ledger").column("accrued_cost", "year=3"))
                        .sum())
                .isCloseTo(cost.value("absolute_car", "year=3"), within(cost.value("absolute_car_se", "year=3")));
        Run.of(CAR + "--table ledger --ledger-path 301").refused("from 1 to 300");
        Run.of(CAR + "--ledger-strategy Other").refused("there are Mix");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--interest borrowed", "--interest budget --fiscal-start 4 --coupons semiannual"})
    void recalculatingTheWorkbookGivesTheSimulationsFigures(String options) throws IOException {
        Path file = folder.resolve("ledger.xlsx");
        assertThat(Run.of(CAR + options + " --ledger-path 260 --ledger", file).code())
                .isZero();
        try (Workbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            Set<String> live = new HashSet<>();
            for (Sheet sheet : book) {
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        if (cell.getCellType() == CellType.FORMULA) {
                            live.add(sheet.getSheetName());
                            assertThat(evaluator.evaluate(cell).getNumberValue())
                                    .as(sheet.getSheetName() + " " + cell.getAddress())
                                    .isCloseTo(cell.getNumericCellValue(), within(1e-8));
                        }
                    }
                }
            }
            assertThat(live).containsExactlyInAnyOrder("Years", "Months", "Payments", "Buy-backs", "Accruals");

            double redeemed = evaluator
                    .evaluate(book.getSheet("Years").getRow(1).getCell(3))
                    .getNumberValue();
            Row payment =
                    book.getSheet("Payments").getRow(book.getSheet("Payments").getLastRowNum());
            payment.getCell(0).setCellValue(6);
            payment.getCell(4).setCellValue(1000);
            evaluator.clearAllCachedResultValues();
            assertThat(evaluator
                            .evaluate(book.getSheet("Years").getRow(1).getCell(3))
                            .getNumberValue())
                    .as("a changed payment reaches its year")
                    .isCloseTo(redeemed + 1000, within(1e-8));
        }
    }
}
