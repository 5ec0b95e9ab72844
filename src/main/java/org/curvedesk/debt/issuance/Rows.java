package org.curvedesk.debt.issuance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvedesk.numerics.RowSum;

/** The working rows of one block of paths. Plans that run one after another use the same arrays, which stay in cache. */
public final class Rows {
    /** Never written to. */
    public final double[] zeros;

    private final List<double[]> made = new ArrayList<>();
    private int taken;

    /** The rows of the last few closes. Up to close 0 there was nothing. */
    public final class Ring {
        private final double[][] rows;

        private Ring(int depth) {
            rows = new double[depth][];
            Arrays.setAll(rows, each -> scratch());
        }

        public double[] at(int close) {
            return close < 1 ? zeros : rows[close % rows.length];
        }
    }

    public Rows(int size) {
        zeros = new double[size];
    }

    /** Takes all rows back, for the next plan. */
    public Rows restarted() {
        taken = 0;
        return this;
    }

    /** A row that may hold anything. */
    public double[] scratch() {
        if (taken == made.size()) {
            made.add(new double[zeros.length]);
        }
        return made.get(taken++);
    }

    public double[] filled(double value) {
        double[] row = scratch();
        Arrays.fill(row, value);
        return row;
    }

    /** So many rows of zeros. */
    public double[][] cleared(int count) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, each -> filled(0));
        return rows;
    }

    /** A close's row can be read until so many closes later. */
    public Ring ring(int lookBack) {
        return new Ring(lookBack + 1);
    }

    public RowSum sum() {
        return new RowSum(zeros);
    }
}
