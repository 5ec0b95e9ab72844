package org.curvedesk.importing.cells;

import java.time.LocalDate;

/** The program whose count of days a file has for its dates. */
public enum DateOrigin {
    EXCEL("Excel", LocalDate.of(1899, 12, 30)),
    EXCEL_1904("Excel from 1904", LocalDate.of(1904, 1, 1)),
    STATA("Stata", LocalDate.of(1960, 1, 1)),
    SAS("SAS", LocalDate.of(1960, 1, 1)),
    MATLAB("MATLAB", LocalDate.of(-1, 12, 31));

    private final String description;
    private final LocalDate zero;

    DateOrigin(String description, LocalDate zero) {
        this.description = description;
        this.zero = zero;
    }

    public String description() {
        return description;
    }

    /** The date of a day's number; a fraction is the time of day. */
    public LocalDate date(double days) {
        return zero.plusDays((long) Math.floor(days));
    }
}
