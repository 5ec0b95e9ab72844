package org.curvedesk.debt;

import org.curvedesk.instrument.InstrumentType;

/**
 * One stream of payments by the government, in whole months from the last curve. A bill or bond is one leg, a swap two
 * of opposite sign, and a buy-back the negative of what is bought.
 *
 * @param swap whether the principal is only notional
 * @param start the month in which it begins; {@link #OLD} for what is already outstanding
 * @param end the month at whose start it is gone
 * @param period months between payments, which count back from the end
 * @param coupon the rate a year; for a floating leg, the spread
 */
record Leg(Kind kind, boolean swap, int start, int end, int period, double notional, double coupon) {
    static final int OLD = -12;

    enum Kind {
        BULLET,
        SERIAL,
        ANNUITY,
        INDEXED,
        /** Pays the bill rate of its period, fixed at each payment. */
        FLOATING,
        /** A new swap's fixed leg: each path has its own par rate, and {@code coupon} is the centre path's. */
        AT_MARKET
    }

    /** The kind of a bill or bond, or of a swap's fixed leg. */
    static Kind kindOf(InstrumentType type) {
        return switch (type) {
            case BILL, FIXED, RECEIVER_SWAP, PAYER_SWAP -> Kind.BULLET;
            case FLOATING -> Kind.FLOATING;
            case INDEX_LINKED -> Kind.INDEXED;
            case SERIAL -> Kind.SERIAL;
            case ANNUITY -> Kind.ANNUITY;
        };
    }

    /** The notional during a month, before any inflation uplift. */
    double outstanding(int month) {
        if (month < start || month >= end) {
            return 0;
        }
        if (kind != Kind.SERIAL && kind != Kind.ANNUITY) {
            return notional;
        }
        int left = paymentsAfter(Math.max(0, month));
        int all = paymentsAfter(0);
        if (month < 0 || left == all) {
            return notional;
        }
        double discount = 1 / (1 + coupon * period / 12);
        return notional
                * (kind == Kind.SERIAL || coupon == 0
                        ? left / (double) all
                        : (1 - Math.pow(discount, left)) / (1 - Math.pow(discount, all)));
    }

    /** The principal that is repaid at the start of a month; at its own start, less all that it raises. */
    double repaid(int month) {
        return outstanding(month - 1) - outstanding(month);
    }

    /** The first payment at or after the start of a month. */
    int nextPayment(int month) {
        return month + Math.floorMod(end - month, period);
    }

    /** The years over which the payment in this month accrued. */
    double accrual(int payment) {
        return Math.min(period, payment - start) / 12.0;
    }

    /** The month whose rate a floating leg pays at this payment; today's stands in for one fixed in the past. */
    int fixing(int payment) {
        return Math.max(0, payment - period);
    }

    private int paymentsAfter(int month) {
        return (end - month + period - 1) / period;
    }
}
