package org.curvedesk.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlException;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Table;
import org.curvedesk.numerics.Span;
import org.curvedesk.report.Report;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

/** A report as a workbook: a sheet for each exhibit, with a chart to the left of its numbers. */
final class ExcelPaper implements Paper {

    private static final int CHART_ROWS = 23;
    /** The first column is as wide as the chart, in letters. */
    private static final int CHART_LETTERS = 100;

    private final ExcelBook book = new ExcelBook();
    private final Report report;
    /** The width of the last sheet. */
    private int letters;

    ExcelPaper(Report report) {
        this.report = report;
    }

    @Override
    public void section(String finding, List<String> sentences, List<Exhibit> exhibits) throws IOException {
        // The words share the first sheet; the exhibits follow it.
        SXSSFSheet sheet = book.workbook.getNumberOfSheets() == 0
                ? sheet(new Caption("briefing", finding, ""), CHART_LETTERS)
                : book.workbook.getSheetAt(0);
        sheet.createRow(sheet.getLastRowNum() + 1);
        book.paragraph(sheet, finding, CHART_LETTERS, true);
        sentences.forEach(sentence -> book.paragraph(sheet, sentence, CHART_LETTERS, false));
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Figure figure) {
                figure(figure, null);
            } else {
                table(exhibit.table());
            }
        }
    }

    /** The sheets' order shows the sections. */
    @Override
    public void heading(String title) {}

    @Override
    public void figure(Figure figure, @Nullable Span zoom) throws IOException {
        SXSSFSheet sheet = sheet(figure.caption(), CHART_LETTERS);
        int top = sheet.getLastRowNum() + 2;
        sheet.setColumnWidth(0, 256 * CHART_LETTERS);
        XSSFDrawing drawing =
                book.workbook.getXSSFWorkbook().getSheet(sheet.getSheetName()).createDrawingPatriarch();
        XSSFClientAnchor place = drawing.createAnchor(0, 0, 0, 0, 0, top + 1, 1, top + 1 + CHART_ROWS);
        Table table = figure.table();
        if (ChartPlan.suits(figure)) {
            ChartPlan plan = new ChartPlan(figure, sheet.getSheetName(), top, 1);
            plan.cells.write(book);
            String chart = new NativeChart(plan, null, new ChartLook(false, Lettering.FACE, 9), 520)
                    .xml(figure.caption().title(), "");
            try {
                drawing.createChart(place)
                        .getCTChartSpace()
                        .set(ChartSpaceDocument.Factory.parse(chart).getChartSpace());
            } catch (XmlException e) {
                throw new IllegalStateException(e);
            }
        } else {
            book.table(sheet, table, top, 1);
            byte[] png = new ChartImage(figure, zoom, new ChartLayout(18.6, 12.2, true, "")).png();
            drawing.createPicture(place, book.workbook.addPicture(png, Workbook.PICTURE_TYPE_PNG));
        }
        book.workbook.setPrintArea(
                book.workbook.getSheetIndex(sheet),
                0,
                Math.min(4, table.columns().size()),
                0,
                top + 1 + CHART_ROWS);
    }

    @Override
    public void table(Table table) {
        Table apart = table.withErrorsApart();
        SXSSFSheet sheet = sheet(table.caption(), ExcelBook.letters(apart));
        book.table(sheet, apart, sheet.getLastRowNum() + 2, 0);
    }

    /** Under the last sheet's table. */
    @Override
    public void remarks(List<String> remarks) {
        SXSSFSheet sheet = book.workbook.getSheetAt(book.workbook.getNumberOfSheets() - 1);
        sheet.createRow(sheet.getLastRowNum() + 1);
        book.paragraph(sheet, REMARKS, letters, true);
        remarks.forEach(remark -> book.paragraph(sheet, remark, letters, false));
    }

    private SXSSFSheet sheet(Caption caption, int width) {
        boolean first = book.workbook.getNumberOfSheets() == 0;
        SXSSFSheet sheet = book.sheet(caption.name());
        letters = width;
        book.paragraph(sheet, first ? report.title() : caption.title(), letters, true);
        book.paragraph(sheet, first ? report.subtitle() : caption.printedHelp(), letters, false);
        book.paragraph(sheet, report.source(), letters, false);
        return sheet;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        book.workbook.write(out);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
