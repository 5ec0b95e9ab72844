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
    private final int closes;
    private int taken;

    /** The rows of the last few closes. Up to close 0 there was nothing. */
    public final class Ring {
        /** By close, from 0. */
        private final double[][] rows = new double[closes + 1][];

        private Ring(int depth) {
            rows[0] = zeros;
            for (int close = 1; close <= closes; close++) {
                rows[close] = close <= depth ? scratch() : rows[close - depth];
            }
        }

        public double[] at(int close) {
            return rows[Math.max(0, close)];
        }
    }

    public Rows(int size, int closes) {
        this.closes = closes;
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
