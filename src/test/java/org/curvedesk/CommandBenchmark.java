package org.curvedesk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times whole commands, each in a cold process. It is a program, not a test: see docs/performance.md. */
public final class CommandBenchmark {
    private CommandBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path report = Files.createTempFile("curvedesk", ".docx");
        time("--version", 5, List.of());
        List<String> euro = List.of(
                RealData.file(RealData.EURO).toString(),
                "--tenors",
                RealData.NINE_TENORS,
                "--to",
                "2021-08",
                "--bound",
                "-1",
                "--model",
                "sr3");
        time("fit", 5, euro);
        time("forecast --paths 50000", 3, euro);
        time("car --strategy A=3M:30,10Y:70 --portfolio samples/portfolio.csv", 3, euro);
        time(
                "report",
                1,
                Stream.concat(euro.stream(), Stream.of("--out", report.toString()))
                        .toList());
        Files.delete(report);
    }

    private static void time(String command, int repeats, List<String> more) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "target/curvedesk.jar"));
        line.addAll(List.of(command.split(" ")));
        line.addAll(more);
        Benchmarks.time(command.split(" ")[0], repeats, () -> {
            try {
                if (new ProcessBuilder(line)
                                .redirectErrorStream(true)
                                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                .start()
                                .waitFor()
                        != 0) {
                    throw new IllegalStateException("It failed: " + line);
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
