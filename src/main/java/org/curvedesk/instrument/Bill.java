package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** Pays its face at maturity and nothing else: its cost is the discount that it was sold at. */
public record Bill(PaymentDates dates) implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        return List.of(Leg.of(Leg.Basis.FIXED, 0, dates, dates.bullet(after)));
    }
}
