package org.curvedesk.model.forward;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;

/** The mean one-month rate at a later time: in closed form, or else from the same mirrored paths for every state. */
final class ExpectedRates {
    private static final int PAIRS = 256;
    /** Paths run for whole decades, and their means are kept for so many states. */
    private static final int DECADE = 120;

    private static final int MOST_KEPT = 5_000;

    private final ForwardCurve curve;
    private final Motion motion;
    private final int n;
    private final Map<RealVector, double[]> simulated = new ConcurrentHashMap<>();

    ExpectedRates(ForwardCurve curve, Motion motion) {
        this.curve = curve;
        this.motion = motion;
        n = motion.volatility.factors;
    }

    double after(double[] state, double years) {
        if (years == 0 || curve.link == Link.NONE || motion.volatility.isConstant()) {
            Autoregression.Move move = motion.over(years);
            return curve.meanRate(move.mean(Arrays.copyOf(state, n)), Symmetric.flat(move.covariance()), state[n]);
        }
        int month = (int) (12 * years);
        RealVector key = new ArrayRealVector(state);
        double[] means = simulated.get(key);
        if (means == null || means.length <= month + 1) {
            means = simulate(state, (month / DECADE + 1) * DECADE);
            if (simulated.size() >= MOST_KEPT) {
                simulated.clear();
            }
            simulated.put(key, means);
        }
        return means[month] + (12 * years - month) * (means[month + 1] - means[month]);
    }

    /** The shadow rate's mean is known, so only what the link adds to it is simulated. */
    private double[] simulate(double[] start, int months) {
        Transition step = motion.transition(1 / 12.0);
        double[] means = new double[months + 1];
        double[] factors = Arrays.copyOf(start, n);
        for (int month = 0; month <= months; month++) {
            means[month] = curve.shadow(0, factors);
            factors = motion.over(1 / 12.0).mean(factors);
        }
        for (int path = 0; path < 2 * PAIRS; path++) {
            RandomStream random = path < PAIRS
                    ? new RandomStream(RandomStream.DEFAULT_SEED, path)
                    : RandomStream.mirrored(RandomStream.DEFAULT_SEED, path - PAIRS);
            double[] state = start.clone();
            for (int month = 0; month <= months; month++) {
                means[month] += (curve.forward(0, state, state[n]) - curve.shadow(0, state)) / (2 * PAIRS);
                step.advance(state, random);
            }
        }
        return means;
    }
}
