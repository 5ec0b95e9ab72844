package org.curvedesk.export;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.apache.poi.xslf.usermodel.XSLFTableRow;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.curvedesk.base.Release;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;

/** A report as 16:9 slides, one exhibit to a slide. Lengths are points. */
final class SlidePaper implements Paper {
    private static final double MARGIN = 44;
    private static final double ROOM = 960 - 2 * MARGIN;
    private static final double TOP = 90;
    private static final double BODY = 392;
    private static final double CELL = 12;
    private static final double PROSE = 15;
    /** Charts are drawn smaller and then enlarged, so that a room can read them. */
    private static final double ENLARGED = 1.5;

    private final XMLSlideShow show = new XMLSlideShow();
    private final Report report;
    private String section = "";

    SlidePaper(Report report) {
        this.report = report;
        show.setPageSize(new Dimension(960, 540));
        show.getProperties().getCoreProperties().setTitle(Lettering.printable(report.title()));
        show.getProperties().getCoreProperties().setCreator(Release.name());
        box(
                slide(report.title(), 110, 170, Lettering.fitting(report.title(), 38, ROOM, 170)),
                report.subtitle(),
                285,
                40,
                18);
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException {
        XSLFSlide slide = slide(finding, 24, 62, Lettering.fitting(finding, 24, ROOM, 62));
        double room = exhibits.isEmpty() ? ROOM : 0.36 * ROOM;
        XSLFTextBox box = slide.createTextBox();
        box.setAnchor(new Rectangle2D.Double(MARGIN, TOP, room, BODY));
        box.clearText();
        double size = Lettering.fitting(String.join(" ", sentences), 18, room - 40, 0.7 * BODY);
        for (String sentence : sentences) {
            XSLFTextParagraph bullet = box.addNewTextParagraph();
            bullet.setBullet(true);
            XSLFTextRun run = bullet.addNewTextRun();
            run.setText(Lettering.printable(sentence));
            run.setFontSize(size);
        }
        if (!exhibits.isEmpty()) {
            Rectangle2D place = new Rectangle2D.Double(MARGIN + room + 16, TOP, ROOM - room - 16, BODY);
            if (exhibits.get(0) instanceof Figure figure) {
                double scale = ENLARGED * ChartLayout.POINTS_A_CM;
                byte[] png = new ChartImage(
                                figure, null, new ChartLayout(place.getWidth() / scale, BODY / scale, true, ""))
                        .png();
                slide.createPicture(show.addPicture(png, PictureData.PictureType.PNG))
                        .setAnchor(place);
            } else {
                for (TablePart part : TablePart.of(exhibits.get(0).table(), place.getWidth(), CELL).stream()
                        .limit(1)
                        .toList()) {
                    XSLFTable grid = slide.createTable();
                    grid.setAnchor(place);
                    row(grid, part, part.heading());
                    part.pages(BODY, BODY).get(0).forEach(line -> row(grid, part, line));
                    IntStream.range(0, part.widths().size())
                            .forEach(k -> grid.setColumnWidth(k, part.widths().get(k)));
                }
            }
        }
    }

    @Override
    public void heading(String title) {
        section = title;
    }

    @Override
    public void figure(Figure figure, @Nullable Span zoom) throws IOException {
        double scale = ENLARGED * ChartLayout.POINTS_A_CM;
        byte[] png =
                new ChartImage(figure, zoom, new ChartLayout(ROOM / scale, BODY / scale, false, report.source())).png();
        slide(figure.caption().title(), figure.caption().printedHelp())
                .createPicture(show.addPicture(png, PictureData.PictureType.PNG))
                .setAnchor(new Rectangle2D.Double(MARGIN, TOP, ROOM, BODY));
    }

    @Override
    public void table(Table table) {
        List<TablePart> parts = TablePart.of(table, ROOM, CELL);
        if (parts.isEmpty()) {
            box(slide(table.caption().title(), ""), TablePart.note(table), TOP, BODY, PROSE);
        }
        String title = table.caption().title();
        for (TablePart part : parts) {
            for (List<TablePart.Line> lines : part.pages(BODY, BODY)) {
                XSLFTable grid = slide(title, TablePart.note(table)).createTable();
                grid.setAnchor(new Rectangle2D.Double(
                        MARGIN,
                        TOP,
                        ROOM,
                        part.heading().height()
                                + lines.stream()
                                        .mapToDouble(TablePart.Line::height)
                                        .sum()));
                row(grid, part, part.heading());
                lines.forEach(line -> row(grid, part, line));
                IntStream.range(0, part.widths().size())
                        .forEach(k -> grid.setColumnWidth(k, part.widths().get(k)));
                title = table.caption().title() + " (continued)";
            }
        }
    }

    private static void row(XSLFTable grid, TablePart part, TablePart.Line line) {
        boolean heading = grid.getNumberOfRows() == 0;
        XSLFTableRow row = grid.addRow();
        row.setHeight(line.height());
        for (int k = 0; k < line.cells().size(); k++) {
            XSLFTableCell cell = row.addCell();
            cell.setInsets(new Insets2D(TablePart.LEAD, TablePart.PAD, TablePart.LEAD, TablePart.PAD));
            cell.setBorderColor(org.apache.poi.sl.usermodel.TableCell.BorderEdge.bottom, Lettering.RULE);
            cell.setBorderWidth(org.apache.poi.sl.usermodel.TableCell.BorderEdge.bottom, 0.5);
            // An empty cell would take the template's larger font, and with it more height.
            XSLFTextRun run = write(
                    cell, line.cells().get(k).isEmpty() ? " " : line.cells().get(k), CELL, Lettering.INK);
            run.getParagraph()
                    .setTextAlign(part.numeric().get(k) ? TextParagraph.TextAlign.RIGHT : TextParagraph.TextAlign.LEFT);
            run.setBold(heading);
            if (heading) {
                cell.setFillColor(Lettering.SHADE);
            }
        }
    }

    @Override
    public void remarks(List<String> remarks) {
        XSLFSlide slide = slide(REMARKS, "");
        double top = TOP;
        for (String remark : remarks) {
            double height = Lettering.LEADING
                            * PROSE
                            * Lettering.lines(remark, PROSE, ROOM).size()
                    + 10;
            if (top + height > TOP + BODY) {
                slide = slide(REMARKS + " (continued)", "");
                top = TOP;
            }
            box(slide, remark, top, height, PROSE);
            top += height;
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        show.write(out);
    }

    @Override
    public void close() throws IOException {
        show.close();
    }

    private XSLFSlide slide(String title, String note) {
        XSLFSlide slide = slide(title, 38, 48, Lettering.width(title, 26) > ROOM ? 17 : 24);
        box(slide, section, 20, 18, 12);
        box(slide, note, TOP + BODY + 8, 36, 11);
        return slide;
    }

    private XSLFSlide slide(String title, double top, double height, double size) {
        XSLFSlide slide = show.createSlide(show.getSlideMasters().get(0).getLayout(SlideLayout.TITLE_ONLY));
        XSLFTextShape holder = slide.getPlaceholder(0);
        place(holder, top, height);
        XSLFTextRun run = write(holder, title, size, Lettering.INK);
        run.setBold(true);
        run.getParagraph().setTextAlign(TextParagraph.TextAlign.LEFT);
        return slide;
    }

    private static void box(XSLFSlide slide, String text, double top, double height, double size) {
        if (!text.isBlank()) {
            XSLFTextBox box = slide.createTextBox();
            place(box, top, height);
            write(box, text, size, size == PROSE ? Lettering.INK : Lettering.MUTED);
        }
    }

    private static void place(XSLFTextShape shape, double top, double height) {
        shape.setAnchor(new Rectangle2D.Double(MARGIN, top, ROOM, height));
        shape.setInsets(new Insets2D(0, 0, 0, 0));
    }

    private static XSLFTextRun write(XSLFTextShape shape, String text, double size, Color colour) {
        XSLFTextRun run = shape.setText(Lettering.printable(text).replaceAll("\\s+", " "));
        run.setFontFamily(Lettering.FACE);
        run.setFontSize(size);
        run.setFontColor(colour);
        return run;
    }
}
