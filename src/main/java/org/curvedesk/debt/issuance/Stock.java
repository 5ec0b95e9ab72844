package org.curvedesk.debt.issuance;

import org.curvedesk.numerics.RowSum;

/**
 * The new debt of some lines on one block of paths, in their own denomination. Each close is first paid, and settled once
 * its sales are made; no row changes in between. Rows are by path.
 */
public sealed interface Stock permits NewStock, Vintages {
    /** The yearly interest on all of it. */
    double[] interest();

    /** Its face. */
    double[] owed();

    /** Adds what falls due at a close, without products: coupons, principal at face, and discounts in that principal. */
    void pay(int close, RowSum coupons, RowSum principal, RowSum discount);

    /** Takes out what the close has repaid, and takes in what it has sold. */
    void settle(int close);
}
