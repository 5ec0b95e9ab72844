package org.curvedesk.importing.portfolio;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;

/**
 * The headings of one section, which govern the rows down to the next.
 *
 * @param first its first row
 * @param last its last row
 * @param labels one a column, empty where there is none
 */
record Heading(Sheet sheet, int first, int last, List<String> labels, Map<PortfolioField, Integer> columns) {

    boolean has(PortfolioField field) {
        return columns.containsKey(field);
    }

    boolean hasAmount() {
        return has(PortfolioField.NOTIONAL) || has(PortfolioField.INDEXED_AMOUNT);
    }

    boolean complete() {
        return hasAmount() && has(PortfolioField.MATURITY);
    }

    String label(PortfolioField field) {
        Integer column = columns.get(field);
        return column == null ? "" : labels.get(column);
    }

    String amountLabel() {
        return label(has(PortfolioField.NOTIONAL) ? PortfolioField.NOTIONAL : PortfolioField.INDEXED_AMOUNT);
    }

    /** A column without a heading goes by its letter. */
    String name(int column) {
        return labels.get(column).isEmpty() ? sheet.columnName(column) : labels.get(column);
    }

    List<String> names() {
        return IntStream.range(0, labels.size()).mapToObj(this::name).toList();
    }

    IntStream unused() {
        return IntStream.range(0, labels.size()).filter(column -> !columns.containsValue(column));
    }

    Cell cell(int row, PortfolioField field) {
        Integer column = columns.get(field);
        Cell cell = column == null ? Cell.EMPTY : sheet.cell(row, column);
        return cell.text().startsWith("....") ? Cell.EMPTY : cell;
    }

    /** The first heading, if it is no field's: some lists put the section's title there. */
    String title() {
        return IntStream.range(0, labels.size())
                .filter(column -> !labels.get(column).isEmpty())
                .limit(1)
                .filter(column -> !columns.containsValue(column)
                        || (column == columns.getOrDefault(PortfolioField.NAME, -1)
                                && !PortfolioField.NAME.isNamedBy(labels.get(column))))
                .mapToObj(labels::get)
                .findFirst()
                .orElse("");
    }

    Heading with(Map<PortfolioField, Integer> next) {
        return new Heading(sheet, first, last, labels, next);
    }
}
