package org.curvedesk.instrument;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * Hull and White's trinomial tree for a shifted Black-Karasinski short rate, uₜ·eˣ − shift. The branches of x are the
 * same for every curve; {@link #fit} finds the u that reprice one.
 */
final class RateTree {
    private final double[] times;
    private final double shift;
    /** Nodes either side of the centre at the widest. Node j is at index {@code reach + j}. */
    private final int reach;

    private final double[] levels;
    /** By step, three a node: the probabilities of the lower, middle and upper branch. */
    private final double[][] branches;

    /** {@code times} ascend from 0; all steps but the first are about equal. */
    RateTree(double[] times, MortgageModel model) {
        this.times = times;
        shift = model.shift();
        int steps = times.length - 1;
        double a = model.reversion();
        DoubleUnaryOperator variance = years -> Math.pow(model.volatility(), 2) * -Math.expm1(-2 * a * years) / (2 * a);
        DoubleSummaryStatistics usual = IntStream.range(Math.min(1, steps - 1), steps)
                .mapToDouble(this::length)
                .summaryStatistics();
        double spacing = Math.sqrt(3 * variance.applyAsDouble(Math.max(length(0), usual.getMax())));
        // From 0.184/(a·dt) on, a node can branch inwards without a negative probability.
        reach = (int) Math.min(steps, Math.ceil(0.2 / -Math.expm1(-a * usual.getMin())));
        levels = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(j -> Math.exp(j * spacing))
                .toArray();
        branches = new double[steps][3 * levels.length];
        for (int step = 0; step < steps; step++) {
            double kept = Math.exp(-a * length(step));
            double spread = variance.applyAsDouble(length(step)) / (spacing * spacing);
            for (int node = first(step); node <= last(step); node++) {
                double gap = (node - reach) * kept - (middle(node) - reach);
                branches[step][3 * node] = (spread + gap * gap - gap) / 2;
                branches[step][3 * node + 1] = 1 - spread - gap * gap;
                branches[step][3 * node + 2] = (spread + gap * gap + gap) / 2;
            }
        }
    }

    int width() {
        return levels.length;
    }

    int first(int step) {
        return Math.max(0, reach - step);
    }

    int last(int step) {
        return Math.min(2 * reach, reach + step);
    }

    double length(int step) {
        return times[step + 1] - times[step];
    }

    private int middle(int node) {
        return Math.max(1, Math.min(2 * reach - 1, node));
    }

    /** The mean, from a node, of values by node a step later. */
    double expected(int step, int node, double[] later) {
        double[] p = branches[step];
        int to = middle(node);
        return p[3 * node] * later[to - 1] + p[3 * node + 1] * later[to] + p[3 * node + 2] * later[to + 1];
    }

    /** The discount factor over each step at each node, by forward induction on state prices. */
    double[][] fit(DoubleUnaryOperator discount) {
        double[][] factors = new double[branches.length][width()];
        double[] prices = new double[width()];
        prices[reach] = 1;
        for (int step = 0; step < factors.length; step++) {
            match(step, prices, discount.applyAsDouble(times[step + 1]), factors[step]);
            prices = carried(step, prices, factors[step]);
        }
        return factors;
    }

    /** The state prices a step later. */
    double[] carried(int step, double[] prices, double[] factors) {
        double[] next = new double[width()];
        for (int node = first(step); node <= last(step); node++) {
            for (int branch = 0; branch < 3; branch++) {
                next[middle(node) - 1 + branch] += prices[node] * factors[node] * branches[step][3 * node + branch];
            }
        }
        return next;
    }

    /** Newton's method on u; the bond's price is convex in it, and the start lies below the root. */
    private void match(int step, double[] prices, double target, double[] factors) {
        double dt = length(step);
        double total = 0;
        double mean = 0;
        for (int node = first(step); node <= last(step); node++) {
            total += prices[node];
            mean += prices[node] * levels[node];
        }
        double forward = Math.log(total / target) / dt;
        if (!(forward + shift > 0)) {
            throw new InputException(Words.format(
                    "a forward rate of %.2f %% lies under the floor of the mortgage model, %s; raise its shift",
                    100 * forward, Words.percent(-shift)));
        }
        double u = (forward + shift) * total / mean;
        double miss = 1;
        for (int round = 0; round < 100 && Math.abs(miss) > 1e-13 * target; round++) {
            double slope = 0;
            miss = -target;
            for (int node = first(step); node <= last(step); node++) {
                factors[node] = Math.exp((shift - u * levels[node]) * dt);
                miss += prices[node] * factors[node];
                slope += prices[node] * factors[node] * levels[node] * dt;
            }
            u += miss / slope;
        }
    }
}
