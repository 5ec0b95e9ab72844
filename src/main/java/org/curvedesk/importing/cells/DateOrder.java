package org.curvedesk.importing.cells;

/** The order of day, month and year in a date of three numbers. */
public enum DateOrder {
    DMY("day first"),
    MDY("month first"),
    YMD("year first");

    private final String description;

    DateOrder(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
