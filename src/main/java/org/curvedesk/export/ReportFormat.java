package org.curvedesk.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Figure;
import org.curvedesk.numerics.Progress;
import org.curvedesk.report.Briefing;
import org.curvedesk.report.Report;

/** The files that a report can be. */
public enum ReportFormat {
    WORD(".docx", "Word"),
    POWERPOINT(".pptx", "PowerPoint"),
    PDF(".pdf", "PDF"),
    EXCEL(".xlsx", "Excel");

    private final String ending;
    private final String title;

    ReportFormat(String ending, String title) {
        this.ending = ending;
        this.title = title;
    }

    /** The one that a file's name asks for. */
    public static ReportFormat of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(file + ": a report's name must end in .docx, .pptx, .pdf or .xlsx"));
    }

    public String ending() {
        return ending;
    }

    public String title() {
        return title;
    }

    public void save(Report report, Path file, Progress progress) {
        SafeFile.write(file, out -> {
            try (Paper paper = switch (this) {
                case WORD -> new WordPaper(report);
                case POWERPOINT -> new SlidePaper(report);
                case PDF -> new PdfPaper(report);
                case EXCEL -> new ExcelPaper(report);
            }) {
                for (Briefing.Part part : report.briefing()) {
                    paper.section(part.heading(), part.sentences(), part.exhibits());
                }
                for (Report.Section section : report.sections()) {
                    progress.report(
                            report.sections().indexOf(section)
                                    / (double) report.sections().size(),
                            section.title());
                    write(section, paper, progress);
                }
                paper.writeTo(out);
                progress.stopIfCancelled();
            }
        });
    }

    private static void write(Report.Section section, Paper paper, Progress progress) throws IOException {
        paper.heading(section.title());
        for (Report.Item item : section.items()) {
            progress.stopIfCancelled();
            if (item.exhibit() instanceof Figure figure) {
                paper.figure(figure, item.zoom());
            } else {
                paper.table(item.exhibit().table());
            }
        }
        if (!section.remarks().isEmpty()) {
            paper.remarks(section.remarks());
        }
    }
}
