package org.curvedesk.curve;

import java.time.LocalDate;
import java.time.temporal.ChronoField;

/** How often a panel has a curve. */
public enum Frequency {
    DAILY,
    WEEKLY,
    MONTHLY;

    /** A number that is the same for all dates of one day, one week from Monday, or one month. */
    long period(LocalDate date) {
        return switch (this) {
            case DAILY -> date.toEpochDay();
            case WEEKLY -> Math.floorDiv(date.toEpochDay() + 3, 7); // the epoch is a Thursday
            case MONTHLY -> date.getLong(ChronoField.PROLEPTIC_MONTH);
        };
    }
}
