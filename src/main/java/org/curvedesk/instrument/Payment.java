package org.curvedesk.instrument;

import java.time.LocalDate;

/**
 * One period of a leg, per 1 of the notional that is outstanding now.
 *
 * @param years its length by the day count
 * @param before the principal during it
 * @param repaid the principal that is paid at its end
 */
public record Payment(LocalDate start, LocalDate date, double years, double before, double repaid) {
    /** The principal that is left once it is paid. */
    public double after() {
        return before - repaid;
    }

    public double amount(double coupon) {
        return before * coupon * years + repaid;
    }
}
