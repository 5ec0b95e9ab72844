package org.curvedesk.importing.yields;

import java.util.List;
import java.util.Map;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.CellGrid;
import org.curvedesk.importing.cells.TenorLabel;

/**
 * One tenor's values in a grid.
 *
 * @param curve names the curve that it belongs to; empty if the file has only one
 * @param heading its heading, for messages
 * @param words all that the file says of it alone
 */
record Track(TenorLabel label, String curve, String heading, String words, DatedRows dated, int column) {
    Cell cell(int index) {
        return dated.grid().cell(dated.rows().get(index), column);
    }

    String place(int index) {
        return dated.grid().place(dated.rows().get(index), column) + " (" + heading + ")";
    }

    int size() {
        return dated.rows().size();
    }

    /** Rows of a grid whose dates stand in one column. The tracks of a wide table share one.
     * @param faults why the values of a row cannot be trusted, with its place
     */
    record DatedRows(CellGrid grid, int column, List<Integer> rows, Map<Integer, String> faults) {}
}
