package org.curvedesk.debt.ledger;

import org.curvedesk.debt.economy.EconomyBlock;
import org.jspecify.annotations.Nullable;

/**
 * An amount of one leg in the government's books. Amounts are what it pays, so a leg that it receives is below zero.
 * They are at baseline prices and today's exchange rates; a path multiplies them by its {@link EconomyBlock#level}.
 *
 * @param notional below zero also for what is bought back, which cancels that part of its bond
 * @param from the close at which it enters the books
 * @param rate the coupon a year, or what is paid on top of a fixing
 * @param struck a new swap's fixed rate, which differs from path to path; else null
 */
record Tranche(
        String name,
        Periods periods,
        double notional,
        int from,
        double rate,
        @Nullable Fixing struck,
        Discount discount) {
    /**
     * Face less issue price, per 1 of face; below zero for a premium. It becomes cost evenly from a time to redemption.
     */
    record Discount(double share, double since) {
        static final Discount NONE = new Discount(0, 0);

        /** The part that is not yet cost. */
        double left(double time, double redemption) {
            return share == 0 ? 0 : share * Math.min(1, (redemption - time) / (redemption - since));
        }
    }

    /** Hears of amounts to be discounted. One with a fixing is still to be multiplied by that rate. */
    @FunctionalInterface
    interface Valuer {
        void pay(double time, double amount, @Nullable Fixing times);
    }

    /** Whether it is in the books after a close's payments and borrowing. */
    boolean isHeld(int close) {
        return from <= close && periods.maturity() > close && notional != 0;
    }

    /** The part of this bond that is bought back at a close. */
    Tranche boughtBack(double face, int close) {
        return new Tranche(name, periods, -face, close, rate, struck, discount);
    }

    @Nullable
    Fixing fixing(int period) {
        return struck != null ? struck : periods.fixings[period];
    }

    /** A foreign rate is certain and is in {@code rate}: its fixings only carry a shock. */
    private @Nullable Fixing homeFixing(int period) {
        return periods.denomination.isForeign() ? null : fixing(period);
    }

    /** The yearly rate of the period that runs after a time: its coupon, and the discount that it writes off. */
    double runningRate(double time, Fixing.Rates rates) {
        int next = periods.after(time);
        double coupon = plainCoupon(next, rates)
                / (notional * periods.before[next])
                * 12
                / (periods.end[next] - periods.start[next]);
        return coupon
                + (discount.share == 0
                        ? 0
                        : discount.share / (1 - discount.share) * 12 / (periods.maturity() - discount.since));
    }

    /** What a period's fixing is multiplied by. A bill rate is earned for whole months, whatever the day count. */
    double weight(int period) {
        return notional * periods.before[period] * periods.leg.dates().months() / 12;
    }

    /** The coupon that is paid at the end of a period. */
    double coupon(int period, Fixing.Rates rates) {
        return plainCoupon(period, rates) * periods.uplift(periods.end[period]);
    }

    /** The principal that is paid at the end of a period, at face and with its uplift. */
    double principal(int period) {
        return periods.isDebt() ? notional * periods.repaid[period] * periods.uplift(periods.end[period]) : 0;
    }

    /** The part of that principal that is the discount. */
    double discountRepaid(int period) {
        return notional * periods.repaid[period] * discount.share;
    }

    /** The face after the payments up to a time, with its uplift; nothing for a swap. */
    double outstanding(double time) {
        int next = periods.after(time);
        return next < periods.size() && periods.isDebt() ? notional * periods.before[next] * periods.uplift(time) : 0;
    }

    /** What is outstanding, plus the accrued coupon, less the discount that is not yet cost. */
    double book(double time, Fixing.Rates rates) {
        int next = periods.after(time);
        if (next == periods.size()) {
            return 0;
        }
        double elapsed = (time - periods.start[next]) / (periods.end[next] - periods.start[next]);
        double book = outstanding(time) + plainCoupon(next, rates) * elapsed * periods.uplift(time);
        for (int i = next; discount.share != 0 && i < periods.size(); i++) {
            book -= notional * periods.repaid[i] * discount.left(time, periods.end[i]);
        }
        return book;
    }

    /** Tells of everything that it pays after a close, whose curve has this index. */
    void value(int close, int curve, Valuer valuer) {
        for (int i = periods.after(close); i < periods.size(); i++) {
            Fixing fixing = homeFixing(i);
            double amount = coupon(i, Fixing.Rates.NONE) + principal(i);
            if (fixing != null && fixing.curve() > curve) {
                // A rate that is yet to be fixed is worth the principal at the period's start, less the same at its
                // end.
                valuer.pay(periods.start[i], notional * periods.before[i], null);
                amount -= notional * periods.before[i];
            } else if (fixing != null) {
                valuer.pay(periods.end[i], weight(i), fixing);
            }
            valuer.pay(periods.end[i], amount, null);
        }
    }

    private double plainCoupon(int period, Fixing.Rates rates) {
        Double present = period == 0 ? periods.leg.present() : null;
        Fixing fixing = homeFixing(period);
        return notional * periods.before[period] * periods.years[period] * (present == null ? rate : present)
                + (fixing == null ? 0 : weight(period) * rates.at(fixing));
    }
}
