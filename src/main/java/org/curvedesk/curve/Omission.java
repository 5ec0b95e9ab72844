package org.curvedesk.curve;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.curvedesk.base.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A yield that the user has chosen to leave out.
 *
 * @param tenor null for the date's whole curve
 */
public record Omission(LocalDate date, @Nullable Tenor tenor) {
    /** Reads {@code 2023-07-06:5Y}, or a date alone. */
    public static Omission parse(String text) {
        String[] parts = text.split(":", 2);
        try {
            return new Omission(LocalDate.parse(parts[0].strip()), parts.length == 1 ? null : Tenor.parse(parts[1]));
        } catch (DateTimeException e) {
            throw new InputException("'" + text + "' names no yield; write it like 2023-07-06:5Y, or a date alone", e);
        }
    }

    @Override
    public String toString() {
        return (tenor == null ? "the curve" : tenor) + " on " + date;
    }
}
