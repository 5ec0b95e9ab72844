package org.curvedesk.debt;

import java.time.LocalDate;
import java.util.Objects;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Position;

/**
 * One stream of payments by the government, in whole months from the last curve. A bill or bond is one leg, a swap two
 * of opposite sign, and a buy-back the negative of what is bought.
 *
 * @param swap whether the principal is only notional
 * @param start the month in which it begins; {@link #OLD} for what is already outstanding
 * @param end the month at whose start it is gone
 * @param period months between payments, which count back from the end
 * @param coupon the rate a year; for a floating leg, the spread
 * @param instalments how many repayments of a serial or annuity loan are to come; the first may round to month 0
 */
record Leg(Kind kind, boolean swap, int start, int end, int period, double notional, double coupon, int instalments) {
    static final int OLD = -12;

    Leg(Kind kind, boolean swap, int start, int end, int period, double notional, double coupon) {
        this(kind, swap, start, end, period, notional, coupon, 1);
    }

    /** A bond or loan of the opening portfolio, or a swap's fixed leg as if it were paid. */
    static Leg of(Position position, LocalDate valuation) {
        double rate = position.type() == InstrumentType.FLOATING
                ? position.spread()
                : Objects.requireNonNullElse(position.coupon(), 0.0);
        return new Leg(
                kindOf(position.type()),
                position.type().isSwap(),
                OLD,
                Math.max(0, position.monthsLeft(valuation)),
                12 / position.frequency(),
                position.notional(),
                rate,
                position.paymentsLeft(valuation));
    }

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

    private static Kind kindOf(InstrumentType type) {
        return switch (type) {
            case BILL, FIXED, RECEIVER_SWAP, PAYER_SWAP -> Kind.BULLET;
            case FLOATING -> Kind.FLOATING;
            case INDEX_LINKED -> Kind.INDEXED;
            case SERIAL -> Kind.SERIAL;
            case ANNUITY, CALLABLE_MORTGAGE -> Kind.ANNUITY;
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
        int left = (end - month + period - 1) / period;
        int all = instalments;
        if (month < 0 || left >= all) {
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
}
