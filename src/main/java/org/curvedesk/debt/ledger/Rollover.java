package org.curvedesk.debt.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.issuance.Concessions;
import org.curvedesk.debt.issuance.Split;
import org.curvedesk.debt.issuance.Stock;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Keeps the accounts of one block of paths: call {@link #run} for each month in turn. Rows are by path. */
final class Rollover implements Split.Held {
    /** All plain bills and bonds share one stock, which is kept under these terms. */
    private static final NewInstrument PLAIN = NewInstrument.of(RateScenarios.CASH);

    /** At the last close. */
    final double[] cash;

    /** Σ payment × years to the close, less cash, on which the month's short rate is paid. */
    final double[] carried;

    /** What has been borrowed so far this year, and is repaid within it. */
    final double[] rolled;

    final Split split;
    final DebtScenarios.Block block;

    private final Plan plan;
    private final Timeline timeline;
    private final RateScenarios scenarios;
    private final double[][][] rates;
    private final double[][] outlays;
    private final Stock stock;
    private final @Nullable Concessions concessions;
    private final List<Sleeve> sleeves = new ArrayList<>();

    /** By line; null for a plain one. */
    private final Sleeve.@Nullable Fresh[] fresh;

    /** By line: the rate of what the last close issued. */
    private final double[][] coupons;

    private final Map<Account, double[]> accounts = new EnumMap<>(Account.class);

    /** A month's accrual at rates that were read off the path. */
    private final double[] accruing;

    Rollover(Plan plan, DebtScenarios.Block block) {
        this.plan = plan;
        this.block = block;
        scenarios = block.scenarios().rates;
        rates = block.par;
        stock = block.stock(PLAIN);
        timeline = plan.timeline;
        int size = block.size();
        plan.opening.pegged.forEach(debt -> sleeves.add(new Sleeve.Old(debt, block)));
        fresh = new Sleeve.Fresh[plan.lines.size()];
        for (int k = 0; k < fresh.length; k++) {
            NewInstrument terms = plan.lines.get(k).terms();
            if (!terms.isPlain()) {
                Sleeve.Fresh sleeve = new Sleeve.Fresh(terms, block);
                fresh[k] = sleeve;
                sleeves.add(sleeve);
            }
        }
        coupons = new double[fresh.length][size];
        outlays = plan.buyBacks.outlays(scenarios, block.index, size);
        cash = new double[size];
        accruing = new double[size];
        carried = new double[size];
        rolled = new double[size];
        for (Account account : Account.values()) {
            accounts.put(account, new double[size]);
        }
        concessions = plan.supply == null ? null : new Concessions(plan.supply, plan.lines, size);
        split = Split.of(plan.strategy.basis(), plan.lines, this, timeline, size);
    }

    /** For the month that was last run. */
    double[] of(Account account) {
        return requireNonNull(accounts.get(account));
    }

    /** The rate at which the last close issued in a line; a home floater's margin. */
    double[] coupon(int line) {
        return coupons[line];
    }

    /** Adds the debt at face, less cash, at the close that was last run. */
    void addNetDebt(int close, double[] sum) {
        Vectors.shift(plan.owed(close), sum, sum);
        Vectors.addTo(sum, 1, stock.owed());
        Vectors.addTo(sum, -1, cash);
        sleeves.forEach(sleeve -> sleeve.addOwed(close, sum));
    }

    @Override
    public double certain(int line, int month) {
        return plan.oldStock[line][month];
    }

    @Override
    public void addRest(int line, int month, double[] sum) {
        plan.peggedStock.forEach(
                (denomination, old) -> addIfAny(old[line][month], block.economy.level(denomination, month + 1), sum));
        Sleeve.Fresh sleeve = fresh[line];
        if (sleeve != null) {
            sleeve.addOwed(month + 1, sum);
        }
    }

    void run(int month) {
        pay(month);
        buyBack(month);
        finance(month);
        if (month == timeline.endOf(timeline.yearIndex(month))
                && !plan.strategy.reaction().shifts().isEmpty()) {
            split.react(plan.strategy.reaction(), state -> gap(state, month));
        }
        split.divide(month, of(Account.GROSS_ISSUANCE));
        if (concessions != null) {
            concessions.count(month, split);
        }
        if (month == timeline.endOf(timeline.yearIndex(month))) {
            Arrays.fill(rolled, 0);
        }
        for (int k = 0; k < fresh.length; k++) {
            price(k, month + 1);
            if (concessions != null) {
                concessions.addTo(coupons[k], k, month);
            }
            issue(k, month + 1);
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
        Vectors.shift(-plan.centreRates.at(new Fixing(timeline.curve(close), tenor)), block.rate(tenor, close), gap);
        return gap;
    }

    /** Sets the rate of a line's issue. */
    private void price(int line, int close) {
        NewInstrument terms = plan.lines.get(line).terms();
        double certain = plan.certainRates[line];
        if (!terms.currency().isEmpty() && terms.type() == NewInstrument.Type.FIXED) {
            Arrays.fill(coupons[line], certain + block.foreignShift(timeline.curve(close)));
        } else if (terms.rate() != null || terms.type() == NewInstrument.Type.FLOATING) {
            Arrays.fill(coupons[line], certain);
        } else {
            Vectors.shift(
                    certain,
                    terms.isPlain() ? block.rate(terms.tenor(), close) : block.realRate(terms.tenor(), close),
                    coupons[line]);
        }
    }

    private void issue(int line, int close) {
        Tenor tenor = plan.lines.get(line).terms().tenor();
        Sleeve.Fresh sleeve = fresh[line];
        if (sleeve == null) {
            stock.issue(close, tenor, split.amounts(line), coupons[line]);
        } else {
            sleeve.issue(close, split.amounts(line), coupons[line]);
        }
        if (close + tenor.months() <= timeline.endOf(timeline.yearOf(close - 1))) {
            Vectors.addTo(rolled, 1, split.amounts(line));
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
        Vectors.addTo(accrued, 1 / 12.0, stock.interest());
        Arrays.fill(of(Account.REDEMPTIONS), schedule.redemptions[month]);
        Arrays.fill(cashCost, schedule.discounts[month] + plan.buyBacks.interest[month]);
        if (!sleeves.isEmpty()) {
            Arrays.fill(of(Account.REVALUATION), 0);
            sleeves.forEach(sleeve -> sleeve.pay(month, this));
        }

        double[] shortRate = rates[timeline.curve(month)][scenarios.indexOf(RateScenarios.CASH)];
        Vectors.addTo(carried, -timeline.span(month), cash);
        Vectors.addProductTo(interest, 1, carried, shortRate);
        Vectors.addProductTo(accrued, 1, carried, shortRate);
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
        double[] deficit = block.economy.deficit(month);
        double[] need = of(Account.GROSS_FINANCING);
        double[] budget = of(Account.FROM_BUDGET);
        double[] fromCash = of(Account.FROM_CASH);
        double[] issue = of(Account.GROSS_ISSUANCE);
        System.arraycopy(deficit, 0, of(Account.PRIMARY_DEFICIT), 0, cash.length);
        System.arraycopy(deficit, 0, need, 0, cash.length);
        Vectors.addTo(need, 1, of(Account.INTEREST));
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
        split.floors.borrowAhead(month, issue, fromCash);
        Vectors.addTo(cash, -1, fromCash);
    }

    private static void addIfAny(double weight, double[] rate, double[] sum) {
        if (weight != 0) {
            Vectors.addTo(sum, weight, rate);
        }
    }
}
