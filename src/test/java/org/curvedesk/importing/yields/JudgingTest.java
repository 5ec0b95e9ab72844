package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.curvedesk.curve.DataCheck;
import org.curvedesk.curve.Finding;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The general rules by which values, units and headings are judged. In the tables, ¶ ends a line. */
class JudgingTest {
    private static StudyData read(String text) {
        return StudyData.read(
                List.of(SourceFile.of("f.csv", text.replace("¶", "\n").getBytes(UTF_8))),
                ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT,
                Progress.NONE);
    }

    /** The rows, with a month end before each. */
    private static StudyData monthly(String headings, String rows) {
        String[] lines = rows.split("¶", -1);
        return read(IntStream.range(0, lines.length)
                .mapToObj(i -> YearMonth.of(2020, 1).plusMonths(i).atEndOfMonth() + "," + lines[i])
                .collect(joining("\n", "date," + headings + "\n", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.1,4.2,4.3¶4.2,0,4.4¶4.1,4.2,4.3¶4.0,4.1,4.3          | 0
            4.1,4.2,4.3¶0,0,0¶0,0,0¶4.0,4.1,4.3                    | 0
            4.1,4.2,0¶4.2,4.3,0¶4.1,4.2,4.3¶4.0,4.1,4.3            | 0
            -0.7,-0.6,-0.5¶0,0,0¶-0.7,-0.6,-0.5¶-0.72,-0.6,-0.5    | 0
            0.02,0.3,1.5¶0,0.3,1.6¶0,0.2,1.5¶0.01,0.3,1.6          | 2
            -0.3,-0.2,0.1¶-0.3,-0.2,0¶-0.35,-0.3,-0.1¶-0.3,-0.2,0  | 2
            1.5,1.6,1.8¶0,0.2,0.7¶0.1,0.2,0.6¶0.1,0.2,0.7          | 1
            """)
    void zerosStayOnlyWhereTheirNeighboursAllowThem(String rows, int kept) {
        StudyData data = monthly("3M,2Y,10Y", rows);
        assertThat(data.imported().quotes().values().filter(value -> value == 0))
                .hasSize(kept);
        assertThat(data.notes().toString().contains("read as missing")).isEqualTo(kept == 0);
    }

    @Test
    void aPlantedSpikeIsFoundAnywhereAndNothingElseIs() {
        YieldPanel clean = YieldImporter.read(SampleFile.US_TREASURY.read(), ImportOptions.AUTOMATIC, Progress.NONE)
                .quotes();
        assertThat(DataCheck.of(clean, List.of())).noneMatch(Finding::canBeLeftOut);
        Random random = new Random(17);
        for (int trial = 0; trial < 40; trial++) {
            int date = random.nextInt(clean.size());
            int tenor = random.nextInt(clean.tenors().size());
            double[][] rows =
                    IntStream.range(0, clean.size()).mapToObj(clean::row).toArray(double[][]::new);
            rows[date][tenor] += random.nextBoolean() ? 0.1 : -0.05;
            if (!Double.isNaN(rows[date][tenor])) {
                assertThat(DataCheck.of(YieldPanel.of(clean.dates(), clean.tenors(), rows), List.of()))
                        .filteredOn(Finding::canBeLeftOut)
                        .extracting(Finding::place)
                        .containsExactly(clean.tenors().get(tenor) + " on "
                                + clean.dates().get(date));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.1,4.3,4.6          | PERCENT | false
            0.041,0.043,0.046    | DECIMAL | true
            410,430,460          | BP      | false
            -0.2,-0.15,-0.06     | PERCENT | false
            -0.006,-0.004,0.002  | DECIMAL | true
            0.45,0.38,0.27       | DECIMAL | true
            0.05,0.2,0.9         | PERCENT | false
            45,38,27             | PERCENT | true
            -65,-50,-20          | BP      | false
            """)
    void unitsGiveACurveThatAMarketCouldHave(String row, Units units, boolean guess) {
        StudyData data = monthly("1Y,3Y,10Y", row + "¶" + row);
        assertThat(data.imported().conventions().units()).isEqualTo(units);
        assertThat(data.notes().toString().contains("a guess")).isEqualTo(guess);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5,30       | [1Y, 5Y, 30Y]
            3,12,120     | [3M, 1Y, 10Y]
            12,60,360    | [1Y, 5Y, 30Y]
            28,91,182    | [4W, 13W, 26W]
            365,730,3650 | [1Y, 2Y, 10Y]
            21,126,252   | [1M, 6M, 1Y]
            """)
    void bareTenorsGiveAGridThatAMarketCouldHave(String headings, String tenors) {
        assertThat(monthly(headings, "4.1,4.3,4.6¶4.2,4.3,4.5").panel().tenors())
                .hasToString(tenors);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Forward",
                "Terminsrente",
                "Terminzins",
                "Taux à terme",
                "Tassi a termine",
                "Termijnrente",
                "フォワード",
                "遠期",
                "선도"
            })
    void forwardRatesAreRefusedInEachLanguage(String word) {
        assertThatThrownBy(() -> monthly(word + " 1Y," + word + " 5Y", "4.1,4.3"))
                .hasMessageContaining("forward rates");
    }

    @Test
    void numbersLeftOutAmongTheTenorsAreAWarning() {
        assertThat(monthly("1Y,five,10Y", "4.1,4.3,4.6¶4.2,4.3,4.5").warnings())
                .singleElement()
                .asString()
                .contains("'five'");
        assertThat(monthly("1Y,10Y,Inflation", "4.1,4.3,2.6¶4.2,4.3,2.5").warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,3M,2Y,10Y¶2024-12-31,2.5,2.75,3",
                "Yields on 2024-12-31¶tenor,yield¶3M,2.5¶2Y,2.75¶10Y,3",
                "tenor,2024-12-31¶3M,2.5¶2Y,2.75¶10Y,3",
                "date,tenor,yield¶2024-12-31,3M,2.5¶2024-12-31,2Y,2.75¶2024-12-31,10Y,3",
                "Curve of 31 December 2024¶Maturity (years);Zero rate¶0,25;2,5¶2;2,75¶10;3"
            })
    void aSingleDateIsReadInEveryShape(String text) {
        YieldPanel panel = read(text).panel();
        assertThat(panel.dates()).containsExactly(LocalDate.of(2024, 12, 31));
        assertThat(panel.tenors()).hasToString("[3M, 2Y, 10Y]");
        assertThat(panel.row(0)).containsExactly(new double[] {0.025, 0.0275, 0.03}, within(1e-15));
    }
}
