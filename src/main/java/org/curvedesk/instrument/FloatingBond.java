package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bullet bond that pays the bill rate of each period, plus a spread.
 *
 * @param present the running period's rate, with the spread; null if it is not known
 */
public record FloatingBond(
        PaymentDates dates, double spread, @Nullable Double present) implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        return List.of(new Leg(Leg.Basis.FLOATING, spread, present, Leg.Role.DEBT, dates, dates.bullet(after)));
    }
}
