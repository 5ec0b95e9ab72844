package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Debt at a fixed rate that is repaid in instalments.
 *
 * @param firstRepayment payment dates before it bear interest only; null for no grace period
 */
public record Loan(
        PaymentDates dates,
        double coupon,
        Repayment repayment,
        @Nullable LocalDate firstRepayment) implements Instrument {
    /** What is the same on every date. */
    public enum Repayment {
        /** The instalment. */
        SERIAL,
        /** The instalment and the interest together. */
        ANNUITY
    }

    @Override
    public List<Leg> legs(LocalDate after) {
        return List.of(Leg.of(Leg.Basis.FIXED, coupon, dates, dates.payments(after, this::repaidShare)));
    }

    private double repaidShare(LocalDate date, int left) {
        if (firstRepayment != null && date.isBefore(firstRepayment)) {
            return 0;
        }
        double rate = coupon / dates.frequency();
        return switch (repayment) {
            case SERIAL -> 1.0 / left;
            case ANNUITY -> rate == 0 ? 1.0 / left : rate / (Math.pow(1 + rate, left) - 1);
        };
    }
}
