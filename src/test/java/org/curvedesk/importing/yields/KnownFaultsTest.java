package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import org.curvedesk.Run;
import org.curvedesk.curve.Omission;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files, each after a real one that was once misread or refused, through the command line. */
class KnownFaultsTest {
    private static final Path CASES = Path.of("src/test/resources/yield-files");

    @TempDir
    Path folder;

    private static Run data(String options, String name) {
        return Run.of("data " + options, CASES.resolve(name));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            na-formula.xlsx                | 13 | 2Y,10Y                 | 2023-06-26,4.755,3.859
            holiday-row.csv                | 13 | 1Y,2Y,10Y              | 2023-06-26,4.888,4.572,3.891
            bare-tenors-long.csv           | 14 | 3M,6M,1Y,2Y,3Y,5Y,10Y  | 2022-01-31,7.085,7.383,7.787,8.29,8.582,8.988,9.585
            bare-tenors-bills.csv          | 14 | 13W,26W,52W            | 2022-01-31,9.107,9.595,10.202
            high-rates.csv                 | 14 | 3M,1Y,5Y,10Y           | 2022-01-31,37.514,35.251,28.477,25.472
            low-rates.csv                  | 14 | 1Y,2Y,5Y,10Y           | 2022-01-31,-0.115,-0.104,-0.075,0.063
            chinese-months.csv             | 14 | 3M,6M,1Y,10Y           | 2022-01-31,1.858,1.955,2.064,2.761
            r-column-names.csv             | 14 | 1M,6M,1Y,10Y           | 2022-01-31,0.113,0.508,0.789,1.782
            title-with-commas.csv          | 14 | 1Y,2Y,5Y,10Y,20Y       | 2022-01-31,1.005,1.212,1.411,1.607,1.707
            metadata-row-above-heading.csv | 14 | 6M,9M,1Y,2Y,5Y,10Y,15Y | 2022-01-31,0.896,1.006,1.107,1.309,1.507,1.707,1.799
            plain-serials-1904.xlsx        | 14 | 1Y,10Y                 | 2022-01-31,0.952,1.563
            matlab-day-numbers.csv         | 14 | 1Y,10Y                 | 2022-01-31,0.952,1.553
            merged-date-cells.xlsx         | 14 | 1Y,5Y,10Y              | 2022-01-31,0.979,1.378,1.562
            same-tenor-twice.csv           | 14 | 1Y,5Y,10Y              | 2022-01-31,1.01,1.418,1.623
            """)
    void isReadWithoutOptions(String name, int dates, String tenors, String first) {
        Run run = data("--table quotes", name);
        assertThat(run.out().lines())
                .as(run.err())
                .startsWith("date," + tenors, first)
                .hasSize(dates + 1);
        assertThat(run.out()).doesNotContain("2023-07-04");
        assertThat(run.err()).doesNotContain("Warning");
    }

    @Test
    void whatIsAssumedIsSaidAndNothingElse() {
        assertThat(data("", "na-formula.xlsx").err()).doesNotContain("no unit");
        assertThat(data("", "holiday-row.csv").err()).contains("read as missing: 2023-07-04");
        assertThat(data("", "high-rates.csv").err()).contains("a guess: they could be percent", "--units");
        assertThat(data("--units percent --table quotes", "high-rates.csv").column("3M")[0])
                .isEqualTo(0.37514);
    }

    @Test
    void theTenorMayStandInTheFilesNameAndTheLastPriceIsRead() throws IOException {
        SourceFile file = SourceFile.of(
                "Obligation 10-årig historik.csv", Files.readAllBytes(CASES.resolve("last-open-high-low.csv")));
        YieldPanel panel =
                YieldImporter.read(file, ImportOptions.AUTOMATIC, Progress.NONE).quotes();
        assertThat(panel.tenors()).containsExactly(Tenor.ofYears(10));
        assertThat(panel.get(0, 0)).isCloseTo(0.01515, within(1e-15));
    }

    @Test
    void refusalsGiveAWayOn() {
        data("", "chinese-curve-kind.csv").refused("forward rates", "--quotes");
        assertThat(data("--quotes zero", "chinese-curve-kind.csv").err())
                .contains("Warning: By the file's own words these are forward");
        data("", "one-bad-cell.csv").refused("line 7, column C (5Y)", "--bad-cells skip");
        Run skipped = data("--bad-cells skip --table quotes", "one-bad-cell.csv");
        assertThat(Arrays.stream(skipped.column("5Y")).filter(Double::isFinite)).hasSize(13);
        assertThat(skipped.column("1Y")).hasSize(14).doesNotContain(Double.NaN);
        assertThat(skipped.err()).contains("Skipped", "'1.4.2'");
    }

    @ParameterizedTest
    @CsvSource({
        "stata, 22676, 22704",
        "sas, 22676, 22704",
        "excel-1904, 43130, 43158",
        "excel, 44592, 44620",
        "matlab, 738552, 738580"
    })
    void daysCountFromTheChosenOrigin(String origin, int january, int february) throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"), "date,1Y,5Y\n" + january + ",1.5,2\n" + february + ",1.6,2\n");
        assertThat(Run.of("data --table quotes --date-origin " + origin, file)
                        .out()
                        .lines())
                .containsExactly("date,1Y,5Y", "2022-01-31,1.5,2", "2022-02-28,1.6,2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spikes", "2023-07-06:5Y"})
    void aSpikeIsWarnedOfUntilItIsLeftOut(String what) {
        Run flagged = data("--table checks", "one-wild-cell.csv");
        assertThat(flagged.out()).contains("spike,2023-07-06,2023-07-06,5Y");
        assertThat(flagged.err()).contains("Warning: The sample has spikes", "--leave-out");

        Run without = data("--table quotes --leave-out " + what, "one-wild-cell.csv");
        assertThat(without.value("5Y", "date=2023-07-06")).isNaN();
        assertThat(without.value("2Y", "date=2023-07-06")).isBetween(4.5, 4.7);
        assertThat(without.err())
                .contains("Left out by choice: 5Y on 2023-07-06 (14.1")
                .doesNotContain("Warning");
    }

    @Test
    void theStudyAndTheAuditTrailRecordWhatIsLeftOut() throws IOException {
        StudyData all = StudyData.read(
                List.of(SourceFile.read(CASES.resolve("one-wild-cell.csv"))),
                ImportOptions.AUTOMATIC,
                SampleSettings.DEFAULT,
                Progress.NONE);
        Study saved = StudyFile.read(Studies.save(
                new Study(all.without(all.suspects()), List.of(), Settings.USUAL), folder.resolve("s.curvedesk")));
        assertThat(saved.data().options().leftOut()).containsExactly(Omission.parse("2023-07-06:5Y"));
        assertThat(saved.data().warnings()).isEmpty();
        assertThat(saved.data().imported().zeroRates().values().max().orElseThrow())
                .isLessThan(0.06);

        Path report = folder.resolve("r.docx");
        Run run = Run.of("report --panes checks", folder.resolve("s.curvedesk"), "--out", report);
        assertThat(run.code()).as(run.err()).isZero();
        try (ZipFile zip = new ZipFile(report.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("word/document.xml")))
                    .asString(UTF_8)
                    .contains("Left out by choice: 5Y on 2023-07-06");
        }
    }
}
