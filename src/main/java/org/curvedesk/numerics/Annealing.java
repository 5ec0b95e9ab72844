package org.curvedesk.numerics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Simulated annealing, one coordinate at a time, and then Nelder-Mead: a search that needs no gradient. */
public final class Annealing {
    private static final int SWEEPS = 480;
    /** In units of log-likelihood an observation, at the start and at the end. */
    private static final double HOT = 2;

    private static final double COLD = 1e-3;
    private static final int MOST_RESTARTS = 12;

    private Annealing() {}

    public static Optimum maximise(
            LogLikelihood likelihood, Box box, double[] start, RandomStream random, Progress progress) {
        double[] terms = new double[likelihood.observations()];
        double[] still = new double[start.length];
        ToDoubleFunction<double[]> cost = point -> {
            progress.stopIfCancelled();
            double value = likelihood.evaluate(box.move(point, still, 0), terms);
            return Double.isFinite(value) ? -value : Double.MAX_VALUE;
        };
        double[] best = anneal(cost, box, box.move(start, still, 0), terms.length, random);
        // A simplex can collapse short of the optimum, so it is restarted until that gains nothing.
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            double before = cost.applyAsDouble(best);
            best = box.move(Simplex.minimise(cost, best, 0.1, 1e-5, 3_000), still, 0);
            if (before - cost.applyAsDouble(best) < 1e-3) {
                return new Optimum(best, -cost.applyAsDouble(best), true);
            }
        }
        return new Optimum(best, -cost.applyAsDouble(best), false);
    }

    private static double[] anneal(
            ToDoubleFunction<double[]> cost, Box box, double[] start, int observations, RandomStream random) {
        double[] point = start;
        double[] best = start;
        double current = cost.applyAsDouble(point);
        double lowest = current;
        double[] reach = new double[start.length];
        Arrays.fill(reach, 0.5);
        for (int stage = 0; stage < SWEEPS; stage++) {
            double temperature = observations * HOT * Math.pow(COLD / HOT, stage / (SWEEPS - 1.0));
            for (int i = 0; i < reach.length; i++) {
                double[] step = new double[reach.length];
                step[i] = random.uniform(-reach[i], reach[i]);
                double[] trial = box.move(point, step, 1);
                double value = cost.applyAsDouble(trial);
                boolean accepted = random.uniform(0, 1) < Math.exp((current - value) / temperature);
                reach[i] = Math.min(0.5, reach[i] * (accepted ? 1.1 : 1 / 1.1)); // about half are accepted
                point = accepted ? trial : point;
                current = accepted ? value : current;
                best = current < lowest ? point : best;
                lowest = Math.min(lowest, current);
            }
        }
        return best;
    }
}
