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
        double[] u = BucketSort.sorted(ranks);
        int n = u.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double gap = u[i] - (i + 0.5) / n;
            sum = switch (this) {
                case CRAMER_VON_MISES -> sum + gap * gap + 1 / (12.0 * n * n);
                case ANDERSON_DARLING -> sum - 1 - (2.0 * i + 1) / n * Math.log(u[i] * (1 - u[n - 1 - i]));
                case KOLMOGOROV_SMIRNOV -> Math.max(sum, Math.abs(gap) + 0.5 / n);
            };
        }
        return this == KOLMOGOROV_SMIRNOV ? Math.sqrt(n) * sum : sum;
    }
}
