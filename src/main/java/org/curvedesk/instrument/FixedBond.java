package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** A bullet bond with a fixed coupon. */
public record FixedBond(PaymentDates dates, double coupon) implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        return List.of(Leg.of(Leg.Basis.FIXED, coupon, dates, dates.bullet(after)));
    }
}
