package org.curvedesk.instrument;

/** The kinds of position. */
public enum InstrumentType {
    BILL,
    /** A bullet bond with a fixed coupon. */
    FIXED
}
