package org.curvedesk.marketrisk;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.RandomStream;

/** Weighted scenarios of independent standard factors. */
final class FactorStates {
    static final int MOST = 2_000_000;
    static final int BLOCK = 256;

    /** By factor and scenario. */
    final double[][] values;

    final double[] weights;

    FactorStates(double[][] values, double[] weights) {
        this.values = values;
        this.weights = weights;
    }

    /** Normal draws, each block from its own stream. */
    static FactorStates drawn(int factors, int paths, long seed) {
        FactorStates states = new FactorStates(new double[factors][paths], new double[paths]);
        Arrays.fill(states.weights, 1.0 / paths);
        Parallel.forEach(states.blocks(), block -> {
            RandomStream random = new RandomStream(seed, block);
            for (int s = block * BLOCK; s < Math.min(paths, (block + 1) * BLOCK); s++) {
                for (double[] factor : states.values) {
                    factor[s] = random.normal();
                }
            }
        });
        return states;
    }

    int blocks() {
        return (weights.length + BLOCK - 1) / BLOCK;
    }

    /** The scenarios that have a weight among these, with that weight. */
    FactorStates reweighted(double[] next) {
        int[] kept = IntStream.range(0, next.length).filter(s -> next[s] > 0).toArray();
        UnaryOperator<double[]> select =
                all -> Arrays.stream(kept).mapToDouble(s -> all[s]).toArray();
        return new FactorStates(Arrays.stream(values).map(select).toArray(double[][]::new), select.apply(next));
    }
}
