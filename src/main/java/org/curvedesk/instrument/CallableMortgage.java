package org.curvedesk.instrument;

import java.time.LocalDate;
import java.util.List;

/** An annuity that its borrowers can prepay at par. Its legs are the payments if nobody does. */
public record CallableMortgage(Loan scheduled) implements Instrument {
    @Override
    public List<Leg> legs(LocalDate after) {
        return scheduled.legs(after);
    }
}
