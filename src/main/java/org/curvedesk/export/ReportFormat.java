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
import org.jspecify.annotations.Nullable;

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

    public boolean takesTemplate() {
        return this == WORD || this == POWERPOINT;
    }

    public String title() {
        return title;
    }

    public void save(Report report, Path file, Progress progress) {
        save(report, null, file, progress);
    }

    public void save(Report report, @Nullable OfficeTemplate template, Path file, Progress progress) {
        if (template != null) {
            template.requireOtherThan(file);
            if (template.format() != this) {
                throw new InputException("the template is for " + template.format().title + ", and the report for "
                        + title + "; choose a " + ending + " file, or none");
            }
        }
        SafeFile.write(file, out -> {
            try (Paper paper = paper(report, template)) {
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

    Paper paper(Report report, @Nullable OfficeTemplate template) throws IOException {
        return switch (this) {
            case WORD -> new WordPaper(report, template);
            case POWERPOINT -> new SlidePaper(report, template);
            case PDF -> new PdfPaper(report);
            case EXCEL -> new ExcelPaper(report);
        };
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
