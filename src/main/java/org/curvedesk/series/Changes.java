package org.curvedesk.series;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * How a rate's move is measured.
 *
 * @param shift what {@link Kind#SHIFTED_LOG} adds to a rate before the logarithm
 */
public record Changes(Kind kind, double shift) {
    public static final Changes DEFAULT = new Changes(Kind.ABSOLUTE, 0.02);

    /** Differences of the rate, or of its logarithm. */
    public enum Kind {
        ABSOLUTE,
        LOG,
        SHIFTED_LOG
    }

    public Changes {
        if (!(shift >= 0 && shift <= 1)) {
            throw new InputException("the shift must be from 0 to 100 %, not " + Words.percent(shift));
        }
    }

    public boolean isAbsolute() {
        return kind == Kind.ABSOLUTE;
    }

    /** The scale on which changes are differences; not finite for a rate that has no logarithm. */
    double scaled(double rate) {
        return isAbsolute() ? rate : Math.log(rate + offset());
    }

    /** The rate after a normal change of this variance; its mean stays at {@code rate}. */
    public double moved(double rate, double change, double variance) {
        return isAbsolute() ? rate + change : (rate + offset()) * Math.exp(change - variance / 2) - offset();
    }

    private double offset() {
        return kind == Kind.SHIFTED_LOG ? shift : 0;
    }
}
