package org.curvedesk.instrument;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of position. */
public enum InstrumentType {
    BILL,
    /** A bullet bond with a fixed coupon. */
    FIXED,
    FLOATING,
    /** Its notional includes the inflation uplift so far, and its coupon is real. */
    INDEX_LINKED,
    /** Repaid in equal parts. */
    SERIAL,
    /** Interest and repayment add up to equal payments. */
    ANNUITY,
    /** An annuity that its borrowers can prepay at par. */
    CALLABLE_MORTGAGE,
    /** Receives the fixed rate and pays floating. */
    RECEIVER_SWAP,
    PAYER_SWAP,
    /** A loan that is given by its principal and interest on each date. */
    SCHEDULED;

    /** Those that one row of a list can describe. */
    public static List<InstrumentType> listed() {
        return Stream.of(values()).filter(type -> type != SCHEDULED).toList();
    }

    public boolean isSwap() {
        return this == RECEIVER_SWAP || this == PAYER_SWAP;
    }

    public boolean hasFloatingRate() {
        return this == FLOATING || isSwap();
    }

    public boolean amortises() {
        return this == SERIAL || this == ANNUITY || this == CALLABLE_MORTGAGE;
    }
}
