package org.curvedesk.backtest;

import org.curvedesk.numerics.BucketSort;

/** A distance between some ranks and the uniform distribution. */
public enum Metric {
    CRAMER_VON_MISES("Cramér-von Mises"),
    /** Weighs the tails more. */
    ANDERSON_DARLING("Anderson-Darling"),
    KOLMOGOROV_SMIRNOV("Kolmogorov-Smirnov");

    private final String label;

    Metric(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The usual statistics W², A² and √n·D, of ranks strictly between 0 and 1. */
    double distance(double[] ranks) {
        return ofSorted(BucketSort.sorted(ranks));
    }

    double ofSorted(double[] u) {
        int n = u.length;
        double step = 1.0 / n;
        double sum = this == CRAMER_VON_MISES ? step / 12 : 0;
        double place = 0.5;
        for (int i = 0; i < n; i++, place++) {
            double gap = u[i] - place * step;
            if (this == CRAMER_VON_MISES) {
                sum += gap * gap;
            } else if (this == ANDERSON_DARLING) {
                sum -= 1 + 2 * place * step * Math.log(u[i] * (1 - u[n - 1 - i]));
            } else {
                sum = Math.max(sum, Math.abs(gap) + step / 2);
            }
        }
        return this == KOLMOGOROV_SMIRNOV ? Math.sqrt(n) * sum : sum;
    }
}
