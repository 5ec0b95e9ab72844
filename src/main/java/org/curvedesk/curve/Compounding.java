package org.curvedesk.curve;

/** How a quoted rate compounds. */
public enum Compounding {
    CONTINUOUS,
    ANNUAL,
    SEMIANNUAL,
    SIMPLE;

    /** The continuously compounded rate that grows as {@code quote} does over {@code years}. */
    double toContinuous(double quote, double years) {
        return switch (this) {
            case CONTINUOUS -> quote;
            case ANNUAL -> Math.log1p(quote);
            case SEMIANNUAL -> 2 * Math.log1p(quote / 2);
            case SIMPLE -> Math.log1p(quote * years) / years;
        };
    }

    /** Years between the coupons of a par bond quoted this way. */
    double couponPeriod() {
        return this == SEMIANNUAL ? 0.5 : 1;
    }
}
