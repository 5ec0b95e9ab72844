package org.curvedesk.debt.ledger;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;

/** Keeps the accounts of one block of paths: call {@link #run} for each month in turn. */
final class Rollover {
    /** At the last close, by path. */
    final double[] cash;

    private final Plan plan;
    private final Timeline timeline;
    private final RateScenarios scenarios;
    private final double[][][] rates;
    private final double[][] outlays;
    private final List<Tenor> tenors;
    private final Split split;
    private final NewStock stock;
    private final Map<Account, double[]> accounts = new EnumMap<>(Account.class);

    /** A month's accrual at rates that were read off the path. */
    private final double[] accruing;

    private final double[] carried;

    Rollover(Plan plan, RateScenarios scenarios, int block, double[][][] rates) {
        this(
                plan,
                scenarios,
                block,
                rates,
                new NewStock(plan.timeline.months(), scenarios.coupons, rates[0][0].length));
    }

    Rollover(Plan plan, RateScenarios scenarios, int block, double[][][] rates, NewStock stock) {
        this.plan = plan;
        this.scenarios = scenarios;
        this.rates = rates;
        this.stock = stock;
        stock.restart();
        timeline = plan.timeline;
        int size = rates[0][0].length;
        tenors = List.copyOf(plan.strategy.shares().keySet());
        split = Split.of(plan.strategy, plan.oldStock, timeline.months(), size);
        outlays = plan.buyBacks.outlays(scenarios, block, size);
        cash = new double[size];
        accruing = new double[size];
        carried = new double[size];
        for (Account account : Account.values()) {
            accounts.put(account, new double[size]);
        }
    }

    /** By path, for the month that was last run. */
    double[] of(Account account) {
        return requireNonNull(accounts.get(account));
    }

    /** The cash that the last close raised in the strategy's k-th tenor, by path. */
    double[] issued(int k) {
        return split.amounts(k);
    }

    void run(int month) {
        pay(month);
        buyBack(month);
        finance(month);
        split.divide(month, of(Account.GROSS_ISSUANCE));
        double[][] curve = rates[timeline.curve(month + 1)];
        for (int k = 0; k < tenors.size(); k++) {
            Tenor tenor = tenors.get(k);
            stock.issue(
                    month + 1, tenor, split.amounts(k), curve[scenarios.indexOf(tenor)], plan.economy.spread(tenor));
        }
    }

    /** The month's interest and redemptions, and both costs. */
    private void pay(int month) {
        Schedule schedule = plan.schedule;
        double[] interest = of(Account.INTEREST);
        double[] accrued = of(Account.ACCRUED_COST);
        double[] cashCost = of(Account.CASH_COST);
        Arrays.fill(interest, schedule.coupons[month]);
        Arrays.fill(carried, schedule.carried[month]);
        schedule.floating.get(month).forEach((fixing, weights) -> {
            double[] rate = rates[fixing.curve()][scenarios.indexOf(fixing.tenor())];
            addIfAny(weights.coupons(), rate, interest);
            addIfAny(weights.carried(), rate, carried);
            addIfAny(weights.accruing(), rate, accruing);
        });
        Vectors.shift(schedule.accrued[month], accruing, accrued);
        Vectors.addTo(accrued, 1 / 12.0, stock.interest);

        double[] shortRate = rates[timeline.curve(month)][scenarios.indexOf(RateScenarios.CASH)];
        Vectors.addTo(carried, -timeline.span(month), cash);
        Vectors.addProductTo(interest, 1, carried, shortRate);
        Vectors.addProductTo(accrued, 1, carried, shortRate);

        Arrays.fill(of(Account.REDEMPTIONS), schedule.redemptions[month]);
        Arrays.fill(cashCost, schedule.discounts[month] + plan.buyBacks.interest[month]);
        stock.pay(month + 1, interest, of(Account.REDEMPTIONS), cashCost);
        Vectors.addTo(cashCost, 1, interest);
    }

    private void buyBack(int month) {
        if (!plan.buyBacks.tranches.isEmpty()) {
            System.arraycopy(outlays[month], 0, of(Account.BUY_BACKS), 0, cash.length);
            Arrays.fill(of(Account.BUY_BACK_GAIN), plan.buyBacks.book[month]);
            Vectors.addTo(of(Account.BUY_BACK_GAIN), -1, outlays[month]);
        }
    }

    /** The need is met by the budget, then from cash, and the rest is borrowed. */
    private void finance(int month) {
        double deficit = plan.economy.deficit().in(timeline.yearIndex(month)) * timeline.span(month);
        double[] need = of(Account.GROSS_FINANCING);
        double[] budget = of(Account.FROM_BUDGET);
        double[] fromCash = of(Account.FROM_CASH);
        double[] issue = of(Account.GROSS_ISSUANCE);
        Arrays.fill(of(Account.PRIMARY_DEFICIT), deficit);
        Vectors.shift(deficit, of(Account.INTEREST), need);
        Vectors.addTo(need, 1, of(Account.REDEMPTIONS));
        Vectors.addTo(need, 1, outlays[month]);
        if (plan.economy.interest() == InterestRule.BUDGET) {
            System.arraycopy(of(Account.CASH_COST), 0, budget, 0, cash.length);
        }
        for (int path = 0; path < cash.length; path++) {
            fromCash[path] = Math.min(cash[path], need[path] - budget[path]);
        }
        for (int path = 0; path < cash.length; path++) {
            issue[path] = need[path] - budget[path] - fromCash[path];
        }
        Vectors.addTo(cash, -1, fromCash);
    }

    private static void addIfAny(double weight, double[] rate, double[] sum) {
        if (weight != 0) {
            Vectors.addTo(sum, weight, rate);
        }
    }
}
