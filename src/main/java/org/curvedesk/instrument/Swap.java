package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** A fixed rate against the bill rate of each floating period plus a spread. The fixed leg comes first. */
public record Swap(
        boolean receivesFixed, PaymentDates fixedDates, double rate, PaymentDates floatingDates, double spread)
        implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        Leg.Role fixed = receivesFixed ? Leg.Role.SWAP_RECEIVED : Leg.Role.SWAP_PAID;
        Leg.Role floating = receivesFixed ? Leg.Role.SWAP_PAID : Leg.Role.SWAP_RECEIVED;
        return List.of(
                new Leg(Leg.Basis.FIXED, rate, null, fixed, fixedDates, fixedDates.bullet(after)),
                new Leg(Leg.Basis.FLOATING, spread, null, floating, floatingDates, floatingDates.bullet(after)));
    }
}
