package org.curvedesk.debt.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvedesk.debt.economy.Baseline;
import org.curvedesk.debt.economy.Denomination;
import org.curvedesk.debt.issuance.NewStock;
import org.curvedesk.debt.issuance.Rows;
import org.curvedesk.debt.issuance.Sales;
import org.curvedesk.debt.issuance.Stock;
import org.curvedesk.debt.issuance.Vintages;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.numerics.RowSum;

/**
 * Debt that is kept in its own denomination on one block of paths, and converted at each month's closing level. Its
 * cost is what accrues on it, plus what the level's change does to its book value.
 */
abstract sealed class Sleeve {
    final DebtScenarios.Block block;
    final Denomination denomination;

    /** By close and path. */
    final double[][] levels;

    private Sleeve(DebtScenarios.Block block, Denomination denomination) {
        this.block = block;
        this.denomination = denomination;
        levels = block.economy.levels(denomination);
    }

    abstract void pay(int month, MonthSums to);

    /** Adds its face after the payments of a close, in home currency. */
    abstract void addOwed(int close, RowSum sum);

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
        void pay(int month, MonthSums to) {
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
            double[] level = levels[month + 1];
            to.interest.add(coupons, level);
            to.carried.add(carried, level);
            to.redemptions.add(schedule.redemptions[month], level);
            to.discounts.add(schedule.discounts[month], level);
            to.accrued.add(book, level).add(-book, levels[month]).add(accrued, level);
            if (denomination.isForeign()) {
                to.revaluation.add(debt.owed()[month], level).add(-debt.owed()[month], levels[month]);
            }
            book += accrued - coupons - schedule.redemptions[month];
        }

        @Override
        void addOwed(int close, RowSum sum) {
            sum.add(debt.owed()[close], levels[close]);
        }
    }

    /** All that is issued in one line that is not a plain bill or bond, or in several that share their home amounts. */
    static final class Fresh extends Sleeve {
        private final Baseline baseline;
        private final Rows.Ring home;

        /** In its own denomination. */
        private final List<Sales> sales = new ArrayList<>();

        private final Stock stock;
        private final double[] book;
        private final double[] change;
        private final RowSum coupons;
        private final RowSum principal;
        private final RowSum discount;
        private final RowSum sum;

        /** At the close that was last paid. Unlike the opening debt's schedule, a stock does not hold the baseline's inflation. */
        private double uplift = 1;

        Fresh(List<Sales> lines, boolean keepsFace, DebtScenarios.Block block, Rows rows) {
            super(block, Denomination.of(lines.get(0).terms()));
            baseline = block.scenarios().baseline;
            Coupons paid = block.scenarios().rates.coupons;
            home = lines.get(0).amounts();
            int lookBack = 0;
            for (Sales line : lines) {
                lookBack = Math.max(
                        lookBack,
                        Sales.lookBack(line.terms(), paid, baseline.timeline().months()));
            }
            Rows.Ring own = rows.ring(lookBack);
            lines.forEach(line -> sales.add(new Sales(line.terms(), line.life(), line.scale(), own, line.rates())));
            stock = lines.get(0).terms().isBullet()
                    ? new NewStock(sales, paid, keepsFace || denomination.isForeign(), rows)
                    : new Vintages(sales.get(0), paid, rows);
            book = rows.filled(0);
            change = rows.scratch();
            coupons = rows.sum();
            principal = rows.sum();
            discount = rows.sum();
            sum = rows.sum();
        }

        @Override
        void pay(int month, MonthSums to) {
            double before = uplift;
            uplift = denomination.indexed() ? baseline.prices().at(month + 1) : 1;
            double[] level = levels[month + 1];
            to.accrued.add(uplift / 12, stock.interest(), level);
            if (!denomination.equals(Denomination.HOME)) {
                sum.clear().add(uplift, level).add(-before, levels[month]).into(change);
                to.accrued.add(1, book, change);
            }
            if (denomination.isForeign()) {
                to.revaluation.add(1, stock.owed(), change);
            }
            stock.pay(month + 1, coupons.clear(), principal.clear(), discount.clear());
            to.interest.add(uplift, coupons, level);
            to.redemptions.add(uplift, principal, level);
            to.discounts.add(uplift, discount, level);
        }

        /** Takes in a close's payments and sales. */
        void settle(int close) {
            deflate(
                    home.at(close),
                    uplift,
                    levels[close],
                    sales.get(0).amounts().at(close));
            sum.clear().add(1 / 12.0, stock.interest()).add(-1, coupons).add(-1, principal);
            for (Sales line : sales) {
                line.addRaised(1, close, sum);
            }
            sum.addTo(book);
            stock.settle(close);
            principal.clear();
            if (stock instanceof Vintages vintages && vintages.floats()) {
                vintages.refix(
                        close,
                        denomination.isForeign()
                                ? sum.clear()
                                        .add(block.foreignShift(
                                                baseline.timeline().curve(close)))
                                        .into(change)
                                : block.rates(NewInstrument.FLOATING_PERIOD).apply(close));
            }
        }

        private static void deflate(double[] cash, double uplift, double[] level, double[] own) {
            for (int path = 0; path < own.length; path++) {
                own[path] = cash[path] / (uplift * level[path]);
            }
        }

        @Override
        void addOwed(int close, RowSum to) {
            to.add(uplift, stock.owed(), levels[close]).add(-uplift, principal, levels[close]);
        }
    }
}
