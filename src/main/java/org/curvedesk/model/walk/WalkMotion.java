package org.curvedesk.model.walk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/**
 * How the roots move. A state holds: three factors, which a centre may shift; the same as they were at the origin; the
 * five numbers named below; and by tenor the roots, their long-run volatility, and the recent volatility's excess over it.
 */
final class WalkMotion {
    static final int UNSHIFTED = CurveShape.FACTORS;
    /** In percent. */
    static final int FLOOR = 2 * CurveShape.FACTORS;

    static final int MOMENTUM = FLOOR + 1;
    /** The path's multiplier of volatility; 0 until its first step. */
    static final int MULTIPLIER = FLOOR + 2;
    /** The share of the excess volatility that is left. */
    static final int FADE = FLOOR + 3;
    /** The level at the origin, which paths return to. */
    static final int HOME = FLOOR + 4;

    static final int ROOTS = FLOOR + 5;
    /** What is left of the excess volatility after a month. */
    static final double MONTHLY_FADE = Math.pow(0.5, 1 / 9.0);

    private static final double TAIL = 0.4;
    private static final double ROLL = 0.04;
    private static final double SHAPE_PULL = 0.012;
    private static final double LEVEL_PULL = 0.004;
    private static final double LEVEL_TENOR = 3;

    final int tenors;
    final int longVolatilities;
    final int excessVolatilities;

    private final double[] years;
    /** Added to the roots, it makes a curve of the normal shape flat. */
    private final double[] shape;

    private final double[] momentumLoadings;
    private final double[][] correlationRoot;
    /** Places among the tenors, with a fraction between two of them. */
    private final double[] yearLonger;

    private final double levelPlace;
    private final double momentumPlace;

    WalkMotion(double[] years) {
        this.years = years;
        tenors = years.length;
        longVolatilities = ROOTS + tenors;
        excessVolatilities = ROOTS + 2 * tenors;
        shape = Arrays.stream(years).map(tenor -> 0.6 * Math.exp(-tenor / 7)).toArray();
        momentumLoadings =
                Arrays.stream(years).map(tenor -> 0.75 * Math.exp(-tenor / 2)).toArray();
        yearLonger = places(Arrays.stream(years).map(tenor -> tenor + 1).toArray());
        levelPlace = places(LEVEL_TENOR)[0];
        momentumPlace = places(WalkMemory.MOMENTUM_TENOR)[0];
        double[][] correlations = new double[tenors][tenors];
        for (int i : IntStream.range(0, tenors).toArray()) {
            // The ridge is for tenors as close as 4W and 1M.
            Arrays.setAll(correlations[i], j -> correlation(i, j) + (i == j ? 1e-12 : 0));
        }
        correlationRoot = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 1e-12, 0)
                .getL()
                .getData();
    }

    /** Of two tenors' shocks: (1 + d)·exp(−d), with d their distance on a logarithmic scale. */
    double correlation(int i, int j) {
        double distance = Math.abs(Math.log((years[i] + 0.25) / (years[j] + 0.25))) / 1.4;
        return (1 + distance) * Math.exp(-distance);
    }

    /** The multiplier of a normal draw; its mean square is 1. */
    static double multiplier(double normal) {
        return Math.exp(TAIL * normal - TAIL * TAIL);
    }

    double[] places(double... maturities) {
        YieldCurve places =
                YieldCurve.of(years, IntStream.range(0, tenors).asDoubleStream().toArray());
        return Arrays.stream(maturities).map(places::rate).toArray();
    }

    private static double at(double[] values, double place) {
        int below = (int) place;
        return place > below ? values[below] + (place - below) * (values[below + 1] - values[below]) : values[below];
    }

    int size() {
        return ROOTS + 3 * tenors;
    }

    double[] state(WalkMemory memory, double[] factors) {
        double[] state = new double[size()];
        double[] roots = memory.roots();
        System.arraycopy(factors, 0, state, 0, CurveShape.FACTORS);
        System.arraycopy(factors, 0, state, UNSHIFTED, CurveShape.FACTORS);
        System.arraycopy(roots, 0, state, ROOTS, tenors);
        state[FLOOR] = memory.floor;
        state[MOMENTUM] = memory.momentum;
        state[FADE] = 1;
        state[HOME] = at(MathArrays.ebeAdd(roots, shape), levelPlace);
        for (int k = 0; k < tenors; k++) {
            state[longVolatilities + k] = memory.longVolatility(k);
            state[excessVolatilities + k] = memory.recentVolatility(k) - memory.longVolatility(k);
        }
        return state;
    }

    /** Whole months, and then what is left of one. */
    Transition transition(double span) {
        int whole = (int) Math.floor(12 * span + 1e-9);
        double part = 12 * span - whole;
        ThreadLocal<double[][]> scratch = ThreadLocal.withInitial(() -> new double[2][tenors]);
        return (state, random) -> {
            double[][] work = scratch.get();
            if (state[MULTIPLIER] == 0) {
                state[MULTIPLIER] = multiplier(random.normal());
            }
            for (int month = 0; month < whole + (part > 1e-9 ? 1 : 0); month++) {
                double share = month < whole ? 1 : part;
                draw(state, share, random, work[0], work[1]);
                move(state, share, work[0], work[1]);
            }
        };
    }

    private void draw(double[] state, double share, RandomStream random, double[] shocks, double[] normals) {
        double scale = state[MULTIPLIER] * Math.sqrt(share);
        for (int i = 0; i < tenors; i++) {
            normals[i] = random.normal();
            double[] row = correlationRoot[i];
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += row[j] * normals[j];
            }
            shocks[i] = scale * sum * (state[longVolatilities + i] + state[FADE] * state[excessVolatilities + i]);
        }
    }

    /** Moves on by a share of a month. {@code changes} holds the shocks, to which the drift is added. */
    void move(double[] state, double share, double[] changes, double[] work) {
        for (int k = 0; k < tenors; k++) {
            work[k] = state[ROOTS + k] + shape[k];
        }
        double level = at(work, levelPlace);
        double homewards = LEVEL_PULL * (state[HOME] - level);
        for (int k = 0; k < tenors; k++) {
            changes[k] += share
                    * (momentumLoadings[k] * state[MOMENTUM]
                            + ROLL * (at(work, yearLonger[k]) - work[k])
                            + SHAPE_PULL * (level - work[k])
                            + homewards);
            state[ROOTS + k] += changes[k];
        }
        double kept = share == 1 ? WalkMemory.RECENT_DECAY : Math.pow(WalkMemory.RECENT_DECAY, share);
        state[MOMENTUM] = kept * state[MOMENTUM] + (1 - kept) * at(changes, momentumPlace) / share;
        state[FADE] *= share == 1 ? MONTHLY_FADE : Math.pow(MONTHLY_FADE, share);
    }

    /** The state after some months without shocks. Its yields are the medians. */
    double[] calm(double[] from, int months) {
        double[] state = from.clone();
        double[] changes = new double[tenors];
        double[] work = new double[tenors];
        for (int month = 0; month < months; month++) {
            Arrays.fill(changes, 0);
            move(state, 1, changes, work);
        }
        return state;
    }
}
