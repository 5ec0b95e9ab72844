package org.curvedesk.instrument;

import java.time.LocalDate;
import org.curvedesk.curve.Tenor;

/** When a position ends: on a date, or a term after whichever date it is valued on. */
public sealed interface Maturity {
    LocalDate date(LocalDate valuation);

    /** A calendar date. */
    record On(LocalDate day) implements Maturity {
        @Override
        public LocalDate date(LocalDate valuation) {
            return day;
        }

        @Override
        public String toString() {
            return day.toString();
        }
    }

    /** The time left to run. */
    record After(Tenor term) implements Maturity {
        @Override
        public LocalDate date(LocalDate valuation) {
            return term.after(valuation);
        }

        @Override
        public String toString() {
            return term.toString();
        }
    }
}
