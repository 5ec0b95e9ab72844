package org.curvedesk.macro;

import java.util.Locale;

/** The series of a macro history. Rates and shares are decimals. */
public enum MacroSeries {
    CPI,
    REAL_GDP,
    SHORT_RATE,
    PRIMARY_DEFICIT,
    REAL_FX;

    /** Whether it is a level, whose logarithm is taken. */
    public boolean isLevel() {
        return this == CPI || this == REAL_GDP || this == REAL_FX;
    }

    public boolean isRequired() {
        return this == CPI || this == REAL_GDP || this == SHORT_RATE;
    }

    /** Its column's name. */
    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
