package org.curvedesk.instrument;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * One line of a portfolio.
 *
 * @param coupon a decimal a year; for a bill, the rate at which it was issued; null where the file gives none
 * @param frequency payments a year
 * @param place where it stands in the user's file, for messages
 */
public record Position(
        String id,
        InstrumentType type,
        double notional,
        @Nullable Double coupon,
        Maturity maturity,
        int frequency,
        String place) {
    public Position {
        if (!(notional > 0) || Double.isInfinite(notional)) {
            throw new InputException("the notional must be above zero, not " + Words.number(notional));
        }
        if (coupon == null && type != InstrumentType.BILL) {
            throw new InputException("the coupon is missing");
        }
        if (coupon != null && !(coupon > -0.1 && coupon < 1)) {
            throw new InputException("a coupon of " + Words.percent(coupon) + " is not plausible; give it in percent");
        }
        if (frequency < 1 || 12 % frequency != 0) {
            throw new InputException("the frequency must be 1, 2, 3, 4, 6 or 12 payments a year, not " + frequency);
        }
    }

    /** Months from the valuation date to maturity, to the nearest; refuses a position that has matured. */
    public int monthsLeft(LocalDate valuation) {
        LocalDate end = maturity.date(valuation);
        if (!end.isAfter(valuation)) {
            throw new InputException(Words.format(
                    "%s: %s matures on %s, which is not after the last curve (%s); remove it, or end the yield data earlier",
                    place, id, end, valuation));
        }
        return (int) Math.round(12 * ChronoUnit.DAYS.between(valuation, end) / Tenor.DAYS_A_YEAR);
    }
}
