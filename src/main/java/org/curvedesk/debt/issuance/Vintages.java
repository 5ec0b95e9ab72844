package org.curvedesk.debt.issuance;

import java.util.Arrays;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.Vectors;

/**
 * One floater or loan, issued at par at every close. All that was issued a whole number of periods apart pays, repays
 * and is fixed anew together, so it is kept as one sum.
 */
public final class Vintages implements Stock {
    private final int period;

    /** Months from an issue to its first repayment, and to its last. */
    private final int first;

    private final int last;
    private final double instalment;

    // By close and path.
    private final double[][] raised;
    private final double[][] raisedInterest;

    // By close modulo the period, and path. Interest is yearly.
    private final double[][] principals;
    private final double[][] fixedInterest;
    private final double[][] floatingInterest;
    private final double[][] due;
    private final double[][] dueInterest;

    private final double[] interest;
    private final double[] owed;

    Vintages(NewInstrument terms, int period, int closes, int size) {
        this.period = period;
        last = terms.tenor().months();
        first = terms.type() == NewInstrument.Type.LOAN ? 12 * (terms.grace() + 1) : last;
        instalment = period / (double) (last - first + period);
        // Only what begins to be repaid within the horizon is looked up again.
        raised = new double[Math.max(0, closes + 1 - first)][size];
        raisedInterest = new double[raised.length][size];
        principals = new double[period][size];
        fixedInterest = new double[period][size];
        floatingInterest = new double[period][size];
        due = new double[period][size];
        dueInterest = new double[period][size];
        interest = new double[size];
        owed = new double[size];
    }

    @Override
    public void restart() {
        Stream.of(principals, fixedInterest, floatingInterest, due, dueInterest, new double[][] {interest, owed})
                .flatMap(Arrays::stream)
                .forEach(row -> Arrays.fill(row, 0));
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
    public void pay(int close, double[] coupons, double[] principal, double[] discount) {
        int phase = close % period;
        Vectors.addTo(coupons, period / 12.0, fixedInterest[phase]);
        Vectors.addTo(coupons, period / 12.0, floatingInterest[phase]);
        if (close > first) {
            Vectors.addTo(due[phase], instalment, raised[close - first]);
            Vectors.addTo(dueInterest[phase], instalment, raisedInterest[close - first]);
            Vectors.addTo(principal, 1, due[phase]);
            Vectors.addTo(principals[phase], -1, due[phase]);
            Vectors.addTo(owed, -1, due[phase]);
            Vectors.addTo(fixedInterest[phase], -1, dueInterest[phase]);
            Vectors.addTo(interest, -1, dueInterest[phase]);
        }
        if (close > last) {
            Vectors.addTo(due[phase], -instalment, raised[close - last]);
            Vectors.addTo(dueInterest[phase], -instalment, raisedInterest[close - last]);
        }
    }

    @Override
    public void issue(int close, Tenor tenor, double[] cash, double[] rate) {
        Vectors.addTo(owed, 1, cash);
        Vectors.addTo(principals[close % period], 1, cash);
        Vectors.addProductTo(interest, 1, cash, rate);
        Vectors.addProductTo(fixedInterest[close % period], 1, cash, rate);
        if (close < raised.length) {
            System.arraycopy(cash, 0, raised[close], 0, cash.length);
            Arrays.fill(raisedInterest[close], 0);
            Vectors.addProductTo(raisedInterest[close], 1, cash, rate);
        }
    }

    /** Sets the reference rate of all that begins a period at this close, after its issue. */
    public void refix(int close, double[] reference) {
        double[] floating = floatingInterest[close % period];
        Vectors.addTo(interest, -1, floating);
        Arrays.fill(floating, 0);
        Vectors.addProductTo(floating, 1, principals[close % period], reference);
        Vectors.addTo(interest, 1, floating);
    }
}
