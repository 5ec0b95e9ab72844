package org.curvedesk.debt.issuance;

import java.util.Arrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.numerics.Vectors;

/**
 * Bills and bullet bonds, kept as sums by the close at which they fall due. A run leaves those sums empty. */
public final class NewStock implements Stock {
    /** Closes ahead that a bill or a first coupon can be. */
    private static final int SOON = 12;

    private final double[] interest;
    private final double[] owed;
    private final int closes;
    private final int period;

    // By close and path.
    private final double[][] raised;
    private final double[][] bondInterest;

    // By close modulo SOON, and path.
    private final double[][] billInterest;
    private final double[][] discounts;

    /** What short first coupons lack of whole ones. */
    private final double[][] lacking;

    /** The yearly interest of the bonds that pay at a close, by that close modulo the period. */
    private final double[][] paying;

    private final double[] issueInterest;

    // Which rows hold anything. Most of a long bond's stay empty, and are then never read.
    private final boolean[] matures;
    private final boolean[] soonHeld = new boolean[SOON];

    public NewStock(int closes, Coupons coupons, int size) {
        this.closes = closes;
        period = coupons.months;
        raised = new double[closes + 1][size];
        bondInterest = new double[closes + 1][size];
        billInterest = new double[SOON][size];
        discounts = new double[SOON][size];
        lacking = new double[SOON][size];
        paying = new double[period][size];
        interest = new double[size];
        owed = new double[size];
        issueInterest = new double[size];
        matures = new boolean[closes + 1];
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
    public void restart() {
        Arrays.fill(owed, 0);
        Arrays.fill(interest, 0);
        for (double[] row : paying) {
            Arrays.fill(row, 0);
        }
    }

    @Override
    public void pay(int close, double[] coupons, double[] principal, double[] discount) {
        int soon = close % SOON;
        Vectors.addTo(coupons, period / 12.0, paying[close % period]);
        if (matures[close]) {
            Vectors.addTo(paying[close % period], -1, bondInterest[close]);
            Vectors.addTo(owed, -1, raised[close]);
        }
        if (soonHeld[soon]) {
            Vectors.addTo(discount, 1, discounts[soon]);
            Vectors.addTo(owed, -1, discounts[soon]);
            move(-1, lacking[soon], coupons);
            move(1, discounts[soon], principal);
        }
        if (matures[close]) {
            move(1, raised[close], principal);
            move(-1, bondInterest[close], interest);
        }
        if (soonHeld[soon]) {
            move(-1, billInterest[soon], interest);
        }
        matures[close] = false;
        soonHeld[soon] = false;
    }

    @Override
    public void issue(int close, Tenor tenor, double[] cash, double[] rate) {
        Vectors.multiply(cash, rate, issueInterest);
        Vectors.addTo(interest, 1, issueInterest);
        int end = close + tenor.months();
        boolean bill = Coupons.isBill(tenor);
        Vectors.addTo(owed, 1, cash);
        if (bill) {
            Vectors.addTo(owed, tenor.years(), issueInterest);
        }
        if (end <= closes) {
            matures[end] = true;
            soonHeld[end % SOON] |= bill;
            Vectors.addTo(raised[end], 1, cash);
            Vectors.addTo(bill ? billInterest[end % SOON] : bondInterest[end], 1, issueInterest);
            if (bill) {
                Vectors.addTo(discounts[end % SOON], tenor.years(), issueInterest);
            }
        }
        if (!bill) {
            Vectors.addTo(paying[end % period], 1, issueInterest);
            int first = tenor.months() % period;
            if (first > 0 && close + first <= closes) {
                soonHeld[(close + first) % SOON] = true;
                Vectors.addTo(lacking[(close + first) % SOON], (period - first) / 12.0, issueInterest);
            }
        }
    }

    private static void move(double sign, double[] from, double[] to) {
        Vectors.addTo(to, sign, from);
        Arrays.fill(from, 0);
    }
}
