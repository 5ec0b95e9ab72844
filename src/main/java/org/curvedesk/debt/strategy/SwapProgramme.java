package org.curvedesk.debt.strategy;

import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;

/** New swaps, entered monthly at the par rate of their tenor against the six-month bill rate. */
public sealed interface SwapProgramme {
    SwapProgramme NONE = new Amount(0, Tenor.ofYears(10));
    Tenor FLOATING = Tenor.ofMonths(6);

    Tenor tenor();

    /** Whether it enters any swaps. */
    boolean active();

    /** The same notional each year: above zero the government receives the fixed rate, below zero it pays it. */
    record Amount(double yearly, Tenor tenor) implements SwapProgramme {
        public Amount {
            requireTenor(tenor);
        }

        @Override
        public boolean active() {
            return yearly != 0;
        }
    }

    /** Whatever brings the duration to a target on the centre path, up to {@code most} of notional a year. */
    record Steered(double duration, double most, Tenor tenor) implements SwapProgramme {
        public Steered {
            requireTenor(tenor);
            if (!(duration > 0 && duration < 50)) {
                throw new InputException("the duration target must lie between 0 and 50 years");
            }
            if (!(most > 0)) {
                throw new InputException("the yearly limit on swaps must be above zero");
            }
        }

        @Override
        public boolean active() {
            return true;
        }
    }

    private static void requireTenor(Tenor tenor) {
        if (tenor.months() % 12 != 0 || tenor.months() < 24 || tenor.months() > 600) {
            throw new InputException("a swap runs for whole years from 2Y to 50Y, not " + tenor);
        }
    }
}
