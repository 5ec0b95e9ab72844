package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.issuance.NewStock;
import org.curvedesk.debt.issuance.Rows;
import org.curvedesk.debt.issuance.Sales;
import org.curvedesk.debt.issuance.Split;
import org.curvedesk.debt.issuance.Stock;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.RowSum;
import org.curvedesk.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the accounts of one block of paths: call {@link #run} for each month in turn. Rows are by path, and are the
 * block's, so they last until its next rollover.
 */
final class Rollover implements Split.Held {
    /** At the last close. */
    final double[] cash;

    final Split split;
    final DebtScenarios.Block block;

    private final Plan plan;
    private final Timeline timeline;
    private final boolean balances;
    private final IntFunction<double[]> shortRates;
    private final double[][] outlays;
    private final SaleRates saleRates;

    /** All plain bills and bonds. */
    private final Stock stock;

    private final List<Sleeve> sleeves = new ArrayList<>();
    private final List<Sleeve.Fresh> fresh = new ArrayList<>();

    /** By line; null for a plain one. */
    private final Sleeve.@Nullable Fresh[] sleeveOf;

    private final List<Account> wanted;
    private final double[][] accounts;
    private final MonthSums sums;
    private final RowSum sum;

    /** A month's accrual at rates that were read off the path. */
    private final double[] accruing;

    private final double[] carried;
    private final double[] fromCash;
    private final double[] rolled;

    /** It keeps only the wanted accounts, and the net debt and the rolled amounts only with {@code balances}. */
    Rollover(Plan plan, DebtScenarios.Block block, List<Account> wanted, boolean balances) {
        this.plan = plan;
        this.block = block;
        this.wanted = wanted;
        this.balances = balances;
        timeline = plan.timeline;
        Rows rows = block.rows.restarted();
        RateScenarios scenarios = block.scenarios().rates;
        shortRates = block.rates(RateScenarios.CASH);
        outlays = plan.buyBacks.outlays(scenarios, block.index, rows.zeros);
        split = Split.of(plan.strategy, plan.lines, scenarios.coupons, this, timeline, rows);
        saleRates = new SaleRates(plan, block, split.sales);
        stock = new NewStock(
                split.sales.stream().filter(line -> line.terms().isPlain()).toList(),
                scenarios.coupons,
                balances,
                rows);
        plan.opening.pegged.forEach(debt -> sleeves.add(new Sleeve.Old(debt, block)));
        sleeveOf = new Sleeve.Fresh[split.sales.size()];
        addSleeves(rows);
        accounts = rows.cleared(wanted.size());
        sums = new MonthSums(rows);
        sum = rows.sum();
        cash = rows.filled(0);
        accruing = plan.schedule.floating.stream().allMatch(Map::isEmpty)
                        && !plan.strategy.swaps().active()
                ? rows.zeros
                : rows.filled(0);
        rolled = rows.filled(0);
        carried = rows.scratch();
        fromCash = rows.scratch();
    }

    /** Bullets that share their denomination and their rows of amounts share a sleeve. */
    private void addSleeves(Rows rows) {
        for (int k = 0; k < sleeveOf.length; k++) {
            Sales first = split.sales.get(k);
            if (sleeveOf[k] != null || first.terms().isPlain()) {
                continue;
            }
            List<Sales> lines = split.sales.stream()
                    .filter(line -> line.equals(first)
                            || (line.amounts().equals(first.amounts())
                                    && line.terms().isBullet()
                                    && first.terms().isBullet()
                                    && Denomination.of(line.terms()).equals(Denomination.of(first.terms()))))
                    .toList();
            Sleeve.Fresh sleeve =
                    new Sleeve.Fresh(lines, balances || plan.strategy.basis() == Strategy.Basis.STOCK, block, rows);
            lines.forEach(line -> sleeveOf[split.sales.indexOf(line)] = sleeve);
            sleeves.add(sleeve);
            fresh.add(sleeve);
        }
    }

    /** Summed over the months since {@link #clearAccounts}. */
    double[] of(Account account) {
        return accounts[wanted.indexOf(account)];
    }

    void clearAccounts() {
        for (double[] row : accounts) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(rolled, 0);
    }

    /** What those months have borrowed that is repaid within the same year. */
    double[] rolled() {
        return rolled;
    }

    /** Adds the debt at face, less cash, at the close that was last run. */
    void addNetDebt(int close, double[] to) {
        sum.clear().add(plan.owed(close)).add(1, stock.owed()).add(-1, cash);
        sleeves.forEach(sleeve -> sleeve.addOwed(close, sum));
        sum.addTo(to);
    }

    @Override
    public void addHeld(int line, int month, RowSum to) {
        to.add(plan.oldStock[line][month]);
        plan.peggedStock.forEach(
                (denomination, old) -> to.add(old[line][month], block.economy.level(denomination, month + 1)));
        Sleeve.Fresh sleeve = sleeveOf[line];
        if (sleeve != null) {
            sleeve.addOwed(month + 1, to);
        }
    }

    void run(int month) {
        int close = month + 1;
        pay(month);
        finance(month);
        for (int k = 0; k < accounts.length; k++) {
            termsOf(wanted.get(k), month, sum.clear()).addTo(accounts[k]);
        }
        if (month == timeline.endOf(timeline.yearIndex(month))
                && !plan.strategy.reaction().shifts().isEmpty()) {
            split.react(plan.strategy.reaction(), state -> gap(state, month));
        }
        split.divide(month);
        saleRates.price(close);
        stock.settle(close);
        for (Sleeve.Fresh sleeve : fresh) {
            sleeve.settle(close);
        }
        if (balances) {
            sum.clear();
            for (Sales line : split.sales) {
                line.addRaised(close + line.life() <= timeline.endOf(timeline.yearOf(month)) ? 1 : 0, close, sum);
            }
            sum.addTo(rolled);
        }
    }

    /** A state at a close that has passed, less its value on the centre. */
    private double[] gap(Reaction.State state, int close) {
        return switch (state) {
            case LEVEL -> gap(Reaction.SHORT, close);
            case SLOPE -> MathArrays.ebeSubtract(gap(Reaction.LONG, close), gap(Reaction.SHORT, close));
            case DEFICIT -> block.economy.deficitGap(close);
        };
    }

    private double[] gap(Tenor tenor, int close) {
        double[] gap = new double[cash.length];
        Vectors.shift(
                -plan.centreRates.at(new Fixing(timeline.curve(close), tenor)),
                block.rates(tenor).apply(close),
                gap);
        return gap;
    }

    /** The month's interest and redemptions, and both costs. */
    private void pay(int month) {
        sums.begin(plan.schedule, month);
        sums.discounts.add(plan.buyBacks.interest[month]);
        Map<Fixing, Schedule.Weights> floating = plan.schedule.floating.get(month);
        if (!floating.isEmpty()) {
            sum.clear();
            floating.forEach((fixing, weights) -> {
                double[] rate =
                        block.par[fixing.curve()][block.scenarios().rates.indexOf(fixing.tenor())];
                sums.interest.add(weights.coupons(), rate);
                sums.carried.add(weights.carried(), rate);
                sum.add(weights.accruing(), rate);
            });
            sum.addTo(accruing);
        }
        sums.accrued.add(1, accruing).add(1 / 12.0, stock.interest());
        stock.pay(month + 1, sums.interest, sums.redemptions, sums.discounts);
        for (Sleeve sleeve : sleeves) {
            sleeve.pay(month, sums);
        }
        sums.carried.add(-timeline.span(month), cash).into(carried);
        sums.interest.add(1, carried, shortRates.apply(month));
        sums.accrued.add(1, carried, shortRates.apply(month));
    }

    /** The need is met by the budget, then from cash, and the rest is borrowed. */
    private void finance(int month) {
        sum.clear()
                .add(1, block.economy.deficit(month))
                .add(1, sums.redemptions)
                .add(1, outlays[month]);
        if (plan.economy.interest() == InterestRule.BUDGET) {
            sum.add(-1, sums.discounts);
        } else {
            sum.add(1, sums.interest);
        }
        double[] issue = sum.into(split.issue(month));
        drawCash(cash, issue, fromCash);
        split.floors.borrowAhead(month, issue, fromCash, cash);
    }

    private static void drawCash(double[] cash, double[] need, double[] fromCash) {
        for (int path = 0; path < cash.length; path++) {
            double drawn = Math.min(cash[path], need[path]);
            fromCash[path] = drawn;
            need[path] -= drawn;
            cash[path] -= drawn;
        }
    }

    private RowSum termsOf(Account account, int month, RowSum to) {
        return switch (account) {
            case INTEREST -> to.add(1, sums.interest);
            case REDEMPTIONS -> to.add(1, sums.redemptions);
            case PRIMARY_DEFICIT -> to.add(1, block.economy.deficit(month));
            case BUY_BACKS -> to.add(1, outlays[month]);
            case GROSS_FINANCING ->
                to.add(1, block.economy.deficit(month))
                        .add(1, sums.interest)
                        .add(1, sums.redemptions)
                        .add(1, outlays[month]);
            case FROM_BUDGET ->
                plan.economy.interest() == InterestRule.BUDGET ? termsOf(Account.CASH_COST, month, to) : to;
            case FROM_CASH -> to.add(1, fromCash);
            case GROSS_ISSUANCE -> to.add(1, split.issue(month));
            case ACCRUED_COST -> to.add(1, sums.accrued);
            case CASH_COST -> to.add(1, sums.interest).add(1, sums.discounts);
            case BUY_BACK_GAIN -> to.add(plan.buyBacks.book[month]).add(-1, outlays[month]);
            case REVALUATION -> to.add(1, sums.revaluation);
        };
    }
}
