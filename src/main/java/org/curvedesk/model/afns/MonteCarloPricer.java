package org.curvedesk.model.afns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Quadrature;
import org.curvedesk.numerics.RandomStream;

/**
 * The shadow-rate model's true yields, by simulation under the pricing measure. The shadow rate is its mean plus a
 * noise that does not depend on the state, so one set of paths prices every state. E[I] is known, and only the
 * convexity is simulated: τ·y = E[I] − ln mean(e^(−(I − mean I))).
 */
final class MonteCarloPricer {
    private static final int BLOCK = 500;
    private static final int STEPS_A_YEAR = 12;
    private static final int STEPS_AT_LEAST = 8;

    private final AfnsParameters parameters;
    private final int factors;
    private final double[] years;
    private final double[] times;
    /** For each step, a root of the covariance of the shocks to slope and curvature: three numbers, lower triangular. */
    private final double[][] roots;

    private final KrippnerPricer mean;

    MonteCarloPricer(AfnsParameters parameters, int factors, double[] years) {
        this.parameters = parameters;
        this.factors = factors;
        this.years = years;
        times = DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(0, years.length).boxed().flatMapToDouble(k -> {
                            double from = k == 0 ? 0 : years[k - 1];
                            int steps = Math.max(
                                    k == 0 ? STEPS_AT_LEAST : 1, (int) Math.ceil(STEPS_A_YEAR * (years[k] - from)));
                            return IntStream.rangeClosed(1, steps)
                                    .mapToDouble(
                                            step -> step == steps ? years[k] : from + (years[k] - from) * step / steps);
                        }))
                .toArray();
        Quadrature rule = new Quadrature(12);
        roots = IntStream.range(1, times.length)
                .mapToObj(step -> root(rule, times[step] - times[step - 1]))
                .toArray(double[][]::new);
        mean = new KrippnerPricer(parameters, new ForwardGrid(years, ForwardGrid.widthFor(parameters) / 2), false);
    }

    private double[] root(Quadrature rule, double step) {
        double lambda = parameters.lambda();
        double slope = Math.pow(parameters.slope().sigma(), 2);
        double curvature = Math.pow(parameters.curvature().sigma(), 2);
        IntToDoubleFunction moment =
                n -> step * rule.mean(s -> Math.pow(lambda * s, n) * Math.exp(-2 * lambda * s), step);
        double own = Math.sqrt(curvature * moment.applyAsDouble(0));
        double shared = own == 0 ? 0 : curvature * moment.applyAsDouble(1) / own;
        return new double[] {
            own,
            shared,
            Math.sqrt(Math.max(
                    0, slope * moment.applyAsDouble(0) + curvature * moment.applyAsDouble(2) - shared * shared))
        };
    }

    List<PricedCurve> price(List<double[]> states, int paths, long seed, Progress progress) {
        if (paths < 100 || paths > 10_000_000) {
            throw new InputException("the Monte Carlo pricer takes from 100 to 10,000,000 paths, not " + paths);
        }
        double[][] expected = states.stream().map(this::expected).toArray(double[][]::new);
        int blocks = (paths + BLOCK - 1) / BLOCK;
        double[][][][] sums = new double[blocks][states.size()][][];
        Parallel.forEach(blocks, progress, "Simulating yields", block -> {
            double[][] noise = noise(Math.min(BLOCK, paths - block * BLOCK), new RandomStream(seed, block));
            for (int i = 0; i < states.size(); i++) {
                progress.stopIfCancelled();
                sums[block][i] = sums(states.get(i), expected[i], noise);
            }
        });
        return IntStream.range(0, states.size())
                .mapToObj(i -> {
                    List<Double> yields = new ArrayList<>();
                    List<Double> errors = new ArrayList<>();
                    for (int k : IntStream.range(0, years.length).toArray()) {
                        IntToDoubleFunction average = part -> Arrays.stream(sums)
                                        .mapToDouble(block -> block[i][k][part])
                                        .sum()
                                / paths;
                        double discount = average.applyAsDouble(0);
                        double gap = average.applyAsDouble(1);
                        // The estimate's error is that of the mean of e^(−gap)/discount + gap.
                        double variance = average.applyAsDouble(2) / (discount * discount)
                                + 2 * average.applyAsDouble(3) / discount
                                + average.applyAsDouble(4)
                                - Math.pow(1 + gap, 2);
                        yields.add(expected[i][k] - (Math.log(discount) + gap) / years[k]);
                        errors.add(Math.sqrt(Math.max(0, variance) / paths) / years[k]);
                    }
                    return new PricedCurve(yields, errors);
                })
                .toList();
    }

    /** E[I]/τ by tenor. */
    private double[] expected(double[] state) {
        double step = state[factors] - parameters.bound();
        double[] expected = new double[years.length];
        mean.price(state[0] - step, state[1], factors > 2 ? state[2] : 0, expected);
        return Arrays.stream(expected).map(rate -> rate + step).toArray();
    }

    /** The shadow rate less its mean, by time and path. */
    private double[][] noise(int paths, RandomStream random) {
        double[][] noise = new double[times.length][paths];
        double[][] state = new double[3][paths];
        for (int time = 1; time < times.length; time++) {
            double step = times[time] - times[time - 1];
            double decay = Math.exp(-parameters.lambda() * step);
            double shock = parameters.level().sigma() * Math.sqrt(step);
            double[] root = roots[time - 1];
            for (int path = 0; path < paths; path++) {
                double shared = random.normal();
                state[0][path] += shock * random.normal();
                state[1][path] = decay * (state[1][path] + parameters.lambda() * step * state[2][path])
                        + root[1] * shared
                        + root[2] * random.normal();
                state[2][path] = decay * state[2][path] + root[0] * shared;
                noise[time][path] = state[0][path] + state[1][path];
            }
        }
        return noise;
    }

    /** By tenor, with gap = I − E[I] and d = e^(−gap): the sums of d, gap, d², d·gap and gap². */
    private double[][] sums(double[] state, double[] expected, double[][] noise) {
        double[][] sums = new double[years.length][5];
        double[] integral = new double[noise[0].length];
        int k = 0;
        for (int time = 0; time < times.length; time++) {
            double t = times[time];
            double above = state[0]
                    + Math.exp(-parameters.lambda() * t)
                            * (state[1] + (factors > 2 ? parameters.lambda() * t * state[2] : 0))
                    - state[factors];
            // Trapezoids: a time weighs half of the step to either side, and the half ahead is not yet part of a tenor.
            double ahead = time + 1 < times.length ? (times[time + 1] - t) / 2 : 0;
            double weight = ahead + (time > 0 ? (t - times[time - 1]) / 2 : 0);
            double[] now = noise[time];
            for (int path = 0; path < integral.length; path++) {
                integral[path] += weight * Math.max(0, above + now[path]);
            }
            if (t == years[k]) {
                for (int path = 0; path < integral.length; path++) {
                    double gap = integral[path]
                            - ahead * Math.max(0, above + now[path])
                            + (state[factors] - expected[k]) * t;
                    double discount = Math.exp(-gap);
                    sums[k][0] += discount;
                    sums[k][1] += gap;
                    sums[k][2] += discount * discount;
                    sums[k][3] += discount * gap;
                    sums[k][4] += gap * gap;
                }
                k++;
            }
        }
        return sums;
    }
}
