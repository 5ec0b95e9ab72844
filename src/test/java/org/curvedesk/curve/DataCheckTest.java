package org.curvedesk.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCheckTest {
    private static final List<Tenor> TENORS = List.of(Tenor.ofYears(1), Tenor.ofYears(5));

    private static LocalDate month(int index) {
        return YearMonth.of(2000, 1).plusMonths(index).atEndOfMonth();
    }

    private static List<String> check(Consumer<double[][]> damage) {
        Random random = new Random(1);
        double[][] rows = new double[60][];
        Arrays.setAll(rows, date ->
                new double[] {0.03 + 0.001 * random.nextGaussian(), 0.04 + 0.001 * random.nextGaussian()});
        damage.accept(rows);
        return DataCheck.of(
                        YieldPanel.of(
                                IntStream.range(0, 60)
                                        .mapToObj(DataCheckTest::month)
                                        .toList(),
                                TENORS,
                                rows),
                        List.of())
                .stream()
                .map(finding -> finding.kind() + " " + finding.from() + " " + finding.to() + " " + finding.tenors())
                .toList();
    }

    @Test
    void cleanDataALateStartAndARealShockAreNotFlagged() {
        assertThat(check(rows -> {
                    rows[0][1] = Double.NaN;
                    IntStream.range(30, 60).forEach(date -> rows[date][0] += 0.03);
                }))
                .isEmpty();
    }

    @Test
    void aSlippedDecimalPointIsOneFindingForAsLongAsItLasts() {
        assertThat(check(rows -> rows[10][1] *= 10)).containsExactly("JUMP 2000-11-30 2000-11-30 [5Y]");
        assertThat(check(rows ->
                        IntStream.range(12, 15).forEach(date -> Arrays.setAll(rows[date], k -> rows[date][k] / 100))))
                .containsExactly("JUMP 2001-01-31 2001-03-31 [1Y, 5Y]");
    }

    @Test
    void gapsAndStaleRunsAreFound() {
        assertThat(check(rows -> {
                    Arrays.fill(rows[5], Double.NaN);
                    rows[20][0] = Double.NaN;
                    IntStream.range(40, 46).forEach(date -> rows[date][1] = 0.04);
                }))
                .containsExactly(
                        "STALE 2003-05-31 2003-10-31 [5Y]",
                        "GAP 2000-05-31 2000-07-31 []",
                        "GAP 2001-09-30 2001-09-30 [1Y]");
    }

    @Test
    void commandsFlagButDoNotRepair(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"),
                Files.readString(Path.of("samples/us-treasury.csv")).replace("1982-02-28,14.28", "1982-02-28,1.428")
                        + "2022-09-30,3.22,,,,,,,,\n");
        assertThat(Run.of("data --table checks", file).out())
                .contains("jump,1982-02-28,1982-02-28,3M,", "repeated,2022-09-30", "gap,2002-02-28,2006-02-28,30Y");
        Run quotes = Run.of("data --table quotes", file);
        assertThat(quotes.value("3M", "date=1982-02-28")).isEqualTo(1.428);
        assertThat(quotes.err()).contains("Warning: The sample has jumps");
    }
}
