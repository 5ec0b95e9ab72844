package org.curvedesk.export;

import static org.curvedesk.export.WordStyles.twips;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.curvedesk.base.Release;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.export.WordStyles.Role;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A report as a Word document, in named styles so that it can be restyled. */
final class WordPaper implements Paper {
    private static final double CHART_CM = 8.8;

    private final XWPFDocument document;
    private final Report report;
    private final WordStyles styles;
    private final double room;
    /** The size by which cells are measured. */
    private final double measured;
    /** Clear of those of a template's headers. */
    private int drawingId = 100_000;

    WordPaper(Report report, @Nullable OfficeTemplate template) throws IOException {
        this.report = report;
        document = template == null ? new XWPFDocument() : new XWPFDocument(template.stream());
        document.getProperties().getCoreProperties().setTitle(Lettering.printable(report.title()));
        document.getProperties().getCoreProperties().setCreator(Release.name());
        styles = new WordStyles(document, template == null, report.title());
        room = styles.room();
        measured = WordStyles.SMALL * (template == null ? 1 : Lettering.WIDER);
        XWPFParagraph title = paragraph(Role.TITLE, report.title());
        if (template != null && Lettering.titleSize(report.title()) < Lettering.titleSize("")) {
            title.getRuns().get(0).setFontSize(Lettering.titleSize(report.title()));
        }
        paragraph(Role.SUBTITLE, report.subtitle());
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException {
        paragraph(Role.HEADING, finding).setKeepNext(true);
        sentences.forEach(sentence -> paragraph(Role.NORMAL, sentence));
        for (Exhibit exhibit : exhibits) {
            paragraph(Role.CAPTION, exhibit.caption().title()).setKeepNext(true);
            if (exhibit instanceof Figure figure) {
                chart(figure, null, ChartLayout.COMPACT);
            } else {
                grids(exhibit.table());
                paragraph(Role.CELL, TablePart.omitted(exhibit.table()));
            }
        }
    }

    @Override
    public void heading(String title) {
        paragraph(Role.SECTION, title).setKeepNext(true);
    }

    @Override
    public void figure(Figure figure, @Nullable Span zoom) throws IOException {
        paragraph(Role.HEADING, figure.caption().title()).setKeepNext(true);
        chart(figure, zoom, CHART_CM).setKeepNext(true);
        paragraph(Role.NOTE, (figure.caption().printedHelp() + " " + report.source()).strip());
    }

    private XWPFParagraph chart(Figure figure, @Nullable Span zoom, double centimetres) throws IOException {
        XWPFParagraph holder = paragraph(Role.CELL, "");
        XWPFRun run = holder.createRun();
        ChartLayout layout = new ChartLayout(room / ChartLayout.POINTS_A_CM, centimetres, false, "");
        int width = Units.toEMU(room);
        int height = Units.toEMU(layout.heightInPoints());
        if (ChartPlan.suits(figure)) {
            Markup.append(
                    run.getCTR().addNewDrawing(),
                    Markup.tag(
                            "wp:inline xmlns:wp='http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing' distT='0' distB='0' distL='0' distR='0'",
                            "<wp:extent cx='" + width + "' cy='" + height + "'/><wp:docPr id='1' name='Chart'/>",
                            NativeChart.embed(document.getPackagePart(), figure, zoom, styles.look(), room)));
        } else {
            try {
                run.addPicture(
                        new ByteArrayInputStream(new ChartImage(figure, zoom, layout).png()),
                        PictureType.PNG,
                        "chart.png",
                        width,
                        height);
            } catch (InvalidFormatException e) {
                throw new IllegalStateException(e);
            }
        }
        CTNonVisualDrawingProps described =
                run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr();
        described.setId(++drawingId);
        described.setDescr(Lettering.printable(figure.caption().title()));
        return holder;
    }

    @Override
    public void table(Table table) {
        paragraph(Role.HEADING, table.caption().title()).setKeepNext(true);
        grids(table);
        paragraph(Role.NOTE, TablePart.note(table));
    }

    private void grids(Table table) {
        List<TablePart> parts = TablePart.of(table, room, measured);
        for (int i = 0; i < parts.size(); i++) {
            add(parts.get(i));
            if (i < parts.size() - 1) {
                paragraph(Role.NOTE, ""); // or Word would join the two
            }
        }
    }

    private void add(TablePart part) {
        XWPFTable grid =
                document.createTable(part.lines().size() + 1, part.widths().size());
        grid.removeBorders();
        grid.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, Markup.hex(Lettering.RULE));
        grid.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, Markup.hex(Lettering.RULE));
        grid.setWidth(twips(room).intValue());
        grid.setCellMargins(
                0, twips(TablePart.PAD).intValue(), 0, twips(TablePart.PAD).intValue());
        grid.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid columns = CTTblGrid.Factory.newInstance();
        part.widths().forEach(width -> columns.addNewGridCol().setW(twips(width)));
        grid.getCTTbl().setTblGrid(columns);
        for (int row = 0; row <= part.lines().size(); row++) {
            XWPFTableRow cells = grid.getRow(row);
            cells.setCantSplitRow(true);
            for (int k = 0; k < part.widths().size(); k++) {
                XWPFTableCell cell = cells.getCell(k);
                cell.setWidth(twips(part.widths().get(k)).toString());
                XWPFParagraph text = cell.getParagraphArray(0);
                text.setStyle(styles.id(Role.CELL));
                text.setKeepNext(row < Math.min(12, part.lines().size()));
                text.setAlignment(part.numeric().get(k) ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
                XWPFRun run = text.createRun();
                run.setText((row == 0 ? part.heading() : part.lines().get(row - 1))
                        .cells()
                        .get(k));
                if (row == 0) {
                    run.setBold(true);
                    cell.setColor(Markup.hex(Lettering.SHADE));
                }
            }
        }
        grid.getRow(0).setRepeatHeader(true);
    }

    @Override
    public void remarks(List<String> remarks) {
        paragraph(Role.HEADING, REMARKS).setKeepNext(true);
        remarks.forEach(remark -> paragraph(Role.NORMAL, remark));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        document.write(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private XWPFParagraph paragraph(Role role, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(styles.id(role));
        paragraph.createRun().setText(Lettering.printable(text));
        return paragraph;
    }
}
