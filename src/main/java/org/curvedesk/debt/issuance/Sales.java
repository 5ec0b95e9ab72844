package org.curvedesk.debt.issuance;

import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.RowSum;

/**
 * What one line has sold at recent closes, by path. Under fixed shares all lines have the same rows, those of the gross
 * issuance, and sums over lines then read them once.
 *
 * @param life in months
 * @param scale the cash raised is this times {@code amounts}
 * @param rates a floater's are its margins
 */
public record Sales(NewInstrument terms, int life, double scale, Rows.Ring amounts, Rows.Ring rates) {
    /** How many closes later a sale is last looked up: for a repayment or a short first coupon within the horizon. */
    public static int lookBack(NewInstrument terms, Coupons coupons, int closes) {
        int life = terms.tenor().months();
        int first = terms.firstRepayment();
        return life < closes ? life : first < closes ? first : life % coupons.months;
    }

    public double raised(int close, int path) {
        return scale * amounts.at(close)[path];
    }

    /** Adds weight × the cash that a close raised. */
    public void addRaised(double weight, int close, RowSum sum) {
        sum.add(weight * scale, amounts.at(close));
    }

    /** Adds weight × the yearly interest on it. */
    void addInterest(double weight, int close, RowSum sum) {
        sum.add(weight * scale, amounts.at(close), rates.at(close));
    }
}
