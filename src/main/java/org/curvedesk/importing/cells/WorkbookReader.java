package org.curvedesk.importing.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Progress;

/** Reads the saved values of Excel workbooks. The old .xls format has at most 65,536 rows, and is read whole. */
final class WorkbookReader {
    /** The year 2173: beyond it, a date format lies on a number such as 202007. */
    private static final int LAST_SERIAL = 100_000;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|_.");

    private static final Pattern NOT_AVAILABLE = Pattern.compile("(?i)\\bNA\\(\\)|#N/A");

    /** Held, because a logger that is collected forgets its level. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF); // its remarks are for programmers; what matters arrives as an exception
    }

    private WorkbookReader() {}

    static List<Sheet> read(SourceFile file, Progress progress) {
        try {
            return file.startsWith('P', 'K') ? XlsxReader.read(file, progress) : readXls(file, progress);
        } catch (EncryptedDocumentException e) {
            throw new InputException(file.name() + ": the workbook is encrypted; save a copy without the password", e);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException refusal) {
                    throw refusal;
                }
            }
            throw new InputException(
                    file.name() + ": the file is damaged or is no Excel workbook; open it and save it as .xlsx or CSV",
                    e);
        }
    }

    /** What a format makes of a number: a date, a percentage or a plain number. */
    static Cell.Kind kindOf(CellStyle style) {
        String format = Objects.requireNonNullElse(style.getDataFormatString(), "");
        if (DateUtil.isADateFormat(style.getDataFormat(), format)) {
            return Cell.Kind.DATE;
        }
        // A % inside quotes is only a label: it does not scale the number.
        return format.contains("%") && LITERALS.matcher(format).replaceAll("").contains("%")
                ? Cell.Kind.PERCENT
                : Cell.Kind.NUMBER;
    }

    static Cell number(double value, Cell.Kind kind, boolean from1904) {
        if (kind == Cell.Kind.DATE && value >= 1 && value < LAST_SERIAL) {
            return new Cell(
                    DateUtil.getLocalDateTime(value, from1904, true)
                            .toLocalDate()
                            .toString(),
                    kind);
        }
        String text = value == (long) value ? Long.toString((long) value) : Double.toString(value);
        return new Cell(
                text, !Double.isFinite(value) ? Cell.Kind.TEXT : kind == Cell.Kind.DATE ? Cell.Kind.NUMBER : kind);
    }

    /** Programs that write formulas without computing them save 0 for one that says "not available". */
    static boolean isUnavailable(String formula, double saved) {
        return saved == 0 && NOT_AVAILABLE.matcher(formula).find();
    }

    /** Sets a cell, after empty ones for any columns that were passed over. */
    static void put(List<Cell> row, int column, Cell cell) {
        if (cell.isEmpty()) {
            return;
        }
        while (row.size() <= column) {
            row.add(Cell.EMPTY);
        }
        row.set(column, cell);
    }

    private static List<Sheet> readXls(SourceFile file, Progress progress) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()));
                HSSFWorkbook workbook = new HSSFWorkbook(container)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            List<Sheet> sheets = new ArrayList<>();
            Limits.Budget budget = new Limits.Budget(file.name());
            for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                Sheet sheet = Sheet.ofWorkbook(file.name(), workbook.getSheetName(index), from1904, budget);
                for (Row row : workbook.getSheetAt(index)) {
                    progress.stopIfCancelled();
                    List<Cell> cells = new ArrayList<>();
                    row.forEach(cell -> put(cells, cell.getColumnIndex(), convert(cell, from1904)));
                    sheet.add(row.getRowNum() + 1, cells);
                }
                if (workbook.getSheetVisibility(index) != org.apache.poi.ss.usermodel.SheetVisibility.VISIBLE) {
                    sheet.hide();
                }
                sheets.add(sheet);
            }
            return sheets;
        }
    }

    private static Cell convert(org.apache.poi.ss.usermodel.Cell cell, boolean from1904) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (cell.getCellType() == CellType.FORMULA
                && type == CellType.NUMERIC
                && cell.getNumericCellValue() == 0
                && isUnavailable(formula(cell), 0)) {
            return Cell.ofText("#N/A");
        }
        return switch (type) {
            case NUMERIC -> number(cell.getNumericCellValue(), kindOf(cell.getCellStyle()), from1904);
            case STRING -> Cell.ofText(cell.getStringCellValue());
            case BOOLEAN -> Cell.ofText(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.ofText("#N/A");
            default -> Cell.EMPTY;
        };
    }

    private static String formula(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException e) {
            return ""; // POI cannot spell every add-in's formula, and the saved value is still good
        }
    }
}
