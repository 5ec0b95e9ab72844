package org.curvedesk.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;

/** A workbook of tables with real numbers and dates, in which text is never a formula. Rows are streamed. */
public final class ExcelBook implements Closeable {
    private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
    /** Earlier dates have no serial number that all spreadsheets agree on. */
    static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    private static final int WIDEST_LETTERS = 90;
    private static final double POINTS_A_LETTER = 5;

    final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Map<String, CellStyle> styles = new HashMap<>();

    ExcelBook() {
        workbook.setZip64Mode(
                org.apache.commons.compress.archivers.zip.Zip64Mode
                        .AsNeeded); // not every reader knows POI's streamed Zip64
    }

    public static void save(Table table, Path file) {
        SafeFile.write(file, out -> {
            try (ExcelBook book = new ExcelBook()) {
                SXSSFSheet sheet = book.sheet(table.caption().name());
                book.table(sheet, table.withErrorsApart(), 0, 0);
                sheet.createFreezePane(0, 1);
                book.workbook.write(out);
            }
        });
    }

    /** Under this name, or one like it that Excel allows and no other sheet has. */
    SXSSFSheet sheet(String name) {
        String stem = sheetName(name);
        SXSSFSheet sheet = workbook.createSheet(IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + " " + n)
                .filter(each -> workbook.getSheet(each) == null)
                .findFirst()
                .orElseThrow());
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
        return sheet;
    }

    /**
     * Excel's rules: 1 to 31 characters, of which four are kept for a number; none of {@code \ / ? * [ ] :}; no apostrophe at
     * either end; and not History, which it keeps for itself.
     */
    private static String sheetName(String name) {
        String plain = Lettering.printable(name)
                .replaceAll("[\\\\/?*\\[\\]:\\s]+|_(?=x\\p{XDigit}{4}_)", " ")
                .replaceAll("^[' ]+", "");
        int end = Math.min(27, plain.length());
        String stem = plain.substring(0, end > 0 && Character.isHighSurrogate(plain.charAt(end - 1)) ? end - 1 : end)
                .replaceAll("[' ]+$", "");
        return stem.isEmpty() ? "Sheet" : stem.equalsIgnoreCase("History") ? stem + " data" : stem;
    }

    /** Adds text under the last row, in lines that are no wider than so many letters. */
    void paragraph(SXSSFSheet sheet, String text, int letters, boolean bold) {
        for (String line : Lettering.lines(text, bold ? 15 : 11, POINTS_A_LETTER * letters)) {
            text(sheet.createRow(sheet.getLastRowNum() + 1).createCell(0), line, style(bold ? "title" : "line"));
        }
    }

    /** The width that a table gets. */
    static int letters(Table table) {
        return IntStream.range(0, table.columns().size())
                .map(k -> letters(table, k))
                .sum();
    }

    void table(SXSSFSheet sheet, Table table, int top, int left) {
        table(sheet, table, top, left, (row, index) -> {});
    }

    /** {@code more} may add cells to each row before it is streamed; the headings have the index −1. */
    void table(SXSSFSheet sheet, Table table, int top, int left, ObjIntConsumer<Row> more) {
        if (top + table.rows() >= LIMITS.getMaxRows() || left + table.columns().size() > LIMITS.getMaxColumns()) {
            throw new InputException("the table is too large for an Excel sheet; save it as CSV");
        }
        int[] widths = IntStream.range(0, table.columns().size())
                .map(k -> letters(table, k))
                .toArray();
        IntStream.range(0, widths.length).forEach(k -> sheet.setColumnWidth(left + k, 256 * widths[k]));
        for (int index = -1; index < table.rows(); index++) {
            Row row = sheet.createRow(top + 1 + index);
            int lines = 1;
            for (int k = 0; k < widths.length; k++) {
                Table.Column column = table.columns().get(k);
                Value value = index < 0 ? new Value.Text("", column.heading()) : column.cell(index);
                if (index < 0) {
                    text(row.createCell(left + k), column.heading(), style(column.numeric() ? "right" : "left"));
                } else {
                    value(row, left + k, value);
                }
                if (value instanceof Value.Text words && words.shown().length() > widths[k] - 3) {
                    lines = Math.max(
                            lines,
                            Lettering.lines(words.shown(), 11, POINTS_A_LETTER * widths[k])
                                    .size());
                }
            }
            if (lines > 1) { // not every spreadsheet fits a row to its text
                row.setHeightInPoints(15f * Math.min(lines, 25));
            }
            more.accept(row, index);
        }
    }

    private static int letters(Table table, int index) {
        Table sample = table.thinned(50);
        Table.Column column = sample.columns().get(index);
        return Math.min(
                WIDEST_LETTERS,
                3
                        + IntStream.range(0, sample.rows())
                                .map(row -> column.cell(row).shown().length())
                                .reduce(
                                        Math.max(
                                                7, Math.min(18, column.heading().length())),
                                        Math::max));
    }

    private void value(Row row, int column, Value value) {
        if (value instanceof Value.Quantity number && Double.isFinite(number.value())) {
            Cell cell = row.createCell(column);
            cell.setCellValue(number.value());
            cell.setCellStyle(style("#,##0" + (number.decimals() > 0 ? "." + "0".repeat(number.decimals()) : "")));
        } else if (value instanceof Value.Day day && !day.date().isBefore(FIRST_DATE)) {
            Cell cell = row.createCell(column);
            cell.setCellValue(day.date());
            cell.setCellStyle(style("yyyy-mm-dd"));
        } else if (!value.shown().isEmpty()) {
            text(row.createCell(column), value.shown(), style("text"));
        }
    }

    static void text(Cell cell, String text, CellStyle style) {
        String safe = Markup.literal(text);
        cell.setCellValue(safe.substring(0, Math.min(safe.length(), LIMITS.getMaxTextLength())));
        cell.setCellStyle(style);
    }

    /** By the name of a kind of text, or by a number format. Headings are "left" or "right". */
    CellStyle style(String name) {
        return styles.computeIfAbsent(name, key -> {
            CellStyle style = workbook.createCellStyle();
            boolean heading = key.equals("left") || key.equals("right");
            boolean words = key.matches("[a-z]+");
            // The prefix keeps text as text when its cell is edited.
            style.setQuotePrefixed(words);
            style.setDataFormat(workbook.createDataFormat().getFormat(words ? "General" : key));
            style.setWrapText(heading || key.equals("text"));
            style.setVerticalAlignment(org.apache.poi.ss.usermodel.VerticalAlignment.TOP);
            style.setAlignment(
                    key.equals("right") || key.startsWith("#") ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            style.setIndention((short) (key.equals("left") || key.equals("text") || key.startsWith("y") ? 1 : 0));
            style.setBorderBottom(heading ? BorderStyle.THIN : BorderStyle.NONE);
            if (heading || key.equals("title")) {
                Font font = workbook.createFont();
                font.setBold(true);
                font.setFontHeightInPoints((short) (heading ? 11 : 13));
                style.setFont(font);
            }
            return style;
        });
    }

    @Override
    public void close() throws IOException {
        try (SXSSFWorkbook closing = workbook) {
            // POI would flush the rows of an unwritten book to a stream that it has just closed.
            for (int index = 0; index < closing.getNumberOfSheets(); index++) {
                closing.getSheetAt(index).flushRows();
            }
        }
    }
}
