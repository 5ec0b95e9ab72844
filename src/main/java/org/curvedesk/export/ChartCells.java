package org.curvedesk.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.Value;

/**
 * The cells that a native chart stands on: the figure's table and, after an empty column, what the chart needs besides.
 * Row −1 has the headings.
 */
final class ChartCells {
    private static final Value BLANK = new Value.Quantity(Double.NaN, 0);

    private final Table table;
    private final String sheet;
    private final int top;
    private final int left;
    private final List<Extra> extras = new ArrayList<>();

    /** A run of cells down one column. */
    record Run(int column, int from, int count) {
        Run heading() {
            return new Run(column, -1, 1);
        }
    }

    /** An empty formula leaves the cell its value. */
    private record Extra(String heading, int rows, IntToDoubleFunction value, IntFunction<String> formula) {}

    /** The table's headings stand at this row and column of the sheet. */
    ChartCells(Table table, String sheet, int top, int left) {
        this.table = table;
        this.sheet = sheet;
        this.top = top;
        this.left = left;
    }

    Run column(int index) {
        return new Run(index, 0, table.rows());
    }

    Run add(String heading, double[] values) {
        return add(heading, values, row -> "");
    }

    Run add(String heading, double[] values, IntFunction<String> formula) {
        extras.add(new Extra(heading, values.length, row -> values[row], formula));
        return new Run(table.columns().size() + extras.size(), 0, values.length);
    }

    Value at(int column, int row) {
        if (column < table.columns().size()) {
            Table.Column own = table.columns().get(column);
            return row < 0 ? new Value.Text("", own.heading()) : own.cell(row);
        }
        Extra extra = extras.get(column - table.columns().size() - 1);
        return row < 0
                ? new Value.Text("", extra.heading())
                : row < extra.rows() ? new Value.Quantity(extra.value().applyAsDouble(row), 3) : BLANK;
    }

    /** As a spreadsheet holds it; NaN for text or nothing. */
    double number(int column, int row) {
        Value value = at(column, row);
        return value instanceof Value.Day day
                ? DateUtil.getExcelDate(day.date())
                : value instanceof Value.Quantity number ? number.value() : Double.NaN;
    }

    String address(int column, int row) {
        return new CellReference(top + 1 + row, left + column).formatAsString();
    }

    String reference(Run run) {
        int first = top + 1 + run.from();
        return new CellRangeAddress(first, first + run.count() - 1, left + run.column(), left + run.column())
                .formatAsString(sheet, true);
    }

    void write(ExcelBook book) {
        SXSSFSheet target = book.workbook.getSheet(sheet);
        book.table(target, table, top, left, (row, index) -> writeExtras(book, row, index));
        int rows = extras.stream().mapToInt(Extra::rows).max().orElse(0);
        for (int index = table.rows(); index < rows; index++) {
            writeExtras(book, target.createRow(top + 1 + index), index);
        }
    }

    private void writeExtras(ExcelBook book, Row row, int index) {
        int column = left + table.columns().size();
        for (Extra extra : extras) {
            column++;
            if (index < 0) {
                ExcelBook.text(row.createCell(column), extra.heading(), book.style("right"));
                row.getSheet().setColumnWidth(column, 256 * 18);
            } else if (index < extra.rows() && Double.isFinite(extra.value().applyAsDouble(index))) {
                Cell cell = row.createCell(column);
                String formula = extra.formula().apply(index);
                if (!formula.isEmpty()) {
                    cell.setCellFormula(formula);
                }
                cell.setCellValue(extra.value().applyAsDouble(index));
                cell.setCellStyle(book.style("#,##0.000"));
            }
        }
    }
}
