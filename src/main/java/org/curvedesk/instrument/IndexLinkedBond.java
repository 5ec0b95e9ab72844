package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** A bullet bond whose coupon and principal grow with prices. */
public record IndexLinkedBond(PaymentDates dates, double realCoupon) implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        return List.of(Leg.of(Leg.Basis.INDEXED, realCoupon, dates, dates.bullet(after)));
    }
}
