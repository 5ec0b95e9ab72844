package org.curvedesk.debt;

import java.util.Map;
import org.curvedesk.curve.Tenor;
import org.curvedesk.forecast.Scenarios;

/** Refinances the debt month by month on one block of paths. */
final class Rollover {
    private Rollover() {}

    /** Adds each path's accrued interest to {@code costs[year][first + path]}. */
    static void run(
            ExistingDebt existing,
            Strategy strategy,
            CarSettings settings,
            RateScenarios scenarios,
            int block,
            double[][] costs) {
        double[][][] rates = scenarios.block(block);
        int size = rates[0][0].length;
        int months = settings.months();
        int first = block * Scenarios.BLOCK;
        // Row `months` collects all that falls due after the horizon.
        double[][] due = new double[months + 1][size];
        double[][] expiring = new double[months + 1][size];
        double[] coupons = new double[size];
        double[] cash = new double[size];
        double[] interest = new double[size];
        double[] issue = new double[size];
        double borrowed = settings.interest() == InterestRule.BORROWED ? 1 : 0;
        for (int month = 0; month < months; month++) {
            double known = existing.redemptions[month] + settings.deficitIn(month);
            for (int path = 0; path < size; path++) {
                double need = known + due[month][path] + borrowed * interest[path] - cash[path];
                issue[path] = Math.max(0, need);
                cash[path] = issue[path] - need;
                coupons[path] -= expiring[month][path];
            }
            for (Map.Entry<Tenor, Double> share : strategy.shares().entrySet()) {
                double[] rate = rates[month][scenarios.indexOf(share.getKey())];
                int end = Math.min(months, month + share.getKey().months());
                double weight = share.getValue();
                for (int path = 0; path < size; path++) {
                    double amount = weight * issue[path];
                    due[end][path] += amount;
                    expiring[end][path] += amount * rate[path];
                    coupons[path] += amount * rate[path];
                }
            }
            double[] cashRate = rates[month][scenarios.indexOf(RateScenarios.CASH)];
            for (int path = 0; path < size; path++) {
                interest[path] = existing.interest[month] + (coupons[path] - cash[path] * cashRate[path]) / 12;
                costs[month / 12][first + path] += interest[path];
            }
        }
    }
}
