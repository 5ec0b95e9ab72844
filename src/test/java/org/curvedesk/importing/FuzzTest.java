package org.curvedesk.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.DateOrigin;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;
import org.curvedesk.study.StudyFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged files give a result or a clear refusal. {@link #main} is the long run: see docs/files.md. */
public final class FuzzTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Pattern UNCLEAR = Pattern.compile("Exception|java\\.|org\\.|com\\.|^null$");

    @TempDir
    Path folder;

    enum Reader {
        YIELDS,
        DEBT_LISTS,
        STUDIES
    }

    private record Outcome(int read, int refused, List<String> faults, long slowestNanos) {}

    @ParameterizedTest
    @CsvSource({"YIELDS, 126", "DEBT_LISTS, 120", "STUDIES, 25"})
    void damageGivesAResultOrAClearRefusal(Reader reader, int count) throws IOException {
        Outcome outcome = run(reader, 0, count, folder);
        assertThat(outcome.faults()).isEmpty();
        assertThat(List.of(outcome.read(), outcome.refused())).doesNotContain(0);
    }

    @ParameterizedTest
    @CsvSource({"1e308, 5Y, larger than any debt", "100, 0Y, longer than zero"})
    void whatLongRunsFoundInDebtListsIsRefusedWithItsLine(String notional, String maturity, String cause) {
        byte[] list =
                ("id,notional,coupon,maturity\nA,100,2,2040-06-30\nB," + notional + ",2," + maturity).getBytes(UTF_8);
        assertThatThrownBy(() -> read(Reader.DEBT_LISTS, list, new Random(1), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 3", cause);
    }

    /** Takes the number of files for each kind of table, and the first seed. A tenth as many studies are tried. */
    public static void main(String[] args) throws IOException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        Path folder = Files.createTempDirectory("curvedesk");
        boolean clean = true;
        for (Reader reader : Reader.values()) {
            Outcome outcome = run(
                    reader,
                    args.length > 1 ? Integer.parseInt(args[1]) : 0,
                    reader == Reader.STUDIES ? count / 10 : count,
                    folder);
            System.out.println(Words.format(
                    "%s: %d read, %d refused, %d faults; the slowest took %.2f s of processor time",
                    Words.of(reader),
                    outcome.read(),
                    outcome.refused(),
                    outcome.faults().size(),
                    outcome.slowestNanos() / 1e9));
            outcome.faults().forEach(System.out::println);
            clean &= outcome.faults().isEmpty();
        }
        Files.delete(folder);
        System.exit(clean ? 0 : 1);
    }

    private static Outcome run(Reader reader, int first, int count, Path folder) throws IOException {
        List<Path> samples = samples(reader);
        List<String> faults = new ArrayList<>();
        int read = 0;
        int refused = 0;
        long slowest = 0;
        for (int seed = first; seed < first + count; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Path sample = samples.get(seed % samples.size());
            byte[] bytes = Damage.to(Files.readAllBytes(sample), random);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            try {
                read(reader, bytes, random, folder);
                read++;
            } catch (InputException e) {
                refused++;
                String message = String.valueOf(e.getMessage());
                if (!message.contains("damaged-file")
                        || message.length() > 1500
                        || UNCLEAR.matcher(message).find()) {
                    faults.add(sample + ", seed " + seed + ": unclear: "
                            + message.substring(0, Math.min(300, message.length())));
                }
            } catch (RuntimeException | AssertionError | VirtualMachineError e) {
                faults.add(sample + ", seed " + seed + ": " + e + " at "
                        + Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().contains("curvedesk"))
                                .limit(3)
                                .toList());
            }
            slowest = Math.max(slowest, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return new Outcome(read, refused, faults, slowest);
    }

    private static List<Path> samples(Reader reader) throws IOException {
        try (Stream<Path> files =
                Files.list(RESOURCES.resolve(reader == Reader.YIELDS ? "yield-files" : Words.of(reader)))) {
            Stream<String> shipped = switch (reader) {
                case YIELDS -> Stream.of("us-treasury.csv", "simulated-negative-rates.xlsx");
                case DEBT_LISTS -> Stream.of("portfolio.csv");
                case STUDIES -> Stream.of();
            };
            return Stream.concat(files.sorted(), shipped.map(name -> Path.of("samples", name)))
                    .toList();
        }
    }

    /** What is read must also be usable: finite, and for a study, fit to be saved again. */
    private static void read(Reader reader, byte[] bytes, Random random, Path folder) throws IOException {
        switch (reader) {
            case YIELDS -> {
                ImportOptions options = new ImportOptions(
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        random.nextInt(4) == 0 ? QuoteType.PAR : null,
                        null,
                        random.nextInt(8) == 0 ? DateOrigin.STATA : null,
                        random.nextBoolean() ? BadCells.SKIP : null,
                        List.of());
                StudyData data = StudyData.read(
                        List.of(SourceFile.of("damaged-file", bytes)), options, SampleSettings.DEFAULT, Progress.NONE);
                assertThat(data.warnings()).doesNotContain("");
                assertThat(data.without(data.suspects()).panel().values().allMatch(Double::isFinite))
                        .isTrue();
            }
            case DEBT_LISTS ->
                assertThat(PortfolioImporter.read(SourceFile.of("damaged-file", bytes), Progress.NONE)
                                .debt())
                        .isFinite();
            case STUDIES -> {
                Path file = Files.write(folder.resolve("damaged-file.curvedesk"), bytes);
                try {
                    Study study = StudyFile.read(file);
                    assertThat(study.data().warnings()).doesNotContain("");
                    assertThat(study.data().panel().values().allMatch(Double::isFinite))
                            .isTrue();
                    StudyFile.write(study, OutputStream.nullOutputStream());
                } finally {
                    Files.delete(file);
                }
            }
        }
    }
}
