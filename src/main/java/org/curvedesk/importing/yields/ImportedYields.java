package org.curvedesk.importing.yields;

import java.time.LocalDate;
import java.util.List;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.Note;

/**
 * One or more yield files as they were understood.
 *
 * @param quotes the yields as quoted, as decimals
 * @param zeroRates the same as continuously compounded zero rates
 * @param repeatedDates dates that stood more than once with the same yields
 */
public record ImportedYields(
        List<Reading> readings,
        YieldPanel quotes,
        YieldPanel zeroRates,
        List<LocalDate> repeatedDates,
        List<Note> notes) {
    /** The file, and the sheet if it has sheets. */
    public String source() {
        return readings.get(0).source() + (readings.size() > 1 ? " and " + (readings.size() - 1) + " more" : "");
    }

    /** The first file's; the others' differ at most in their units. */
    public Conventions conventions() {
        return readings.get(0).conventions();
    }
}
