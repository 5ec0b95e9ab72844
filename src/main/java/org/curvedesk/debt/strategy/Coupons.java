package org.curvedesk.debt.strategy;

import org.curvedesk.curve.Tenor;

/** How often new bonds, and the fixed legs of new swaps, pay. */
public enum Coupons {
    ANNUAL(12),
    SEMIANNUAL(6);

    /** The longest debt that is sold as a bill. */
    private static final int BILL_MONTHS = 12;

    public final int months;

    Coupons(int months) {
        this.months = months;
    }

    public static boolean isBill(Tenor tenor) {
        return tenor.months() <= BILL_MONTHS;
    }

    /** Months between the payments of new debt, which count back from maturity. */
    public int period(Tenor tenor) {
        return isBill(tenor) ? BILL_MONTHS : months;
    }
}
