package org.curvedesk.importing.cells;

/** Something about a yield file that is guessed, and that the user can set instead. */
public enum Choice {
    SHEET,
    SERIES,
    HEADING_ROW,
    DATE_ORDER,
    TENOR_UNIT,
    UNITS,
    QUOTES,
    COMPOUNDING,
    DATE_ORIGIN,
    BAD_CELLS
}
