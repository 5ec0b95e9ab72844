package org.curvedesk.importing.cells;

/** What becomes of a cell that holds no usable yield or date. */
public enum BadCells {
    REFUSE,
    SKIP
}
