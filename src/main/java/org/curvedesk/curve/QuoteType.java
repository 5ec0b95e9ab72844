package org.curvedesk.curve;

/** What a quoted yield is the yield of. */
public enum QuoteType {
    /** A zero-coupon bond. */
    ZERO,
    /** A coupon bond priced at 100. */
    PAR
}
