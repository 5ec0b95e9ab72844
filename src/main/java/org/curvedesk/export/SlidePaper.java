package org.curvedesk.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.TableCell;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.TextRun;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.util.Units;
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
import org.curvedesk.base.Words;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;

/** A report as slides, one exhibit to a slide. Fonts, colours and places are the master's. Lengths are points. */
final class SlidePaper implements Paper {
    private static final double GAP = 10;
    private static final double INDENT = 18;
    private static final double BOLD = 1.1;
    private static final double SMALLEST_CELL = 9;

    private final XMLSlideShow show;
    private final Report report;
    private final SlideMaster master;
    private final Rectangle2D body;
    private final boolean themed;
    private final double wider;
    /** The size of cells and of charts' text, which goes with the slide's height. */
    private final double small;

    private String section = "";

    SlidePaper(Report report, @Nullable OfficeTemplate template) throws IOException {
        this.report = report;
        themed = template != null;
        wider = themed ? Lettering.WIDER : 1.02;
        show = template == null ? SlideMaster.ours() : new XMLSlideShow(template.stream());
        show.getProperties().getCoreProperties().setTitle(Lettering.printable(report.title()));
        show.getProperties().getCoreProperties().setCreator(Release.name());
        master = new SlideMaster(show);
        body = master.body;
        small = Math.max(SMALLEST_CELL, Math.rint(show.getPageSize().height / 45.0));
        XSLFSlide cover = master.slide(master.cover, true);
        SlideMaster.title(cover)
                .ifPresent(title -> fill(title, List.of(report.title()), themed ? Double.NaN : 34, BOLD, 0));
        SlideMaster.text(cover).ifPresent(text -> fill(text, List.of(report.subtitle()), 1.5 * small, 1, 0));
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException {
        XSLFSlide slide = slide(finding, !sentences.isEmpty());
        Rectangle2D words = body;
        if (!exhibits.isEmpty()) {
            Exhibit exhibit = exhibits.get(0);
            Rectangle2D place = body;
            if (!sentences.isEmpty() && exhibit instanceof Figure) {
                words = new Rectangle2D.Double(body.getX(), body.getY(), 0.37 * body.getWidth(), body.getHeight());
                place = new Rectangle2D.Double(
                        words.getMaxX() + GAP, body.getY(), body.getWidth() - words.getWidth() - GAP, body.getHeight());
            } else if (!sentences.isEmpty()) {
                words = band(
                        body,
                        0,
                        Math.min(
                                0.45 * body.getHeight(),
                                GAP + Lettering.height(sentences, 1.5 * small, wider, body.getWidth() - 2 * INDENT)));
                place = band(body, words.getHeight() + GAP, body.getHeight());
            }
            box(slide, exhibit.caption().title(), band(place, 0, 2.2 * small), small + 1, true);
            place = band(place, 2.2 * small, place.getHeight());
            if (exhibit instanceof Figure figure) {
                chart(slide, figure, null, place);
            } else {
                squeeze(slide, exhibit.table(), place);
            }
        }
        if (!sentences.isEmpty()) {
            XSLFTextShape text = SlideMaster.text(slide).orElseThrow();
            SlideMaster.move(text, words);
            text.setVerticalAlignment(VerticalAlignment.TOP);
            fill(text, sentences, 1.5 * small, 1, INDENT);
        }
    }

    @Override
    public void heading(String title) {
        section = title;
    }

    @Override
    public void figure(Figure figure, @Nullable Span zoom) throws IOException {
        chart(
                noted(figure.caption().title(), figure.caption().printedHelp() + " " + report.source()),
                figure,
                zoom,
                overNote());
    }

    private void chart(XSLFSlide slide, Figure figure, @Nullable Span zoom, Rectangle2D place) throws IOException {
        if (ChartPlan.suits(figure)) {
            Markup.append(
                    slide.getXmlObject().getCSld().getSpTree(),
                    Markup.tag(
                            "p:graphicFrame xmlns:p='http://schemas.openxmlformats.org/presentationml/2006/main' xmlns:a='"
                                    + Markup.DRAWING + "'",
                            Markup.tag(
                                    "p:nvGraphicFramePr",
                                    "<p:cNvPr id='100000' name='Chart' descr='"
                                            + Markup.escaped(figure.caption().title())
                                            + "'/><p:cNvGraphicFramePr/><p:nvPr/>"),
                            Words.format(
                                    "<p:xfrm><a:off x='%d' y='%d'/><a:ext cx='%d' cy='%d'/></p:xfrm>",
                                    Units.toEMU(place.getX()),
                                    Units.toEMU(place.getY()),
                                    Units.toEMU(place.getWidth()),
                                    Units.toEMU(place.getHeight())),
                            NativeChart.embed(
                                    slide.getPackagePart(),
                                    figure,
                                    zoom,
                                    new ChartLook(themed, "", small),
                                    place.getWidth())));
        } else {
            // Drawn 8 cm high and then enlarged, so that a room can read it.
            ChartLayout layout =
                    new ChartLayout(Math.max(7, Math.min(50, 8 * place.getWidth() / place.getHeight())), 8, false, "");
            slide.createPicture(
                            show.addPicture(new ChartImage(figure, zoom, layout).png(), PictureData.PictureType.PNG))
                    .setAnchor(place);
        }
    }

    @Override
    public void table(Table table) {
        Rectangle2D place = overNote();
        List<TablePart> parts = parts(table, place, small);
        String title = table.caption().title();
        if (parts.isEmpty()) {
            noted(title, TablePart.note(table));
        }
        for (TablePart part : parts) {
            for (List<TablePart.Line> lines : part.pages(place.getHeight(), place.getHeight())) {
                grid(noted(title, TablePart.note(table)), part, lines, place, small);
                title = table.caption().title() + " (continued)";
            }
        }
    }

    /** In the largest letters that let all of it in. What the smallest leave out is said. */
    private void squeeze(XSLFSlide slide, Table table, Rectangle2D place) {
        for (double size = small + 2; size >= SMALLEST_CELL; size--) {
            List<TablePart> parts = parts(table, place, size);
            if (parts.size() == 1 && parts.get(0).height() <= place.getHeight()) {
                grid(slide, parts.get(0), parts.get(0).lines(), place, size);
                return;
            }
        }
        double height = place.getHeight() - 2 * small;
        String note = TablePart.omitted(table);
        if (table.rows() > 0) {
            TablePart part = parts(table, place, SMALLEST_CELL).get(0);
            List<TablePart.Line> lines = part.pages(height, height).get(0);
            grid(slide, part, lines, place, SMALLEST_CELL);
            note = Words.format(
                    "%d of %,d rows and %d of %d columns; the Excel report has all.",
                    lines.size(),
                    table.rows(),
                    part.widths().size(),
                    table.columns().size());
        }
        box(slide, note, band(place, height, place.getHeight()), small - 1, false);
    }

    private List<TablePart> parts(Table table, Rectangle2D place, double size) {
        return TablePart.of(table, place.getWidth() - GAP, themed ? wider * size : size);
    }

    private void grid(XSLFSlide slide, TablePart part, List<TablePart.Line> lines, Rectangle2D place, double size) {
        XSLFTable grid = slide.createTable();
        grid.setAnchor(new Rectangle2D.Double(
                place.getX() + GAP / 2,
                place.getY(),
                place.getWidth() - GAP,
                part.heading().height()
                        + lines.stream().mapToDouble(TablePart.Line::height).sum()));
        row(grid, part, part.heading(), size);
        lines.forEach(line -> row(grid, part, line, size));
        IntStream.range(0, part.widths().size())
                .forEach(k -> grid.setColumnWidth(k, part.widths().get(k)));
    }

    private void row(XSLFTable grid, TablePart part, TablePart.Line line, double size) {
        boolean heading = grid.getNumberOfRows() == 0;
        XSLFTableRow row = grid.addRow();
        row.setHeight(line.height());
        for (int k = 0; k < line.cells().size(); k++) {
            XSLFTableCell cell = row.addCell();
            cell.setInsets(new Insets2D(TablePart.LEAD, TablePart.PAD, TablePart.LEAD, TablePart.PAD));
            cell.setBorderColor(TableCell.BorderEdge.bottom, heading ? Lettering.MUTED : Lettering.RULE);
            cell.setBorderWidth(TableCell.BorderEdge.bottom, heading ? 1 : 0.5);
            // An empty cell would take the master's larger font, and with it more height.
            XSLFTextRun run = cell.setText(
                    plain(line.cells().get(k).isEmpty() ? " " : line.cells().get(k)));
            run.setFontSize(size);
            run.getParagraph()
                    .setTextAlign(part.numeric().get(k) ? TextParagraph.TextAlign.RIGHT : TextParagraph.TextAlign.LEFT);
            run.setBold(heading);
            if (heading && !themed) {
                cell.setFillColor(Lettering.SHADE);
            }
        }
    }

    @Override
    public void remarks(List<String> remarks) {
        for (int from = 0, to; from < remarks.size(); from = to) {
            to = from + 1;
            while (to < remarks.size()
                    && Lettering.height(remarks.subList(from, to + 1), small + 3, wider, body.getWidth() - 2 * INDENT)
                            < body.getHeight() - GAP) {
                to++;
            }
            fill(
                    SlideMaster.text(slide(REMARKS + (from > 0 ? " (continued)" : ""), true))
                            .orElseThrow(),
                    remarks.subList(from, to),
                    small + 3,
                    1,
                    INDENT);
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

    private Rectangle2D overNote() {
        return band(body, 0, body.getHeight() - 3.2 * small);
    }

    /** A slide of evidence, whose note starts with its section. */
    private XSLFSlide noted(String title, String note) {
        XSLFSlide slide = slide(title, false);
        box(
                slide,
                section.isEmpty() ? note : section + ". " + note.strip(),
                band(body, overNote().getHeight(), body.getHeight()),
                small - 1,
                false);
        return slide;
    }

    private XSLFSlide slide(String title, boolean withText) {
        XSLFSlide slide = master.slide(master.content, withText);
        fill(SlideMaster.title(slide).orElseThrow(), List.of(title), Double.NaN, BOLD, 0);
        return slide;
    }

    private void box(XSLFSlide slide, String text, Rectangle2D place, double size, boolean bold) {
        if (!text.isBlank()) {
            XSLFTextBox box = slide.createTextBox();
            box.setAnchor(place);
            fill(box, List.of(text), size, bold ? BOLD : 1, 0);
            box.forEach(paragraph -> paragraph.forEach(run -> run.setBold(bold)));
        }
    }

    /** In letters of {@code most} points, or the master's for NaN, or as much smaller as it takes. An indent makes bullets. */
    private void fill(XSLFTextShape shape, List<String> paragraphs, double most, double weight, double indent) {
        List<XSLFTextRun> runs = new ArrayList<>(List.of(shape.setText(plain(paragraphs.get(0)))));
        for (String text : paragraphs.subList(1, paragraphs.size())) {
            XSLFTextRun run = shape.addNewTextParagraph().addNewTextRun();
            run.setText(plain(text));
            runs.add(run);
        }
        double inherited = Objects.requireNonNullElse(runs.get(0).getFontSize(), 2 * small);
        double capitals = runs.get(0).getTextCap() == TextRun.TextCap.ALL ? 1.3 : 1;
        Rectangle2D box = shape.getAnchor();
        double size = Lettering.fitting(
                paragraphs,
                Double.isNaN(most) ? inherited : most,
                capitals * weight * wider,
                box.getWidth() - shape.getLeftInset() - shape.getRightInset() - indent,
                box.getHeight() - shape.getTopInset() - shape.getBottomInset());
        for (XSLFTextRun run : runs) {
            if (size != inherited) {
                run.setFontSize(size);
            }
            if (indent > 0) {
                XSLFTextParagraph bullet = run.getParagraph();
                if (!bullet.isBullet()) {
                    bullet.setBullet(true);
                    Markup.remove(bullet.getXmlObject().getPPr(), "buNone"::equals);
                }
                bullet.setTextAlign(TextParagraph.TextAlign.LEFT);
                bullet.setLeftMargin(indent);
                bullet.setIndent(-indent);
                bullet.setLineSpacing(100.0);
                bullet.setSpaceBefore(0.0);
                bullet.setSpaceAfter(-0.6 * size); // POI takes a negative number as points
            }
        }
    }

    /** The part of a box between two distances from its top. */
    private static Rectangle2D band(Rectangle2D box, double from, double to) {
        return new Rectangle2D.Double(box.getX(), box.getY() + from, box.getWidth(), to - from);
    }

    private static String plain(String text) {
        return Lettering.printable(text).replaceAll("\\s+", " ");
    }
}
