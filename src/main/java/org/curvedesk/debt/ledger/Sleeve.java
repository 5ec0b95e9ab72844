package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.Map;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.issuance.Stock;
import org.curvedesk.debt.issuance.Vintages;
import org.curvedesk.debt.measure.Account;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.Vectors;

/**
 * Debt that is kept in its own denomination on one block of paths, and converted at each month's closing level. Its
 * cost is what accrues on it, plus what the level's change does to its book value.
 */
abstract sealed class Sleeve {
    final DebtScenarios.Block block;
    final Denomination denomination;

    private Sleeve(DebtScenarios.Block block, Denomination denomination) {
        this.block = block;
        this.denomination = denomination;
    }

    /** Adds a month's interest, redemptions, discounts, accrued cost and revaluation, and what bears the short rate. */
    abstract void pay(int month, Rollover to);

    /** Adds its face after the payments of a close, in home currency. */
    abstract void addOwed(int close, double[] sum);

    final double[] level(int close) {
        return block.economy.level(denomination, close);
    }

    /** Part of the opening debt. In its own denomination it is the same on every path. */
    static final class Old extends Sleeve {
        private final OpeningDebt.Pegged debt;
        private double book;
        private double accruing;

        Old(OpeningDebt.Pegged debt, DebtScenarios.Block block) {
            super(block, debt.denomination());
            this.debt = debt;
            book = debt.book();
        }

        @Override
        void pay(int month, Rollover to) {
            Schedule schedule = debt.schedule();
            double coupons = schedule.coupons[month];
            double carried = schedule.carried[month];
            for (Map.Entry<Fixing, Schedule.Weights> floating :
                    schedule.floating.get(month).entrySet()) {
                double shift = block.foreignShift(floating.getKey().curve());
                coupons += shift * floating.getValue().coupons();
                carried += shift * floating.getValue().carried();
                accruing += shift * floating.getValue().accruing();
            }
            double accrued = schedule.accrued[month] + accruing;
            double[] level = level(month + 1);
            Vectors.addTo(to.of(Account.INTEREST), coupons, level);
            Vectors.addTo(to.carried, carried, level);
            Vectors.addTo(to.of(Account.REDEMPTIONS), schedule.redemptions[month], level);
            Vectors.addTo(to.of(Account.CASH_COST), schedule.discounts[month], level);
            Vectors.addTo(to.of(Account.ACCRUED_COST), accrued, level);
            addChange(month, book, to.of(Account.ACCRUED_COST));
            if (denomination.isForeign()) {
                addChange(month, debt.owed()[month], to.of(Account.REVALUATION));
            }
            book += accrued - coupons - schedule.redemptions[month];
        }

        private void addChange(int month, double amount, double[] sum) {
            double[] before = level(month);
            double[] after = level(month + 1);
            for (int path = 0; path < sum.length; path++) {
                sum[path] += amount * (after[path] - before[path]);
            }
        }

        @Override
        void addOwed(int close, double[] sum) {
            Vectors.addTo(sum, debt.owed()[close], level(close));
        }
    }

    /** All that is issued in one line that is not a plain bill or bond. */
    static final class Fresh extends Sleeve {
        private final NewInstrument terms;
        private final Baseline baseline;
        private final Stock stock;
        private final double[] book;
        private final double[] change;
        private final double[] coupons;
        private final double[] principal;
        private final double[] discount;
        private final double[] scratch;

        Fresh(NewInstrument terms, DebtScenarios.Block block) {
            super(block, Denomination.of(terms));
            this.terms = terms;
            baseline = block.scenarios().baseline;
            stock = block.stock(terms);
            book = new double[block.size()];
            change = book.clone();
            coupons = book.clone();
            principal = book.clone();
            discount = book.clone();
            scratch = book.clone();
        }

        /** Unlike the opening debt's schedule, a stock does not hold the baseline's inflation. */
        private double uplift(int close) {
            return denomination.indexed() ? baseline.prices().at(close) : 1;
        }

        @Override
        void pay(int month, Rollover to) {
            double uplift = uplift(month + 1);
            double[] level = level(month + 1);
            Arrays.fill(change, 0);
            Vectors.addTo(change, uplift, level);
            Vectors.addTo(change, -uplift(month), level(month));
            Vectors.addProductTo(to.of(Account.ACCRUED_COST), uplift / 12, stock.interest(), level);
            Vectors.addProductTo(to.of(Account.ACCRUED_COST), 1, book, change);
            if (denomination.isForeign()) {
                Vectors.addProductTo(to.of(Account.REVALUATION), 1, stock.owed(), change);
            }
            Vectors.addTo(book, 1 / 12.0, stock.interest());
            Arrays.fill(coupons, 0);
            Arrays.fill(principal, 0);
            Arrays.fill(discount, 0);
            stock.pay(month + 1, coupons, principal, discount);
            Vectors.addTo(book, -1, coupons);
            Vectors.addTo(book, -1, principal);
            Vectors.addProductTo(to.of(Account.INTEREST), uplift, coupons, level);
            Vectors.addProductTo(to.of(Account.REDEMPTIONS), uplift, principal, level);
            Vectors.addProductTo(to.of(Account.CASH_COST), uplift, discount, level);
        }

        /** Raises each path's cash, in home currency, at its rate. */
        void issue(int close, double[] cash, double[] rate) {
            double uplift = uplift(close);
            double[] level = level(close);
            for (int path = 0; path < cash.length; path++) {
                scratch[path] = cash[path] / (uplift * level[path]);
            }
            Vectors.addTo(book, 1, scratch);
            stock.issue(close, terms.tenor(), scratch, rate);
            if (terms.type() == NewInstrument.Type.FLOATING && stock instanceof Vintages vintages) {
                Arrays.fill(scratch, block.foreignShift(baseline.timeline().curve(close)));
                vintages.refix(
                        close, denomination.isForeign() ? scratch : block.rate(NewInstrument.FLOATING_PERIOD, close));
            }
        }

        @Override
        void addOwed(int close, double[] sum) {
            Vectors.addProductTo(sum, uplift(close), stock.owed(), level(close));
        }
    }
}
