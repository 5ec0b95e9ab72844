package org.curvedesk.importing.yields;

/** How a table of yields is laid out. */
public enum Shape {
    WIDE("one row a date"),
    LONG("one row a value"),
    TRANSPOSED("one column a date"),
    ONE_DATE("one date, one row a tenor");

    private final String description;

    Shape(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
