package org.curvedesk.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;

/** A report on A4 pages. Lengths are points. */
final class PdfPaper implements Paper {
    private static final double WIDTH = 595;
    private static final double HEIGHT = 842;
    private static final double MARGIN = 56;
    private static final double ROOM = WIDTH - 2 * MARGIN;
    private static final double BOTTOM = HEIGHT - MARGIN;
    private static final double SMALL = 8;

    private final Report report;
    private final List<List<Consumer<Graphics2D>>> pages = new ArrayList<>();
    private double y;
    /** A section's heading waits for what follows it, so that the two share a page. */
    private String waiting = "";

    PdfPaper(Report report) {
        this.report = report;
        turn();
        paragraph(report.title(), Lettering.titleSize(report.title()), Lettering.INK);
        paragraph(report.subtitle(), 10, Lettering.MUTED);
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) {
        require(10
                + Lettering.LEADING * (13 * Lettering.lines(finding, 13, ROOM).size() + 3 * 10));
        y += 10;
        paragraph(finding, 13, Lettering.INK);
        sentences.forEach(sentence -> paragraph(sentence, 10, Lettering.INK));
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Figure figure) {
                ChartLayout layout = new ChartLayout(ROOM / ChartLayout.POINTS_A_CM, ChartLayout.COMPACT, false, "");
                require(layout.heightInPoints() + 16);
                paragraph(figure.caption().title(), 9, Lettering.MUTED);
                place(MARGIN, y, new ChartImage(figure, null, layout)::draw);
                y += layout.heightInPoints();
            } else {
                table(exhibit.table());
            }
        }
    }

    @Override
    public void heading(String title) {
        waiting = title;
    }

    @Override
    public void figure(Figure figure, @Nullable Span zoom) {
        ChartLayout layout = new ChartLayout(ROOM / ChartLayout.POINTS_A_CM, 8.8, false, report.source());
        start(figure.caption().title(), layout.heightInPoints() + 28);
        place(MARGIN, y, new ChartImage(figure, zoom, layout)::draw);
        y += layout.heightInPoints();
        paragraph(figure.caption().printedHelp(), SMALL, Lettering.MUTED);
    }

    @Override
    public void table(Table table) {
        List<TablePart> parts = TablePart.of(table, ROOM, SMALL);
        start(
                table.caption().title(),
                parts.isEmpty()
                        ? 20
                        : 40
                                + Math.min(
                                        200,
                                        parts.get(0).lines().stream()
                                                .mapToDouble(TablePart.Line::height)
                                                .sum()));
        for (TablePart part : parts) {
            require(part.heading().height() + 3 * part.lines().get(0).height());
            List<List<TablePart.Line>> runs = part.pages(BOTTOM - y, BOTTOM - MARGIN);
            for (int run = 0; run < runs.size(); run++) {
                if (run > 0) {
                    turn();
                }
                fill(part.heading().height(), Lettering.SHADE);
                row(part, part.heading());
                runs.get(run).forEach(line -> row(part, line));
            }
            y += 6;
        }
        paragraph(TablePart.note(table), SMALL, Lettering.MUTED);
    }

    @Override
    public void remarks(List<String> remarks) {
        start(REMARKS, 40);
        remarks.forEach(remark -> paragraph(remark, 9, Lettering.INK));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (PdfCanvas pdf = new PdfCanvas(report.title())) {
            for (int page = 0; page < pages.size(); page++) {
                List<Consumer<Graphics2D>> drawings = pages.get(page);
                Consumer<Graphics2D> number =
                        words((page + 1) + " of " + pages.size(), WIDTH / 2 - 12, BOTTOM + 18, SMALL, Lettering.MUTED);
                pdf.page(WIDTH, HEIGHT, graphics -> {
                    drawings.forEach(drawing -> drawing.accept(graphics));
                    number.accept(graphics);
                });
            }
            pdf.writeTo(out);
        }
    }

    @Override
    public void close() {}

    private void start(String title, double height) {
        require(height + (waiting.isEmpty() ? 26 : 58));
        if (!waiting.isEmpty()) {
            y += 8;
            paragraph(waiting, 15, Lettering.INK);
            fill(0.8, Lettering.INK);
            waiting = "";
        }
        y += 7;
        paragraph(title, 11, Lettering.INK);
    }

    private void row(TablePart part, TablePart.Line line) {
        double left = MARGIN;
        for (int k = 0; k < line.cells().size(); k++) {
            double top = y + TablePart.LEAD;
            for (String text : line.broken().get(k)) {
                double indent = part.numeric().get(k)
                        ? part.widths().get(k) - TablePart.PAD - Lettering.width(text, SMALL)
                        : TablePart.PAD;
                page().add(words(text, left + indent, top, SMALL, Lettering.INK));
                top += Lettering.LEADING * SMALL;
            }
            left += part.widths().get(k);
        }
        y += line.height();
        fill(0.4, Lettering.RULE);
    }

    private void paragraph(String text, double size, Color colour) {
        for (String line : text.isBlank() ? List.<String>of() : Lettering.lines(text, size, ROOM)) {
            require(Lettering.LEADING * size);
            page().add(words(line, MARGIN, y, size, colour));
            y += Lettering.LEADING * size;
        }
        y += 4;
    }

    private static Consumer<Graphics2D> words(String text, double left, double top, double size, Color colour) {
        return graphics -> {
            if (!text.isEmpty()) {
                graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) size));
                graphics.setColor(colour);
                graphics.drawString(text, (float) left, (float) (top + 0.95 * size));
            }
        };
    }

    private void fill(double height, Color colour) {
        place(MARGIN, y, graphics -> {
            graphics.setColor(colour);
            graphics.fill(new Rectangle2D.Double(0, 0, ROOM, height));
        });
    }

    private void place(double left, double top, Consumer<Graphics2D> drawing) {
        page().add(graphics -> {
            Graphics2D own = (Graphics2D) graphics.create();
            own.translate(left, top);
            drawing.accept(own);
            own.dispose();
        });
    }

    private void require(double height) {
        if (y + height > BOTTOM) {
            turn();
        }
    }

    private void turn() {
        pages.add(new ArrayList<>());
        y = MARGIN;
    }

    private List<Consumer<Graphics2D>> page() {
        return pages.get(pages.size() - 1);
    }
}
