package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** The terms of a security or swap. The ledger, the indicators and the pricer know it only by its legs. */
public sealed interface Instrument
        permits Bill, FixedBond, FloatingBond, IndexLinkedBond, Loan, ScheduledLoan, CallableMortgage, Swap {
    /** What 1 of today's notional pays after a date. */
    List<Leg> legs(LocalDate after);
}
