package org.curvedesk.debt;

import java.util.Arrays;

/** The discount factors of one block of paths, for valuing what is outstanding on them. */
final class PathCurves {
    private final double[] knots;
    /** By month, knot and path. */
    private final double[][][] byMonth;
    /** By months ahead and path; filled when asked for. */
    private final double[][] discounts;

    private final boolean[] filled;

    private double[][] zeros;

    PathCurves(double[] knots, double[][][] byMonth, int longestMonths) {
        this.knots = knots;
        this.byMonth = byMonth;
        zeros = byMonth[0];
        discounts = new double[longestMonths + 1][zeros[0].length];
        filled = new boolean[longestMonths + 1];
    }

    void moveTo(int month) {
        zeros = byMonth[month];
        Arrays.fill(filled, false);
    }

    /** Each path's value of 1 paid this many months ahead, with zero rates linear between the knots. */
    double[] discount(int ahead) {
        double[] discount = discounts[ahead];
        if (!filled[ahead]) {
            double years = ahead / 12.0;
            int above = 0;
            while (above < knots.length - 1 && knots[above] < years) {
                above++;
            }
            int below = Math.max(0, above - 1);
            double weight = above == below ? 1 : Math.min(1, (years - knots[below]) / (knots[above] - knots[below]));
            for (int path = 0; path < discount.length; path++) {
                discount[path] =
                        Math.exp(-years * (zeros[below][path] + weight * (zeros[above][path] - zeros[below][path])));
            }
            filled[ahead] = true;
        }
        return discount;
    }

    /** Adds each path's value of a payment to {@code values}. */
    void add(double amount, int ahead, double[] values) {
        double[] discount = discount(ahead);
        for (int path = 0; path < values.length; path++) {
            values[path] += amount * discount[path];
        }
    }
}
