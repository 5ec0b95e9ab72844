package org.curvedesk.debt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.curvedesk.curve.Tenor;
import org.jspecify.annotations.Nullable;

/** Refinances the debt on one block of paths: call {@link #borrow} and then {@link #accrue} for each month in turn. */
final class Rollover {
    // By path, for the month that was last run.
    final double[] issue;
    final double[] cash;
    /** Accrued and paid in cash; without uplift and buy-back premia. */
    final double[] interest;

    final double[] cost;

    private final Schedule schedule;
    private final Economy economy;
    private final Timeline timeline;
    private final RateScenarios scenarios;
    private final double[][][] rates;
    private final double @Nullable [][] premia;
    private final List<Tenor> tenors;
    private final Split split;
    /** New debt that falls due, by month and path. The last row is never read: it takes what outlasts the horizon. */
    private final double[][] due;
    /** The yearly interest on new debt and on fixings, and what of it ends with each month. */
    private final double[] coupons;

    private final double[][] expiring;

    /** Room for what falls due in later months. A run leaves it empty, so the next plan on the block can use it. */
    static final class Diary {
        private final double[][] due;
        private final double[][] expiring;

        Diary(int months, int size) {
            due = new double[months + 1][size];
            expiring = new double[months + 1][size];
        }
    }

    Rollover(Plan plan, RateScenarios scenarios, int block, double[][][] rates) {
        this(plan, scenarios, block, rates, new Diary(plan.timeline.months(), rates[0][0].length));
    }

    Rollover(Plan plan, RateScenarios scenarios, int block, double[][][] rates, Diary diary) {
        this.scenarios = scenarios;
        this.rates = rates;
        schedule = plan.schedule;
        economy = plan.economy;
        timeline = plan.timeline;
        int size = rates[0][0].length;
        tenors = List.copyOf(plan.strategy.shares().keySet());
        split = Split.of(plan.strategy, schedule, timeline.months(), size);
        premia = plan.buyBacks.legs.isEmpty() ? null : plan.buyBacks.premia(scenarios, block, size);
        issue = new double[size];
        cash = new double[size];
        interest = new double[size];
        cost = new double[size];
        coupons = new double[size];
        due = diary.due;
        expiring = diary.expiring;
    }

    /** What was issued this month in the strategy's k-th tenor, by path. */
    double[] issued(int k) {
        return split.amounts(k);
    }

    /** The start of the month: what falls due is paid from cash first, and the rest is borrowed at par. */
    void borrow(int month) {
        double known = schedule.redemptions[month] + economy.deficit().in(timeline.yearIndex(month)) / 12;
        double borrowed = economy.interest() == InterestRule.BORROWED ? 1 : 0;
        if (premia == null) {
            Arrays.fill(cost, 0);
        } else {
            System.arraycopy(premia[month], 0, cost, 0, cost.length);
        }
        double[] dueNow = due[month];
        for (int path = 0; path < issue.length; path++) {
            double need = known + dueNow[path] + cost[path] + borrowed * interest[path] - cash[path];
            issue[path] = Math.max(0, need);
            cash[path] = issue[path] - need;
        }
        Arrays.fill(dueNow, 0);
        split.divide(month, issue);
        for (int k = 0; k < tenors.size(); k++) {
            Tenor tenor = tenors.get(k);
            int end = Math.min(timeline.months(), month + tenor.months());
            double[] amounts = split.amounts(k);
            double[] rate = rates[month][scenarios.indexOf(tenor)];
            double spread = economy.spread(tenor);
            addInterest(amounts, rate, spread, coupons);
            if (end < timeline.months()) {
                addInterest(amounts, rate, spread, expiring[end]);
                double[] dueThen = due[end];
                for (int path = 0; path < amounts.length; path++) {
                    dueThen[path] += amounts[path];
                }
            }
        }
    }

    /** A loop of its own, because the JIT vectorises only the simplest ones. */
    private static void addInterest(double[] amounts, double[] rate, double spread, double[] to) {
        for (int path = 0; path < to.length; path++) {
            to[path] += amounts[path] * (rate[path] + spread);
        }
    }

    /** The rest of the month: floating rates are fixed, and interest accrues. */
    void accrue(int month) {
        for (Map.Entry<Schedule.Fixing, Double> fixing :
                schedule.fixings.get(month).entrySet()) {
            double notional = fixing.getValue();
            double[] rate = rates[month][scenarios.indexOf(fixing.getKey().tenor())];
            double[] expiringThen = expiring[fixing.getKey().until()];
            for (int path = 0; path < rate.length; path++) {
                expiringThen[path] += notional * rate[path];
                coupons[path] += notional * rate[path];
            }
        }
        double[] cashRate = rates[month][scenarios.indexOf(RateScenarios.CASH)];
        double[] expired = expiring[month];
        double known = schedule.interest[month];
        double uplift = schedule.uplift[month];
        for (int path = 0; path < cost.length; path++) {
            coupons[path] -= expired[path];
            interest[path] = known + (coupons[path] - cash[path] * cashRate[path]) / 12;
            cost[path] += interest[path] + uplift;
        }
        Arrays.fill(expired, 0);
    }
}
