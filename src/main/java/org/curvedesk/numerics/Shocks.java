package org.curvedesk.numerics;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.MathArrays;

/**
 * A fixed, weighted set of paths' shocks, for moments that are smooth in the starting point. Up to three normal draws a
 * path get a Gauss-Hermite grid; more get mirrored draws whose covariance is made exact. Either way the mean and
 * variance of anything linear are exact. Other paths get plain mirrored draws.
 */
public final class Shocks {
    private static final int MOST_MATCHED = 200;

    private final double[] weights;
    /** Path after path; empty for plain draws. */
    private final double[] script;

    private Shocks(double[] weights, double[] script) {
        this.weights = weights;
        this.script = script;
    }

    /** For paths that draw as {@code path} does; where there is no grid, there are this many mirrored pairs. */
    public static Shocks of(Consumer<RandomStream> path, int pairs) {
        RandomStream counted = new RandomStream(RandomStream.DEFAULT_SEED, 0);
        path.accept(counted);
        int draws = counted.normalsOnly();
        if (draws >= 1 && draws <= 3) {
            return grid(draws, draws == 3 ? 9 : 25);
        }
        double[] weights = new double[2 * pairs];
        Arrays.fill(weights, 0.5 / pairs);
        return new Shocks(
                weights,
                draws < 1 || draws > Math.min(MOST_MATCHED, pairs / 2) ? new double[0] : matched(draws, pairs));
    }

    private static Shocks grid(int draws, int nodes) {
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(nodes);
        double[] weights = new double[(int) Math.pow(nodes, draws)];
        double[] script = new double[weights.length * draws];
        for (int path = 0; path < weights.length; path++) {
            weights[path] = 1;
            for (int i = 0, rest = path; i < draws; i++, rest /= nodes) {
                script[path * draws + i] = Math.sqrt(2) * rule.getPoint(rest % nodes);
                weights[path] *= rule.getWeight(rest % nodes) / Math.sqrt(Math.PI);
            }
        }
        return new Shocks(weights, script);
    }

    /** Each draw's column is made orthogonal to the earlier ones, and scaled to a mean square of one. */
    private static double[] matched(int draws, int pairs) {
        RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, 0);
        double[][] columns = new double[draws][];
        double[] script = new double[2 * pairs * draws];
        for (int i = 0; i < draws; i++) {
            LeastSquares left = new LeastSquares(
                    Arrays.copyOf(columns, i),
                    DoubleStream.generate(random::normal).limit(pairs).toArray());
            columns[i] = MathArrays.scale(Math.sqrt(pairs / left.squares()), left.residuals());
            for (int pair = 0; pair < pairs; pair++) {
                script[2 * pair * draws + i] = columns[i][pair];
                script[(2 * pair + 1) * draws + i] = -columns[i][pair];
            }
        }
        return script;
    }

    /** Hands each path its stream and weight, in order. Every call gives the same shocks. */
    public void forEach(ObjDoubleConsumer<RandomStream> path) {
        RandomStream even =
                script.length > 0 ? RandomStream.scripted(script) : new RandomStream(RandomStream.DEFAULT_SEED, 0);
        RandomStream odd = script.length > 0 ? even : RandomStream.mirrored(RandomStream.DEFAULT_SEED, 0);
        for (int i = 0; i < weights.length; i++) {
            path.accept(i % 2 == 0 ? even : odd, weights[i]);
        }
    }
}
