package org.curvedesk.debt.issuance;

import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.NewInstrument;

/** New debt on one block of paths, in its own denomination. Each close first pays, and then issues. Rows are by path. */
public sealed interface Stock permits NewStock, Vintages {
    static Stock of(NewInstrument terms, int closes, Coupons coupons, int size) {
        return switch (terms.type()) {
            case FIXED, INDEX_LINKED -> new NewStock(closes, coupons, size);
            case FLOATING, LOAN -> new Vintages(terms, terms.period(coupons), closes, size);
        };
    }

    /** Forgets the debt of the last run, so that the next plan on the block can use the same arrays. */
    void restart();

    /** The yearly interest on all of it. */
    double[] interest();

    /** Its face. */
    double[] owed();

    /** Adds what falls due at a close to each path's coupons, principal at face, and discounts in that principal. */
    void pay(int close, double[] coupons, double[] principal, double[] discount);

    /** Raises each path's cash at its rate, which for a floater is the margin. */
    void issue(int close, Tenor tenor, double[] cash, double[] rate);
}
