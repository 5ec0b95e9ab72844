package org.curvedesk.numerics;

import java.util.Arrays;

/**
 * c + Σ w·x + Σ w·x·y over rows of one length, written down first and worked out later in few passes. Terms in the same
 * arrays are merged. The rows are read only then, so they must not change in between.
 */
public final class RowSum {
    private static final int FIRST_ROOM = 8;

    private final double[] zeros;
    private double constant;

    private int plain;
    private double[] weights = new double[FIRST_ROOM];
    private double[][] rows = new double[FIRST_ROOM][];

    private int products;
    private double[] productWeights = new double[FIRST_ROOM];
    private double[][] lefts = new double[FIRST_ROOM][];
    private double[][] rights = new double[FIRST_ROOM][];

    /** {@code zeros} is a row that stays zero; terms in it are dropped. */
    public RowSum(double[] zeros) {
        this.zeros = zeros;
    }

    public RowSum clear() {
        constant = 0;
        plain = 0;
        products = 0;
        return this;
    }

    public boolean isEmpty() {
        return constant == 0 && plain == 0 && products == 0;
    }

    public RowSum add(double amount) {
        constant += amount;
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // the same array, and not an equal one
    public RowSum add(double weight, double[] x) {
        if (weight == 0 || x == zeros) {
            return this;
        }
        for (int k = 0; k < plain; k++) {
            if (rows[k] == x) {
                weights[k] += weight;
                return this;
            }
        }
        if (plain == rows.length) {
            weights = Arrays.copyOf(weights, 2 * plain);
            rows = Arrays.copyOf(rows, 2 * plain);
        }
        weights[plain] = weight;
        rows[plain++] = x;
        return this;
    }

    @SuppressWarnings("ReferenceEquality")
    public RowSum add(double weight, double[] x, double[] y) {
        if (weight == 0 || x == zeros || y == zeros) {
            return this;
        }
        if (products == lefts.length) {
            productWeights = Arrays.copyOf(productWeights, 2 * products);
            lefts = Arrays.copyOf(lefts, 2 * products);
            rights = Arrays.copyOf(rights, 2 * products);
        }
        productWeights[products] = weight;
        lefts[products] = x;
        rights[products++] = y;
        return this;
    }

    public RowSum add(double weight, RowSum other) {
        constant += weight * other.constant;
        for (int k = 0; k < other.plain; k++) {
            add(weight * other.weights[k], other.rows[k]);
        }
        for (int k = 0; k < other.products; k++) {
            add(weight * other.productWeights[k], other.lefts[k], other.rights[k]);
        }
        return this;
    }

    /** Adds weight·other·y, where the other sum has no products. */
    public RowSum add(double weight, RowSum other, double[] y) {
        if (other.products > 0) {
            throw new IllegalArgumentException("A term can have two rows at most");
        }
        add(weight * other.constant, y);
        for (int k = 0; k < other.plain; k++) {
            add(weight * other.weights[k], other.rows[k], y);
        }
        return this;
    }

    /** Writes its value into a row that is in none of its terms, and returns that. */
    public double[] into(double[] result) {
        workOut(zeros, result);
        return result;
    }

    /** Adds its value to a row that is in none of its terms. */
    public void addTo(double[] sum) {
        if (!isEmpty()) {
            workOut(sum, sum);
        }
    }

    /** result = base + this. Each loop is as long as the JIT still vectorises. */
    private void workOut(double[] base, double[] result) {
        if (result.length == 1) {
            result[0] = base[0] + only();
            return;
        }
        double[] from = base;
        double c = constant;
        int k = 0;
        for (int p = 0; p < products; p += 2, from = result, c = 0) {
            if (p + 1 < products) {
                twoProducts(from, c, p, result);
            } else {
                productAndRow(from, c, p, k < plain ? weights[k] : 0, k < plain ? rows[k] : zeros, result);
                k++;
            }
        }
        for (boolean first = products == 0; first || k < plain; k += 3, from = result, c = 0, first = false) {
            switch (plain - k) {
                case 0 -> Vectors.shift(c, from, result);
                case 1 -> oneRow(from, c, k, result);
                case 2 -> twoRows(from, c, k, result);
                default -> threeRows(from, c, k, result);
            }
        }
    }

    /** A plan's single path stays out of the loops: the JIT unrolls by the lengths that it has seen. */
    private double only() {
        double sum = constant;
        for (int k = 0; k < products; k++) {
            sum += productWeights[k] * lefts[k][0] * rights[k][0];
        }
        for (int k = 0; k < plain; k++) {
            sum += weights[k] * rows[k][0];
        }
        return sum;
    }

    private void oneRow(double[] from, double c, int k, double[] result) {
        double w = weights[k];
        double[] x = rows[k];
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] + (c + w * x[i]);
        }
    }

    private void twoRows(double[] from, double c, int k, double[] result) {
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double[] x0 = rows[k];
        double[] x1 = rows[k + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] + (c + w0 * x0[i] + w1 * x1[i]);
        }
    }

    private void threeRows(double[] from, double c, int k, double[] result) {
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double w2 = weights[k + 2];
        double[] x0 = rows[k];
        double[] x1 = rows[k + 1];
        double[] x2 = rows[k + 2];
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] + (c + w0 * x0[i] + (w1 * x1[i] + w2 * x2[i]));
        }
    }

    private void productAndRow(double[] from, double c, int p, double weight, double[] row, double[] result) {
        double w = productWeights[p];
        double[] x = lefts[p];
        double[] y = rights[p];
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] + (c + weight * row[i] + w * x[i] * y[i]);
        }
    }

    private void twoProducts(double[] from, double c, int p, double[] result) {
        double w0 = productWeights[p];
        double w1 = productWeights[p + 1];
        double[] x0 = lefts[p];
        double[] y0 = rights[p];
        double[] x1 = lefts[p + 1];
        double[] y1 = rights[p + 1];
        for (int i = 0; i < result.length; i++) {
            result[i] = from[i] + (c + w0 * x0[i] * y0[i] + w1 * x1[i] * y1[i]);
        }
    }
}
