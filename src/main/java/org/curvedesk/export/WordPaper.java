package org.curvedesk.export;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.curvedesk.base.Release;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSpacing;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A report as a Word document on A4, in named styles so that it can be restyled. */
final class WordPaper implements Paper {
    private static final double ROOM = 17 * ChartLayout.POINTS_A_CM;
    private static final double SMALL = 8;
    /** Word's unit of length, to the point. */
    private static final int TWIPS = 20;

    private final XWPFDocument document = new XWPFDocument();
    private final Report report;

    WordPaper(Report report) {
        this.report = report;
        document.getProperties().getCoreProperties().setTitle(Lettering.printable(report.title()));
        document.getProperties().getCoreProperties().setCreator(Release.name());
        style("Normal", 9.5, 0, 4, Lettering.INK);
        style("Title", Lettering.titleSize(report.title()), 0, 4, Lettering.INK);
        style("Subtitle", 10, 0, 6, Lettering.MUTED);
        headingStyle("Heading 1", 15, 0);
        headingStyle("Heading 2", 10.5, 1);
        style("Note", SMALL, 3, 4, Lettering.MUTED);
        style("Cell", SMALL, TablePart.LEAD, TablePart.LEAD, Lettering.INK);
        paragraph("Title", report.title());
        paragraph("Subtitle", report.subtitle());
    }

    private CTStyle style(String name, double size, double before, double after, Color colour) {
        CTStyle style = CTStyle.Factory.newInstance();
        style.setType(STStyleType.PARAGRAPH);
        style.setStyleId(name.replace(" ", ""));
        style.addNewName().setVal(name);
        style.addNewQFormat();
        CTSpacing spacing = style.addNewPPr().addNewSpacing();
        spacing.setBefore(twips(before));
        spacing.setAfter(twips(after));
        CTRPr letters = style.addNewRPr();
        CTFonts fonts = letters.addNewRFonts();
        fonts.setAscii(Lettering.FACE);
        fonts.setHAnsi(Lettering.FACE);
        if (name.startsWith("Heading")) {
            letters.addNewB();
        }
        letters.addNewColor().setVal(hex(colour));
        letters.addNewSz().setVal(BigInteger.valueOf(Math.round(2 * size)));
        document.createStyles().addStyle(new XWPFStyle(style));
        return document.getStyles()
                .getCtStyles()
                .getStyleArray(document.getStyles().getCtStyles().sizeOfStyleArray() - 1);
    }

    private void headingStyle(String name, double size, int level) {
        CTStyle style = style(name, size, size - 2, 3, Lettering.INK);

        style.getPPr().addNewKeepNext();
        style.getPPr().addNewOutlineLvl().setVal(BigInteger.valueOf(level));
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException {
        paragraph("Heading2", finding);
        sentences.forEach(sentence -> paragraph("Normal", sentence));
        for (Exhibit exhibit : exhibits) {
            paragraph("Note", exhibit.caption().title()).setKeepNext(true);
            if (exhibit instanceof Figure figure) {
                picture(figure, null, new ChartLayout(ROOM / ChartLayout.POINTS_A_CM, ChartLayout.COMPACT, false, ""));
            } else {
                for (TablePart part : TablePart.of(exhibit.table(), ROOM, SMALL)) {
                    add(part);
                    paragraph("Note", "");
                }
            }
        }
    }

    @Override
    public void heading(String title) {
        paragraph("Heading1", title);
    }

    @Override
    public void figure(Figure figure, @Nullable Span zoom) throws IOException {
        ChartLayout layout = new ChartLayout(ROOM / ChartLayout.POINTS_A_CM, 8.8, false, report.source());
        paragraph("Heading2", figure.caption().title());
        picture(figure, zoom, layout).setKeepNext(true);
        paragraph("Note", figure.caption().printedHelp());
    }

    private XWPFParagraph picture(Figure figure, @Nullable Span zoom, ChartLayout layout) throws IOException {
        XWPFParagraph holder = paragraph("Normal", "");
        XWPFRun run = holder.createRun();
        try {
            run.addPicture(
                    new ByteArrayInputStream(new ChartImage(figure, zoom, layout).png()),
                    PictureType.PNG,
                    "chart.png",
                    org.apache.poi.util.Units.toEMU(layout.widthInPoints()),
                    org.apache.poi.util.Units.toEMU(layout.heightInPoints()));
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        run.getCTR()
                .getDrawingArray(0)
                .getInlineArray(0)
                .getDocPr()
                .setDescr(Lettering.printable(figure.caption().title()));
        return holder;
    }

    @Override
    public void table(Table table) {
        paragraph("Heading2", table.caption().title());
        List<TablePart> parts = TablePart.of(table, ROOM, SMALL);
        for (int i = 0; i < parts.size(); i++) {
            add(parts.get(i));
            if (i < parts.size() - 1) {
                paragraph("Note", ""); // or Word would join the two
            }
        }
        paragraph("Note", TablePart.note(table));
    }

    private void add(TablePart part) {
        XWPFTable grid =
                document.createTable(part.lines().size() + 1, part.widths().size());
        grid.removeBorders();
        grid.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, hex(Lettering.RULE));
        grid.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, hex(Lettering.RULE));
        grid.setWidth(twips(ROOM).intValue());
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
                text.setStyle("Cell");
                text.setKeepNext(row < Math.min(12, part.lines().size()));
                text.setAlignment(part.numeric().get(k) ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
                XWPFRun run = text.createRun();
                run.setText((row == 0 ? part.heading() : part.lines().get(row - 1))
                        .cells()
                        .get(k));
                if (row == 0) {
                    run.setBold(true);
                    cell.setColor(hex(Lettering.SHADE));
                }
            }
        }
        grid.getRow(0).setRepeatHeader(true);
    }

    @Override
    public void remarks(List<String> remarks) {
        paragraph("Heading2", REMARKS);
        remarks.forEach(remark -> paragraph("Normal", remark));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        XWPFParagraph number = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        number.setStyle("Note");
        number.setAlignment(ParagraphAlignment.CENTER);
        number.getCTP().addNewFldSimple().setInstr("PAGE");
        CTSectPr section = document.getDocument().getBody().getSectPr();
        section.addNewPgSz().setW(twips(21 * ChartLayout.POINTS_A_CM));
        section.getPgSz().setH(twips(29.7 * ChartLayout.POINTS_A_CM));
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                .forEach(side -> side.accept(twips(2 * ChartLayout.POINTS_A_CM)));
        Stream.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
                .forEach(side -> side.accept(twips(ChartLayout.POINTS_A_CM)));
        margins.setGutter(BigInteger.ZERO);
        document.write(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private XWPFParagraph paragraph(String style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        paragraph.createRun().setText(Lettering.printable(text));
        return paragraph;
    }

    private static BigInteger twips(double points) {
        return BigInteger.valueOf(Math.round(TWIPS * points));
    }

    private static String hex(Color colour) {
        return Words.format("%06X", colour.getRGB() & 0xFFFFFF);
    }
}
