package org.curvedesk.debt.issuance;

import java.util.List;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.RowSum;
import org.curvedesk.numerics.Vectors;

/** In proportion to how far each line is short of its share of the debt as it will be after the month's issue. */
final class ByStock extends Split {
    private final Held held;

    /** By line and path: the plain bills or bonds that it has sold and not repaid, at their issue price. */
    private final double[][] newStock;

    private final double[] debt;
    private final double[] gaps;
    private final RowSum sum;

    ByStock(Strategy strategy, List<Line> lines, Coupons coupons, Held held, Timeline timeline, Rows rows) {
        super(strategy, lines, coupons, timeline, rows);
        this.held = held;
        newStock = rows.cleared(lines.size());
        debt = rows.scratch();
        gaps = rows.scratch();
        sum = rows.sum();
    }

    @Override
    void share(int month, double[] issue) {
        // The amounts hold first each line's stock, and then its gap.
        for (int k = 0; k < amounts.length; k++) {
            Sales line = sales.get(k);
            sum.clear();
            if (line.terms().isPlain()) {
                line.addRaised(1, month, sum);
                line.addRaised(-1, month + 1 - line.life(), sum);
                sum.addTo(newStock[k]);
                sum.clear().add(1, newStock[k]);
            }
            held.addHeld(k, month, sum);
            sum.into(amounts[k]);
        }
        addAmounts(sum.clear().add(1, issue)).into(debt);
        for (int k = 0; k < amounts.length; k++) {
            shortfall(shares[k], debt, amounts[k]);
        }
        addAmounts(sum.clear().add(Double.MIN_NORMAL)).into(gaps);
        for (double[] amount : amounts) {
            Vectors.prorate(amount, gaps, issue);
        }
    }

    private RowSum addAmounts(RowSum to) {
        for (double[] amount : amounts) {
            to.add(1, amount);
        }
        return to;
    }

    private static void shortfall(double[] share, double[] debt, double[] stock) {
        for (int path = 0; path < stock.length; path++) {
            stock[path] = Math.max(0, share[path] * debt[path] - stock[path]);
        }
    }
}
