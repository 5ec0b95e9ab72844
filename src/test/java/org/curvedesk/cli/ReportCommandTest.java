package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.curvedesk.Run;
import org.curvedesk.chart.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final Path SAMPLE = Path.of("samples/us-treasury.csv");

    @TempDir
    Path folder;

    private String text(Run run) throws IOException {
        assertThat(run.code()).as(run.err()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private Run report(Object... arguments) {
        return Run.of("report --out " + folder.resolve("r.pdf"), arguments);
    }

    @Test
    void bareYieldsGiveEveryPageThatNeedsNoPortfolio() throws IOException {
        assertThat(text(report(SAMPLE, "--model", "dns", "--from", "2008")).lines())
                .containsSubsequence(
                        "Summary",
                        "Backtest",
                        "Forecast",
                        "Market risk",
                        "Fit",
                        "Shadow rate",
                        "Sharpe",
                        "Data",
                        "Audit trail")
                .doesNotContain("Cost-at-Risk");
    }

    @Test
    void aStudyIsRebuiltOnALongerFile() throws IOException {
        Path shorter = Files.write(
                folder.resolve("old.csv"),
                Files.readAllLines(SAMPLE).stream()
                        .filter(line -> !line.startsWith("2022"))
                        .toList());
        Path study = folder.resolve("a.curvedesk");
        assertThat(text(report(
                        shorter,
                        "--model",
                        "sr2",
                        "--from",
                        "2008",
                        "--to",
                        "2021",
                        "--panes",
                        "rates-on-date,risk",
                        "--title",
                        "Monthly note",
                        "--save",
                        study)))
                .contains("Rates on 31 Dec 2021", "“VaR and ETL” is left out: it needs a portfolio");
        double shadow =
                Run.of("fit --model sr2 --from 2008 --table short-rate", SAMPLE).value("shadow", "date=2022-09-30");
        assertThat(text(report(study, "--data", SAMPLE)))
                .contains("Monthly note", "from 2008-01-31 to 2022-09-30", "Shadow (2) " + Formats.number(shadow, 3));
    }

    @Test
    void mistakesAreNamed() throws IOException {
        Path study = Path.of("src/test/resources/studies/format-1.curvedesk");
        Run.of("report --out r.txt", SAMPLE).refused("r.txt", ".docx");
        Run.of("report --out", folder.resolve("none/r.pdf"), SAMPLE).refused("its folder does not exist");
        Path workbook = Files.copy(Path.of("samples/simulated-negative-rates.xlsx"), folder.resolve("y.xlsx"));
        Run.of("report --out", workbook, workbook).refused("is the data file");
        report(SAMPLE, "--panes", "fans").refused("no pane fans");
        report(study, "--model", "sr3").refused("--model", "its own settings");
        report(study, "--data", workbook).refused("does not read like");
        Run.of("fit", study).refused("a study opens in the window");
        assertThat(folder.toFile().list()).containsExactly("y.xlsx");
    }
}
