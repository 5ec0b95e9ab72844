package org.curvedesk.debt;

import java.util.ArrayList;
import java.util.List;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.Position;

/** What the opening portfolio costs and repays in each month. It is the same on every path. */
final class ExistingDebt {
    /** Repaid at the start of each month. */
    final double[] redemptions;
    /** Accrued during each month. */
    final double[] interest;

    final List<String> warnings = new ArrayList<>();

    ExistingDebt(Portfolio portfolio, YieldPanel panel, int months) {
        redemptions = new double[months];
        interest = new double[months];
        List<String> billsAtMarket = new ArrayList<>();
        for (Position position : portfolio.positions()) {
            int left = position.monthsLeft(panel.lastDate());
            Double coupon = position.coupon();
            if (coupon == null) {
                double years = Math.max(1, left) / 12.0;
                coupon = (1 / panel.curve(panel.size() - 1).discount(years) - 1) / years;
                billsAtMarket.add(position.id());
            }
            if (left < months) {
                redemptions[left] += position.notional();
            }
            for (int month = 0; month < Math.min(left, months); month++) {
                interest[month] += position.notional() * coupon / 12;
            }
        }
        if (!billsAtMarket.isEmpty()) {
            warnings.add("Bills with no rate accrue at the last curve's rate: " + Words.list(billsAtMarket) + ".");
        }
    }
}
