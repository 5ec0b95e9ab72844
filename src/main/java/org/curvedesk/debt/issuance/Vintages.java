package org.curvedesk.debt.issuance;

import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.RowSum;

/**
 * One floater or loan, issued at par at every close. All that was issued a whole number of periods apart pays, repays
 * and is fixed anew together, so it is kept as one sum.
 */
public final class Vintages implements Stock {
    private final Sales sales;
    private final int period;

    /** Months from an issue to its first repayment. */
    private final int first;

    private final double instalment;

    // By close modulo the period, and path. Interest is yearly.
    private final double[][] principals;
    private final double[][] fixedInterest;
    private final double[][] floatingInterest;
    private final double[][] due;
    private final double[][] dueInterest;

    private final double[] interest;
    private final double[] owed;
    private final RowSum sum;

    public Vintages(Sales sales, Coupons coupons, Rows rows) {
        this.sales = sales;
        period = sales.terms().period(coupons);
        first = sales.terms().firstRepayment();
        instalment = period / (double) (sales.life() - first + period);
        principals = rows.cleared(period);
        fixedInterest = rows.cleared(period);
        floatingInterest = rows.cleared(period);
        due = rows.cleared(period);
        dueInterest = rows.cleared(period);
        interest = rows.filled(0);
        owed = rows.filled(0);
        sum = rows.sum();
    }

    @Override
    public double[] interest() {
        return interest;
    }

    @Override
    public double[] owed() {
        return owed;
    }

    @Override
    public void pay(int close, RowSum coupons, RowSum principal, RowSum discount) {
        int phase = close % period;
        coupons.add(period / 12.0, fixedInterest[phase]).add(floats() ? period / 12.0 : 0, floatingInterest[phase]);
        if (close > first) {
            changeDue(instalment, close - first, phase);
            principal.add(1, due[phase]);
        }
    }

    @Override
    public void settle(int close) {
        int phase = close % period;
        double repaid = close > first ? -1 : 0;
        sales.addRaised(1, close, sum.clear().add(repaid, due[phase]));
        sum.addTo(owed);
        if (floats()) {
            sum.addTo(principals[phase]);
        }
        sales.addInterest(1, close, sum.clear().add(repaid, dueInterest[phase]));
        sum.addTo(interest);
        sum.addTo(fixedInterest[phase]);
        changeDue(-instalment, close - sales.life(), phase);
    }

    /** The issue of a close begins or ends its repayments. */
    private void changeDue(double weight, int issued, int phase) {
        sales.addRaised(weight, issued, sum.clear());
        sum.addTo(due[phase]);
        sales.addInterest(weight, issued, sum.clear());
        sum.addTo(dueInterest[phase]);
    }

    public boolean floats() {
        return sales.terms().type() == NewInstrument.Type.FLOATING;
    }

    /** Sets the reference rate of all that begins a period at this close, once that is settled. */
    public void refix(int close, double[] reference) {
        double[] floating = floatingInterest[close % period];
        sum.clear()
                .add(1, principals[close % period], reference)
                .add(-1, floating)
                .addTo(interest);
        sum.clear().add(1, principals[close % period], reference).into(floating);
    }
}
