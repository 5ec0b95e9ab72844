package org.curvedesk.importing.yields;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Bootstrap;
import org.curvedesk.curve.Omission;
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

    /** Without these yields, which a note then names. Par yields are bootstrapped again. */
    public ImportedYields without(List<Omission> omissions) {
        if (omissions.isEmpty()) {
            return this;
        }
        BitSet cells = new BitSet();
        List<String> gone = new ArrayList<>();
        List<Omission> absent = new ArrayList<>();
        for (Omission omission : omissions) {
            int date = Collections.binarySearch(quotes.dates(), omission.date());
            int tenor = omission.tenor() == null ? 0 : quotes.tenors().indexOf(omission.tenor());
            int cell = date * quotes.tenors().size() + tenor;
            if (date < 0 || tenor < 0 || (omission.tenor() != null && Double.isNaN(quotes.get(date, tenor)))) {
                absent.add(omission);
            } else if (omission.tenor() == null) {
                cells.set(cell, cell + quotes.tenors().size());
                gone.add(omission.toString());
            } else {
                cells.set(cell);
                gone.add(omission + " (" + Words.percent(quotes.get(date, tenor)) + ")");
            }
        }
        List<Note> all = new ArrayList<>(notes);
        if (!gone.isEmpty()) {
            all.add(Note.of("Left out by choice: " + String.join(", ", gone) + "."));
        }
        if (!absent.isEmpty()) {
            all.add(Note.of("Chosen to be left out, but not in the data: " + Words.list(absent) + "."));
        }
        YieldPanel rest = quotes.without(cells);
        return new ImportedYields(
                readings,
                rest,
                Bootstrap.zeroRates(rest, conventions().quotes(), conventions().compounding()),
                repeatedDates,
                List.copyOf(all));
    }
}
