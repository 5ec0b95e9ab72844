package org.curvedesk.debt.ledger;

import java.util.Arrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.numerics.Vectors;

/**
 * The debt that a strategy has issued on one block of paths, kept as sums by the close at which they fall due. A run
 * leaves the sums empty, so that the next plan on the block can use them.
 */
final class NewStock {
    /** Closes ahead that a bill or a first coupon can be. */
    private static final int SOON = 12;

    /** The yearly interest on all of it, by path. */
    final double[] interest;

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

    NewStock(int closes, Coupons coupons, int size) {
        this.closes = closes;
        period = coupons.months;
        raised = new double[closes + 1][size];
        bondInterest = new double[closes + 1][size];
        billInterest = new double[SOON][size];
        discounts = new double[SOON][size];
        lacking = new double[SOON][size];
        paying = new double[period][size];
        interest = new double[size];
        issueInterest = new double[size];
    }

    /** Forgets the debt that outlasts the horizon. */
    void restart() {
        Arrays.fill(interest, 0);
        for (double[] row : paying) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds what falls due at a close to each path's coupons, principal at face, and discounts in that principal. */
    void pay(int close, double[] coupons, double[] principal, double[] discount) {
        int soon = close % SOON;
        Vectors.addTo(coupons, period / 12.0, paying[close % period]);
        Vectors.addTo(paying[close % period], -1, bondInterest[close]);
        Vectors.addTo(discount, 1, discounts[soon]);
        move(-1, lacking[soon], coupons);
        move(1, discounts[soon], principal);
        move(1, raised[close], principal);
        move(-1, bondInterest[close], interest);
        move(-1, billInterest[soon], interest);
    }

    /** Raises each path's cash at its rate plus a spread, after the payments of that close. */
    void issue(int close, Tenor tenor, double[] cash, double[] rate, double spread) {
        for (int path = 0; path < cash.length; path++) {
            issueInterest[path] = cash[path] * (rate[path] + spread);
        }
        Vectors.addTo(interest, 1, issueInterest);
        int end = close + tenor.months();
        boolean bill = Coupons.isBill(tenor);
        if (end <= closes) {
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
                Vectors.addTo(lacking[(close + first) % SOON], (period - first) / 12.0, issueInterest);
            }
        }
    }

    private static void move(double sign, double[] from, double[] to) {
        Vectors.addTo(to, sign, from);
        Arrays.fill(from, 0);
    }
}
