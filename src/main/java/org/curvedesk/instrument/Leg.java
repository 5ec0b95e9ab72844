package org.curvedesk.instrument;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stream of dated payments, per 1 of the notional that is outstanding now.
 *
 * @param rate the coupon a year; on a floating leg, the spread
 * @param present a floating leg's rate in its first period, with the spread; null to read it off the curve
 */
public record Leg(
        Basis basis, double rate, @Nullable Double present, Role role, PaymentDates dates, List<Payment> payments) {
    /** What the amounts follow. */
    public enum Basis {
        FIXED,
        /** Coupon and principal grow with prices. */
        INDEXED,
        /** The bill rate of each period, fixed at its start. */
        FLOATING
    }

    /** Who pays it. A swap's principal is only notional. */
    public enum Role {
        DEBT,
        SWAP_PAID,
        SWAP_RECEIVED
    }

    static Leg of(Basis basis, double rate, PaymentDates dates, List<Payment> payments) {
        return new Leg(basis, rate, null, Role.DEBT, dates, payments);
    }
}
