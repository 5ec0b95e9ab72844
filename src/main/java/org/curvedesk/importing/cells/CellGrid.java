package org.curvedesk.importing.cells;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** Cells by row and column, counted from zero, which can say where in the file each one stands. */
public interface CellGrid {
    int rows();

    int columns();

    /** {@link Cell#EMPTY} beyond the end of a row. */
    Cell cell(int row, int column);

    /** The file, and the sheet if there is one. */
    String source();

    /** "line 12" or "row 12". */
    String rowName(int row);

    /** "column C". */
    String columnName(int column);

    default String place(int row) {
        return source() + ", " + rowName(row);
    }

    default String place(int row, int column) {
        return place(row) + ", " + columnName(column);
    }

    default List<Cell> row(int row) {
        return IntStream.range(0, columns())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** A row's cells that are not empty, joined by spaces. */
    default String text(int row) {
        return row(row).stream().filter(cell -> !cell.isEmpty()).map(Cell::text).collect(joining(" "));
    }
}
