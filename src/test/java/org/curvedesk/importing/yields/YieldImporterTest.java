package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YieldImporterTest {
    private static final String CLEAN = "date,3M,1Y\n2020-01-31,-0.5,1.25\n2020-02-29,,1.5\n";

    private static ImportedYields read(byte[] bytes) {
        return YieldImporter.read(SourceFile.of("f.csv", bytes), ImportOptions.AUTOMATIC, Progress.NONE);
    }

    private static ImportedYields read(String text) {
        return read(text.replace("¶", "\n").getBytes(UTF_8));
    }

    @Test
    void aCleanFileGivesDecimals() {
        YieldPanel panel = read(CLEAN).quotes();
        assertThat(panel.dates()).containsExactly(LocalDate.of(2020, 1, 31), LocalDate.of(2020, 2, 29));
        assertThat(panel.column(1)).containsExactly(0.0125, 0.015);
        assertThat(panel.get(1, 0)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dato;3 mdr;1 år¶31-01-2020;-0,5;1,25¶29-02-2020;;1,5",
                "Date\t1 Yr\t3 Mo¶02/29/20\t1.50\tN/A¶01/31/20\t1.25\t-0.50",
                "Yields¶¶date,3M,1Y,¶Jan 2020,−0.5%,1.25 %,¶Feb 2020,.,1.5%,¶,,,¶Source: a bank",
                "date 3M 1Y¶202001  -.5  1.25¶202002  NA  1.5",
                "\"date\", \"3M\", \"12M\"¶2020M01, -0.5, 1.25¶2020M02, , 1.5",
                "date,3M,1Y¶43861,\"-0,5\",\"1,25\"¶43890,,\"1,5\"",
                "date|3M|1Y¶31. januar 2020|-0,5|1,25¶29. feb. 2020|-|1,5¶29. feb. 2020|-|1,5",
                "date,3M,1Y¶2020-01-31T00:00:00Z,-0.005,0.0125¶2020-02-29 00:00,,1.5E-2"
            })
    void otherSpellingsGiveTheSamePanel(String text) {
        assertThat(read(text).quotes()).isEqualTo(read(CLEAN).quotes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "UTF-8"})
    void otherEncodingsGiveTheSamePanel(String charset) {
        assertThat(read(CLEAN.replace("1Y", "1 år").replace("\n", "\r\n").getBytes(Charset.forName(charset)))
                        .quotes())
                .isEqualTo(read(CLEAN).quotes());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void workbooksGiveTheSamePanel(boolean old) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
            workbook.createSheet("About").createRow(0).createCell(0).setCellValue("Notes");
            var sheet = workbook.createSheet("Yields");
            Row headings = sheet.createRow(1);
            Row january = sheet.createRow(2);
            Row february = sheet.createRow(3);
            headings.createCell(2).setCellValue("3M");
            headings.createCell(3).setCellValue("1Y");
            CellStyle day = workbook.createCellStyle();
            day.setDataFormat((short) 14);
            CellStyle percent = workbook.createCellStyle();
            percent.setDataFormat((short) 10);
            january.createCell(1).setCellValue(LocalDate.of(2020, 1, 31));
            january.getCell(1).setCellStyle(day);
            january.createCell(2).setCellValue("-0,5");
            january.createCell(3).setCellValue(0.0125);
            january.getCell(3).setCellStyle(percent);
            february.createCell(1).setCellValue("2020-02-29");
            february.createCell(2).setCellErrorValue(FormulaError.NA.getCode());
            february.createCell(3).setCellFormula("3/2");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(bytes);
        }
        assertThat(read(bytes.toByteArray()).quotes()).isEqualTo(read(CLEAN).quotes());
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 900)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,3M,1Y¶2020-01-31,1,2¶2020-02-29,1,2.o          | f.csv, line 3, column C (1Y): '2.o' is not a number
            date,3M,1Y¶2020-01-31,1,2¶2020-02-30,1,2            | line 3, column A: '2020-02-30' is not a date
            date,3M,1Y¶2020-01-31,1,2¶,1,2¶2020-03-31,1,2       | line 3, column A: '' is not a date
            date,3M,1Y¶2020-01-31,1,2¶2020-01-31,1,3            | line 2, column C (1Y) has '2' and f.csv, line 3, column C (1Y) has '3'
            date,12M,1Y¶2020-01-31,1,2                          | column B and column C are both 1Y
            date,3M,1Y¶2020-01-31,1,5,2,5                       | line 2, column D: '2' has no heading
            date,3M,1Y¶2020-01-31,1,-999                        | would be a yield of -999 %
            date,3M,1Y¶01/02/2020,1,2¶01/03/2020,1,2            | can be 2020-02-01 or 2020-01-02
            date,3M,1Y¶2020-01-31,1,2¶"2020-02-29,1,2¶2020-03-31,1,2 | line 3: a quotation mark
            date,alpha¶2020-01-31,1                             | names a tenor
            <!DOCTYPE html><html>                               | web page
            ¶ ¶                                                 | empty
            """)
    void faultsAreNamedWithTheirPlace(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void guessesAreStated() {
        String firstOfMonth = IntStream.range(0, 30)
                .mapToObj(i -> Words.format("01/%02d/%d,0.03,7", 1 + i % 12, 2019 + i / 12))
                .collect(joining("\n", "date,1Y,flag\n", ""));
        ImportedYields imported = read(firstOfMonth);
        assertThat(imported.quotes().lastDate()).isEqualTo("2021-06-01");
        assertThat(imported.notes().toString())
                .contains("day first", "decimals", "zero-coupon", "continuous", "'flag'");
    }
}
