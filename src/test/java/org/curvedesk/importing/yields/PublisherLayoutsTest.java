package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.curvedesk.Run;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up numbers in publishers' layouts. In the tables, ¶ ends a line and → is a tab. */
class PublisherLayoutsTest {
    private static final String EUROSTAT = "freq,yld_curv,maturity,bonds,geo\\TIME_PERIOD→2024-11 →2024-12 ¶"
            + Stream.of("INS_FWD,%s,CGB_EA_AAA,EA→9.1 →9.2 ", "PYC_RT,%s,CGB_EA_AAA,EA→8.1 →8.2 ")
                    .flatMap(row ->
                            Stream.of("M3", "Y1_M6", "Y10", "Y30").map(tenor -> "M," + row.replace("%s", tenor) + "¶"))
                    .collect(joining())
            + "M,SPOT_RT,M3,CGB_EA_AAA,EA→: →2.5 p¶M,SPOT_RT,Y10,CGB_EA_AAA,EA→2.9 →3 ¶M,SPOT_RT,Y1_M6,CGB_EA_AAA,EA→2.6 e→2.75 ";

    @TempDir
    Path folder;

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("Eurostat", EUROSTAT, "[3M, 18M, 10Y]", QuoteType.ZERO),
                arguments(
                        "H.15 codes",
                        "Time Period,RIFLGFCM03_N.B,RIFLGFCY02_N.B,RIFLGFCY10_N.B,RIFLGFCY10_XII_N.B¶2024-12-30,ND,2.7,2.9,1.1¶2024-12-31,2.5,2.75,3,1.2",
                        "[3M, 2Y, 10Y]",
                        QuoteType.PAR),
                arguments(
                        "H.15 with labels",
                        "\"Series Description\""
                                + Stream.of("3-month", "2-year", "10-year")
                                        .map(tenor -> ",\"Market yield on U.S. Treasury securities at " + tenor
                                                + "   constant maturity, quoted on investment basis\"")
                                        .collect(joining())
                                + "¶Unit:,Percent:_Per_Year,Percent:_Per_Year,Percent:_Per_Year¶Multiplier:,1,1,1¶Currency:,NA,NA,NA"
                                + "¶Unique Identifier: ,H15/H15/RIFLGFCM03_N.B,H15/H15/RIFLGFCY02_N.B,H15/H15/RIFLGFCY10_N.B"
                                + "¶Time Period,RIFLGFCM03_N.B,RIFLGFCY02_N.B,RIFLGFCY10_N.B¶2024-12-30,ND,2.7,2.9¶2024-12-31,2.5,2.75,3",
                        "[3M, 2Y, 10Y]",
                        QuoteType.PAR),
                arguments(
                        "SNB until 2025",
                        cube("rendoblid", "D0", "1J;2.5", "2J;2.75", "10J0;3", "10J1;4.4", "E;1.1", "AAA;1.3"),
                        "[1Y, 2Y, 10Y]",
                        QuoteType.ZERO),
                arguments(
                        "SNB",
                        cube(
                                "rendeiduebd",
                                "D0;D1",
                                "CHF;1J;2.5",
                                "CHF;2J;2.75",
                                "CHF;10J;3",
                                "EUR;10J;4.4",
                                "KTB;8J;1.1",
                                "KTB;10J;"),
                        "[1Y, 2Y, 10Y]",
                        QuoteType.ZERO),
                arguments(
                        "Bloomberg",
                        "Dates,USGG3M Index,USGG2YR Index,USGG10YR Index,USGGT10Y Index,USGGBE10 Index¶2024-12-30,#N/A N/A,2.7,2.9,1.1,1.8¶2024-12-31,2.5,2.75,3,1.2,1.8",
                        "[3M, 2Y, 10Y]",
                        QuoteType.ZERO),
                arguments(
                        "Bloomberg's pairs",
                        "GDBR2 Index,,,GDBR12 Index,,,GDBR24 Index,¶Date,PX_LAST,,Date,PX_LAST,,Date,PX_LAST¶2024-12-30,2.4,,2024-12-27,2.7,,2024-12-30,2.9¶2024-12-31,2.5,,2024-12-31,2.75,,2024-12-31,3",
                        "[2Y, 12Y, 24Y]",
                        QuoteType.ZERO),
                arguments(
                        "Bloomberg's fields",
                        ",GUKG2 Index,GUKG5 Index,GUKG10 Index,BPSWIT2 Curncy,BPSWIT5 Curncy,BPSWIT10 Curncy,BPSWIT30 Curncy¶Dates"
                                + ",PX_LAST".repeat(7)
                                + "¶2024-12-30,2.4,2.7,2.9,4,4,4,4¶2024-12-31,2.5,2.75,3,4,4,4,4",
                        "[2Y, 5Y, 10Y]",
                        QuoteType.ZERO));
    }

    /** The Swiss National Bank's data portal: two lines about the cube, then one row a value, every field quoted. */
    private static String cube(String id, String keys, String... rows) {
        return Stream.concat(
                        Stream.of("CubeId;" + id, "PublishingDate;2025-01-03 14:30", "", "Date;" + keys + ";Value"),
                        Stream.of("2024-12-30;", "2024-12-31;")
                                .flatMap(date -> Stream.of(rows).map(row -> date + row)))
                .map(line -> line.replaceAll("[^;]+", "\"$0\""))
                .collect(joining("¶", "\uFEFF", "¶"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void theNominalCurveIsRead(String name, String text, String tenors, QuoteType quotes) {
        ImportedYields read = YieldImporter.read(
                SourceFile.of(
                        "f.csv", text.replace("¶", "\r\n").replace('→', '\t').getBytes(UTF_8)),
                ImportOptions.AUTOMATIC,
                Progress.NONE);
        assertThat(read.quotes().tenors()).as(read.notes().toString()).hasToString(tenors);
        assertThat(read.quotes().lastDate()).isEqualTo("2024-12-31");
        assertThat(read.quotes().row(read.quotes().size() - 1))
                .containsExactly(new double[] {0.025, 0.0275, 0.03}, within(1e-15));
        assertThat(read.conventions().quotes()).isEqualTo(quotes);
        assertThat(read.notes()).noneMatch(Note::warns);
    }

    /** Names in row 2, codes in row 3, seven parameters, and then the years 1 to 150 in column B. */
    private Path eiopa(String date, String coded, boolean percentCells) throws IOException {
        Path file = folder.resolve("EIOPA_RFR_" + date + "_Term_Structures.xls");
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CellStyle style = book.createCellStyle();
            style.setDataFormat((short) (percentCells ? 10 : 0));
            book.createSheet("Main_Menu")
                    .createRow(0)
                    .createCell(0)
                    .setCellValue("Risk-free interest rate term structures");
            for (String name : List.of("RFR_spot_no_VA", "RFR_spot_with_VA", "Spot_NO_VA_shock_UP")) {
                HSSFSheet sheet = book.createSheet(name);
                List<String> labels =
                        List.of("Main menu", "", "Coupon_freq", "LLP", "Convergence", "UFR", "alpha", "CRA", "VA");
                IntStream.range(0, 9)
                        .forEach(i -> sheet.createRow(1 + i).createCell(1).setCellValue(labels.get(i)));
                IntStream.rangeClosed(1, 150)
                        .forEach(year -> sheet.createRow(9 + year).createCell(1).setCellValue(year));
                for (int k = 0; k < 3; k++) {
                    sheet.getRow(1)
                            .createCell(2 + k)
                            .setCellValue(List.of("Euro", "Denmark", "Turkey").get(k));
                    sheet.getRow(2)
                            .createCell(2 + k)
                            .setCellValue(
                                    List.of("EUR", "DK", "TR").get(k) + "_" + coded + "_SWP_LLP_20_EXT_40_UFR_3.30");
                    for (int i = 0; i < 6; i++) {
                        sheet.getRow(3 + i)
                                .createCell(2 + k)
                                .setCellValue(List.of(1.0, 20.0, 40.0, 3.3, 0.11, 10.0)
                                        .get(i));
                    }
                    for (int year = 1; year <= 150; year++) {
                        HSSFCell cell = sheet.getRow(9 + year).createCell(2 + k);
                        cell.setCellValue((k < 2 ? 0.02 + 0.001 * k + year / 1e4 : 0.05 + 0.4 / year)
                                + 0.01 * (book.getNumberOfSheets() - 2));
                        cell.setCellStyle(style);
                    }
                }
            }
            book.write(out);
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eiopasWorkbookGivesOneCountrysCurveAndMonthsMerge(boolean percentCells) throws IOException {
        Path december = eiopa("20241231", "31_12_2024", percentCells);
        Run euro = Run.of("data --table yields", december);
        assertThat(euro.value("10Y", "date=2024-12-31")).isCloseTo(100 * Math.log(1.021), within(1e-6));
        assertThat(euro.err())
                .contains("'RFR_spot_no_VA' is read", "'denmark' (150 tenors)", "--series", "not a government's");
        assertThat(Run.of("data --table quotes --series Turkey", december).value("1Y"))
                .isCloseTo(45, within(1e-9));
        assertThat(Run.of(
                                "data --table quotes --series Denmark",
                                december,
                                eiopa("20250131", "31_1_2025", percentCells))
                        .column("10Y"))
                .containsExactly(new double[] {2.2, 2.2}, within(1e-9));
    }
}
