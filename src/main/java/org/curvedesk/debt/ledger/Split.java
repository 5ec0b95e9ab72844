package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.List;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Strategy;

/** Divides each month's borrowing between a strategy's tenors, on one block of paths. */
sealed class Split {
    final double[] shares;
    /** By tenor and path. */
    final double[][] amounts;

    private Split(Strategy strategy, int size) {
        shares = strategy.shares().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        amounts = new double[shares.length][size];
    }

    /** {@code oldStock} is the opening debt by tenor, at the close of each month. */
    static Split of(Strategy strategy, double[][] oldStock, int months, int size) {
        return strategy.basis() == Strategy.Basis.STOCK
                ? new ByStock(strategy, oldStock, months, size)
                : new Split(strategy, size);
    }

    final double[] amounts(int k) {
        return amounts[k];
    }

    void divide(int month, double[] issue) {
        for (int k = 0; k < shares.length; k++) {
            double share = shares[k];
            double[] amount = amounts[k];
            for (int path = 0; path < issue.length; path++) {
                amount[path] = share * issue[path];
            }
        }
    }

    /** In proportion to how far each tenor is short of its share of the debt as it will be after the month's issue. */
    private static final class ByStock extends Split {
        private final int[] lives;
        private final double[][] oldStock;
        private final double[][] newStock;
        /** By tenor, month of issue modulo the tenor's life, and path. */
        private final double[][][] vintages;

        private final double[] debt;
        private final double[] gaps;

        ByStock(Strategy strategy, double[][] oldStock, int months, int size) {
            super(strategy, size);
            List<Tenor> tenors = List.copyOf(strategy.shares().keySet());
            lives = tenors.stream()
                    .mapToInt(tenor -> Math.min(months, tenor.months()))
                    .toArray();
            this.oldStock = oldStock;
            newStock = new double[lives.length][size];
            vintages = Arrays.stream(lives)
                    .mapToObj(life -> new double[life][size])
                    .toArray(double[][][]::new);
            debt = new double[size];
            gaps = new double[size];
        }

        @Override
        void divide(int month, double[] issue) {
            System.arraycopy(issue, 0, debt, 0, issue.length);
            Arrays.fill(gaps, Double.MIN_NORMAL);
            for (int k = 0; k < lives.length; k++) {
                double[] matured = vintages[k][month % lives[k]];
                double[] stock = newStock[k];
                double old = oldStock[k][month];
                for (int path = 0; path < issue.length; path++) {
                    stock[path] -= matured[path];
                    debt[path] += old + stock[path];
                }
            }
            for (int k = 0; k < lives.length; k++) {
                double[] gap = amounts[k];
                double[] stock = newStock[k];
                double old = oldStock[k][month];
                double share = shares[k];
                for (int path = 0; path < issue.length; path++) {
                    gap[path] = Math.max(0, share * debt[path] - old - stock[path]);
                    gaps[path] += gap[path];
                }
            }
            for (int k = 0; k < lives.length; k++) {
                double[] amount = amounts[k];
                double[] stock = newStock[k];
                for (int path = 0; path < issue.length; path++) {
                    amount[path] = amount[path] / gaps[path] * issue[path];
                    stock[path] += amount[path];
                }
                System.arraycopy(amount, 0, vintages[k][month % lives[k]], 0, amount.length);
            }
        }
    }
}
