package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.Run;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.cells.Undecided;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files of our own in publishers' layouts. Each holds the same four yields, and perhaps others to be left out. */
class LayoutsTest {
    private static final YieldPanel EXPECTED = YieldPanel.of(
            List.of(LocalDate.of(2020, 7, 30), LocalDate.of(2020, 7, 31)),
            List.of(Tenor.ofYears(1), Tenor.ofYears(10)),
            new double[][] {{0.015, 0.025}, {0.0175, 0.0275}});

    @TempDir
    Path folder;

    private static SourceFile file(String name, String text) {
        return SourceFile.of(name, text.replace("¶", "\n").replace("→", "\t").getBytes(UTF_8));
    }

    private static ImportedYields read(SourceFile... files) {
        return YieldImporter.read(List.of(files), ImportOptions.AUTOMATIC, Progress.NONE);
    }

    private static void isExpected(YieldPanel panel) {
        assertThat(panel.dates()).isEqualTo(EXPECTED.dates());
        assertThat(panel.tenors()).isEqualTo(EXPECTED.tenors());
        assertThat(panel.values().toArray()).containsExactly(EXPECTED.values().toArray(), within(1e-15));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            Bank of Canada § Date, ZC100YR, ZC1000YR, ZC3000YR,¶2020-07-30, 0.015, 0.025, na,¶2020-07-31, 0.0175, 0.0275, na,
            ECB service § KEY,FREQ,DATA_TYPE_FM,TIME_PERIOD,OBS_VALUE,DECIMALS¶YC.B.SR_10Y,B,SR_10Y,2020-07-30,2.5,6¶YC.B.SR_10Y,B,SR_10Y,2020-07-31,2.75,6¶YC.B.SR_1Y,B,SR_1Y,2020-07-30,1.5,6¶YC.B.SR_1Y,B,SR_1Y,2020-07-31,1.75,6¶YC.B.IF_1Y,B,IF_1Y,2020-07-31,9,6¶YC.B.BETA0,B,BETA0,2020-07-31,90,6
            ECB portal § Data Portal¶TITLE,,Curve - 10-year spot rate,Curve - 1-year spot rate¶UPDATED,,2026-03-20,2026-03-20¶DATE,TIME PERIOD,Curve - 10-year spot rate (U2.4F.SR_10Y),Curve - 1-year spot rate (U2.4F.SR_1Y)¶2020-07-30,30 Jul 2020,2.5,1.5¶2020-07-31,31 Jul 2020,2.75,1.75
            Bloomberg § GDBR1 Index,,,GDBR10 Index,¶Date,PX_LAST,,Date,PX_LAST¶7/31/2020,1.75,,7/29/2020,#N/A N/A¶7/30/2020,1.5,,7/30/2020,2.5¶,,,7/31/2020,2.75
            Bloomberg, one date column § Start Date,7/1/2020¶,USGG12M Index,USGG10YR Index¶,Last Price,Last Price¶Dates,PX_LAST,PX_LAST¶7/30/2020,1.5,2.5¶7/31/2020,1.75,2.75
            Federal Reserve § Series,Convention,Mnemonic¶Zero-coupon yield,Continuously Compounded,SVENYXX¶Par yield,Coupon-Equivalent,SVENPYXX¶¶Date,BETA0,BETA1,SVEN1F01,SVENF01,SVENF10,SVENPY01,SVENPY10,SVENY01,SVENY10,TAU1¶2020-07-30,3,NA,7,7,7,8,8,1.5,2.5,-999.99¶2020-07-31,3,1,7,7,7,8,8,1.75,2.75,1
            FRED § DATE,DFF,DGS10,DGS1,T10Y2Y,DGS3MO¶2020-07-30,0.1,2.5,1.5,0.4,.¶2020-07-31,0.1,2.75,1.75,0.4,.
            Liu and Wu § Data: yields in percentage points, 1 to 360 months¶,12 m,120 m¶20200730,1.5,2.5¶20200731,1.75,2.75
            Diebold and Li § Date 12 120¶20200730 1.500 2.500 ¶20200731 1.750 2.750
            Finanstilsynet § Dato;Alpha;1 år;10 år;¶30-07-2020;0,4;1,5;2,5;¶31-07-2020;0,4;1,75;2,75;¶;;;;
            Japan § 国債金利情報,,,(単位 : %)¶基準日,1年,10年,40年¶R2.7.30,1.5,2.5,-¶R2.7.31,1.75,2.75,-
            Bank of England § ,UK nominal spot curve¶Maturity¶months:,12,120¶years:,0.99999996,9.9999996¶29 Jul 20¶30 Jul 20,1.5,2.5¶31 Jul 20,1.75,2.75
            Reserve Bank of Australia § Per cent¶,Government,,,State¶,1 yr,10 yrs,Indexed,10 yrs¶Mnemonic,AG1,AG10,AGI,NT10¶30-Jul-2020,1.5,2.5,1,3¶31-Jul-2020,1.75,2.75,1,3
            Bundesbank § "";K.R01XX;K.R01XX_FLAGS;K.R10XX;K.R10XX_FLAGS¶"";Svensson / 1,0 Jahr RLZ;;Svensson / 10,0 Jahre RLZ;¶Einheit;Prozent;;Prozent;¶Dezimalstellen;2;;2;¶2020-07-30;1,5;;2,5;¶2020-07-31;1,75;;2,75;¶2020-08-01;.;Kein Wert;.;Kein Wert¶"";Bemerkung
            long § tenor,date,yield¶10Y,2020-07-31,2.75¶1Y,2020-07-30,1.5¶10Y,2020-07-30,2.5¶1Y,2020-07-31,1.75
            long without headings § 2020-07-30,1Y,1.5¶2020-07-30,10Y,2.5¶2020-07-31,1Y,1.75¶2020-07-31,10Y,2.75
            long in months, two curves § date,maturity_months,par,zero¶2020-07-30,12,9,1.5¶2020-07-30,120,9,2.5¶2020-07-31,12,9,1.75¶2020-07-31,120,9,2.75
            long, two countries § date,country,tenor,value¶2020-07-30,DK,1,1.5¶2020-07-30,DK,10,2.5¶2020-07-31,DK,1,1.75¶2020-07-31,DK,10,2.75¶2020-07-31,SE,10,9
            transposed § Zero rates¶Tenor→31.07.2020→30.07.2020¶10 years→2,75→2,5¶1 year→1,75→1,5¶Source: us
            transposed, bare years § maturity,2020-07-30,2020-07-31¶1,1.5,1.75¶10,2.5,2.75
            R § "X1" "X10"¶"2020-07-30" 1.5 2.5¶"2020-07-31" 1.75 2.75
            aligned with spaces § Date          1 Yr    10 Yr¶Jul 30, 2020  1.5 %   2.5 %¶Jul 31, 2020  1.75 %  2.75 %
            dates in three columns § Year,Month,Day,Y1,Y10¶2020,7,30,1.5,2.5¶2020,7,31,1.75,2.75
            index column and dates last § ,1Y bill,10Y bond,downloaded,date¶0,1.5,2.5,2021-01-05,2020-07-30¶1,1.75,2.75,2021-01-05,2020-07-31
            words above codes § Title,Zero yield – 1 yr,Zero yield – 10 yrs¶Series ID,ZY100D,ZY1000D¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            a legend above § id,label¶BD.1YR.YLD,1 year¶BD.10YR.YLD,10 year¶date,BD.1YR.YLD,BD.10YR.YLD¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            a span of time in the title § Yields by maturity in the last 12 months¶date,1,10¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            adjectives § dato,1-årig,10-jährige¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            initials § date,1A,10J¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            a row of units § maturity,12,10¶unit,months,years¶2020-07-30,1.5,2.5¶2020-07-31,1.75,2.75
            tenors over pairs § ,1Y,,10Y,¶date,Coupon,Yield,Coupon,Yield¶2020-07-30,9,1.5,9,2.5¶2020-07-31,9,1.75,9,2.75
            two curves of bare tenors § ,par,par,zero,zero¶tenor,1,10,1,10¶2020-07-30,9,9,1.5,2.5¶2020-07-31,9,9,1.75,2.75
            long, with maturity dates § maturity_date,date,tenor,rate¶2021-07-30,2020-07-30,1Y,1.5¶2030-07-30,2020-07-30,10Y,2.5¶2021-07-31,2020-07-31,1Y,1.75¶2030-07-31,2020-07-31,10Y,2.75
            long, with coupons and changes § date,tenor,coupon rate,YTM,yield change¶2020-07-30,1Y,0.5,1.5,0.1¶2020-07-30,10Y,0.5,2.5,0.1¶2020-07-31,1Y,0.5,1.75,0.1¶2020-07-31,10Y,0.5,2.75,0.1
            long, with units apart § date,tenor,unit,yield¶2020-07-30,12,M,1.5¶2020-07-30,10,Y,2.5¶2020-07-31,12,M,1.75¶2020-07-31,10,Y,2.75
            basis points § Yields (bp)¶date,1Y,10Y,2-10 years¶2020-07-30,150,250,9¶2020-07-31,175,275,9¶Mean,162.5,262.5,9
            """)
    void isRead(String layout, String text) {
        isExpected(read(file("f.csv", text)).quotes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            ½ år,2½ år,3 1/4 Year,10 år   § [6M, 30M, 39M, 10Y]
            x0_25Y,x0_5Y,x2_5Y,x10Y       § [3M, 6M, 30M, 10Y]
            m3,m6,y1,y10                  § [3M, 6M, 1Y, 10Y]
            TB 3M,TB 6M,GVB 2Y,GVB 10Y    § [3M, 6M, 2Y, 10Y]
            """)
    void headingsGiveTheirTenors(String headings, String tenors) {
        assertThat(read(file("f.csv", "date," + headings + "¶2020-07-30,1.1,1.2,1.3,1.4"))
                        .quotes()
                        .tenors())
                .hasToString(tenors);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Year,1Y¶2019,1.5¶2020,1.6                    § 2019-12-31
            year,quarter,1Y¶2019,2,1.5¶2019,3,1.6        § 2019-06-30
            date,1Y¶Q2 2019,1.5¶Q3 2019,1.6              § 2019-06-30
            """)
    void aPeriodIsItsLastDay(String text, LocalDate first) {
        assertThat(read(file("f.csv", text)).quotes().dates()).hasSize(2).startsWith(first);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aVisibleSheetGoesBeforeAHiddenOne(boolean xlsx) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = org.apache.poi.ss.usermodel.WorkbookFactory.create(xlsx)) {
            for (String tenor : List.of("30Y", "10Y")) {
                var sheet = workbook.createSheet();
                sheet.createRow(0).createCell(1).setCellValue(tenor);
                sheet.createRow(1).createCell(0).setCellValue("2020-07-30");
                sheet.getRow(1).createCell(1).setCellValue(2.5);
            }
            workbook.setSheetHidden(0, true);
            workbook.write(bytes);
        }
        assertThat(read(SourceFile.of("f", bytes.toByteArray())).quotes().tenors())
                .containsExactly(Tenor.ofYears(10));
    }

    @Test
    void aJapaneseCodePageIsRecognised() {
        isExpected(read(SourceFile.of(
                        "f.csv",
                        "基準日,1年,10年\nR2.7.30,1.5,2.5\nR2.7.31,1.75,2.75".getBytes(Charset.forName("windows-31j"))))
                .quotes());
    }

    @Test
    void theSpotSheetOfA1904WorkbookIsChosenOverItsForwardsAndItsShortEnd() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
            CellStyle day = workbook.createCellStyle();
            day.setDataFormat((short) 14);
            for (String name : List.of("forward curve", "spot, short end", "spot curve")) {
                var sheet = workbook.createSheet(name);
                Row years = sheet.createRow(0);
                years.createCell(0).setCellValue("years:");
                years.createCell(1).setCellValue(1);
                years.createCell(2).setCellValue(name.startsWith("forward") ? 30 : name.endsWith("end") ? 2 : 10);
                for (int date = 0; date < 2; date++) {
                    Row row = sheet.createRow(1 + date);
                    row.createCell(0).setCellValue(42_580 + date);
                    row.getCell(0).setCellStyle(day);
                    for (int k = 0; k < 2; k++) {
                        row.createCell(1 + k).setCellValue(100 * EXPECTED.get(date, k));
                    }
                }
            }
            workbook.write(bytes);
        }
        ImportedYields imported = read(SourceFile.of("f.xlsm", bytes.toByteArray()));
        isExpected(imported.quotes());
        assertThat(imported.notes())
                .anyMatch(note -> note.choice() == Choice.SHEET && note.text().contains("'forward curve'"));
    }

    @Test
    void filesAddTenorsAndDatesToEachOther() {
        SourceFile one = file("one.csv", ",WZ9808¶,Residual maturity of 1.0 years¶2020-07-30,1.5¶2020-07-31,1.75");
        SourceFile ten = file("Denmark 10-Year.csv", "Date,Price,Open¶07/30/2020,2.5,9");
        isExpected(read(one, ten, file("more.csv", "date;10 år;1 år¶31-07-2020;2,75;1,75"))
                .quotes());
        assertThatThrownBy(() -> read(one, file("other.csv", "date,1Y¶2020-07-31,1.8")))
                .hasMessageContainingAll("one.csv, line 4", "other.csv, line 2", "2020-07-31");
        assertThatThrownBy(() -> read(one, file("par.csv", "date,2Y¶2020-07-31,1.8")))
                .isInstanceOf(Undecided.class);
    }

    @Test
    void parYieldsInSeparateFilesAreBootstrappedTogether() throws IOException {
        Run run = Run.of(
                "data --table yields --quotes par --compounding annual",
                Files.writeString(folder.resolve("a.csv"), "date,1Y\n2020-07-31,1\n"),
                Files.writeString(folder.resolve("b.csv"), "date,2Y\n2020-07-31,5\n"));
        assertThat(run.value("2Y")).isCloseTo(-50 * Math.log((1 - 0.05 / 1.01) / 1.05), within(1e-10));
    }

    @Test
    void theCommandLineStatesEachAssumptionWithItsOption() throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"),
                "date,DE 2,DE 5,FR 2,FR 5\n01/02/03,0.03,0.04,0.05,0.06\n01/03/03,0.03,0.04,0.05,0.06\n");
        Run.of("data", file).refused("line 2", "--date-order dmy or mdy");
        assertThat(Run.of("data --date-order mdy", file).err())
                .contains("--units", "--quotes", "--series", "--tenor-unit", "'fr'");
        Run chosen = Run.of(
                "data --table quotes --date-order dmy --units percent --series FR --tenor-unit months --quotes zero --compounding annual --heading-row 1",
                file);
        assertThat(chosen.value("5M", "date=2003-03-01")).isEqualTo(0.06);
        assertThat(chosen.err()).doesNotContain("To change");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Instantaneous forward rates¶date,1Y,2Y¶2020-07-31,1,2       § these are forward rates
            date 1Y 2Y 5Y¶2020-07-30 1.5 2.5 3¶2020-07-31 1.5 3         § line 3: fewer values than tenors
            2020-07-30,1.53,2.51¶2020-07-31,1.57,2.53                   § names a tenor
            2020-07-3x,1.53,2.51¶2020-07-31,1.57,2.53                   § names a tenor
            date,1Y,5Y,10Y¶2020-07-31,0.985,0.91,0.8                    § like discount factors
            date,1Y,5Y,10Y¶2020-07-31,98.5,91,80                        § like discount factors or prices
            date,V1,V2¶2020-07-31,1.57,2.53                             § names a tenor
            date,tenor,value¶2020-07-31,1Y,1¶2020-07-31,1Y,2            § two different 1Y yields for 2020-07-31
            date,1Y¶2020-07-30,1¶date,2Y¶2020-07-31,2                   § line 3: a second table
            """)
    void whatCannotBeReadSafelyIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(file("f.csv", text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
