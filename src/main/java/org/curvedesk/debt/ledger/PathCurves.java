package org.curvedesk.debt.ledger;

import java.util.Arrays;
import java.util.function.Function;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The discount factors of one block of paths, for valuing what is outstanding on them. */
final class PathCurves {
    private final Timeline timeline;
    private final double[] knots;
    /** By curve, knot and path. */
    private final double[][][] byCurve;
    /** By months ahead and path; filled when asked for. */
    private final double[][] discounts;

    private final boolean[] filled;

    private double[][] zeros;
    private int now = -1;

    PathCurves(Timeline timeline, double[] knots, double[][][] byCurve, int longestMonths) {
        this.timeline = timeline;
        this.knots = knots;
        this.byCurve = byCurve;
        zeros = byCurve[0];
        discounts = new double[longestMonths + 1][];
        filled = new boolean[longestMonths + 1];
    }

    /** Takes the value of a tranche with known coupons, after a close, off each path's value. */
    void subtract(Tranche tranche, int close, double[] values) {
        subtract(
                tranche,
                close,
                fixing -> {
                    throw new IllegalArgumentException(tranche.name() + " has a floating rate");
                },
                values);
    }

    /** The same for any tranche, given each fixing's rate by path. */
    void subtract(Tranche tranche, int close, Function<Fixing, double[]> rates, double[] values) {
        if (close != now) {
            now = close;
            zeros = byCurve[timeline.curve(close)];
            Arrays.fill(filled, false);
        }
        tranche.value(close, timeline.curve(close), (time, amount, fixing) -> {
            // Between closes the discount factor is linear, as simple interest up to the next close implies.
            int ahead = Timeline.monthOf(time) + 1 - close;
            double early = close + ahead - time;
            double[] rate = fixing == null ? null : rates.apply(fixing);
            add(-amount * (1 - early), ahead, rate, values);
            add(-amount * early, ahead - 1, rate, values);
        });
    }

    /** Each path's value of 1 paid this many months ahead, with zero rates linear between the knots. */
    private double[] discount(int ahead) {
        if (discounts[ahead] == null) {
            discounts[ahead] = new double[zeros[0].length];
        }
        double[] discount = discounts[ahead];
        if (!filled[ahead]) {
            double years = ahead / 12.0;
            int above = 0;
            while (above < knots.length - 1 && knots[above] < years) {
                above++;
            }
            int below = Math.max(0, above - 1);
            double weight = above == below ? 1 : Math.min(1, (years - knots[below]) / (knots[above] - knots[below]));
            double[] zero = new double[discount.length];
            Vectors.addTo(zero, 1 - weight, zeros[below]);
            Vectors.addTo(zero, weight, zeros[above]);
            Vectors.exp(-years, zero, discount);
            filled[ahead] = true;
        }
        return discount;
    }

    private void add(double amount, int ahead, double @Nullable [] rate, double[] values) {
        if (amount != 0 && rate == null) {
            Vectors.addTo(values, amount, discount(ahead));
        } else if (amount != 0 && rate != null) {
            Vectors.addProductTo(values, amount, rate, discount(ahead));
        }
    }
}
