package org.curvedesk.importing.yields;

/** The unit of a file's yields. */
public enum Units {
    PERCENT(100, "percent"),
    DECIMAL(1, "decimals"),
    BP(10_000, "basis points");

    private final double perUnit;
    private final String description;

    Units(double perUnit, String description) {
        this.perUnit = perUnit;
        this.description = description;
    }

    public String description() {
        return description;
    }

    double toDecimal(double value) {
        return value / perUnit;
    }
}
