package org.curvedesk.importing.portfolio;

import java.util.Objects;
import org.curvedesk.importing.cells.Cell;
import org.curvedesk.importing.cells.Sheet;
import org.curvedesk.importing.words.Names;
import org.curvedesk.importing.words.Plain;

/**
 * What became of one row of a debt list.
 *
 * @param row the number that the user knows it by
 * @param sheet empty for a text file
 * @param text how the row begins
 */
public record RowUse(int row, Use use, String reason, String sheet, String text) {

    /** What a row is taken for. */
    public enum Use {
        POSITION,
        HEADING,
        TOTAL,
        TEXT,
        LEFT_OUT
    }

    static RowUse of(Sheet sheet, int row, Use use, String reason) {
        return new RowUse(
                sheet.number(row),
                use,
                reason,
                Objects.requireNonNullElse(sheet.name(), ""),
                Names.shown(Cell.ofText(Plain.tidy(sheet.text(row))).brief()));
    }
}
