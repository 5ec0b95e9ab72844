package org.curvedesk.marketrisk;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.Vectors;
import org.curvedesk.series.Changes;
import org.curvedesk.series.FactorVolatility;

/** A book's losses at the horizon as a function of the factors. The expected curve is today's. */
final class RiskHorizon {
    /** By factor and tenor. */
    final double[][] loadings;

    private final FactorVolatility dynamics;
    private final Revaluation revaluation;
    private final double[] rates;
    /** By tenor: the standard deviation over the horizon, and the variance that the kept factors give. */
    private final double[] deviations;

    private final double[] variances;

    /** From the date with index {@code origin}, over {@code steps} of the data, to the date {@code end}. */
    RiskHorizon(FactorVolatility dynamics, double[][] loadings, Book book, int origin, double steps, LocalDate end) {
        this.dynamics = dynamics;
        this.loadings = loadings;
        revaluation = new Revaluation(book, end);
        rates = dynamics.history().rates(origin);
        deviations = IntStream.range(0, rates.length)
                .mapToDouble(k -> dynamics.deviation(k, origin, steps))
                .toArray();
        variances = IntStream.range(0, rates.length)
                .mapToDouble(k -> Arrays.stream(loadings)
                        .mapToDouble(factor -> Math.pow(deviations[k] * factor[k], 2))
                        .sum())
                .toArray();
    }

    double[] losses(FactorStates states, Progress progress) {
        double[] losses = new double[states.weights.length];
        Parallel.forEach(states.blocks(), progress, "Pricing scenarios", block -> {
            double[] own = revaluation.total(curves(states, block), progress);
            System.arraycopy(own, 0, losses, block * FactorStates.BLOCK, own.length);
        });
        if (!Double.isFinite(StatUtils.sum(losses))) {
            throw new InputException(
                    "some scenarios have no finite value; check the data for slipped decimal points, or shorten the horizon");
        }
        return losses;
    }

    Losses distribution(Grid grid, Progress progress) {
        FactorStates states = grid.scenarios();
        return new Losses(losses(states, progress), states.weights);
    }

    /** By position and scenario. */
    double[][] byPosition(FactorStates states, Progress progress) {
        double[][][] byBlock = IntStream.range(0, states.blocks())
                .mapToObj(block -> revaluation.byPosition(curves(states, block), progress))
                .toArray(double[][][]::new);
        return IntStream.range(0, byBlock[0].length)
                .mapToObj(position -> Arrays.stream(byBlock)
                        .flatMapToDouble(block -> Arrays.stream(block[position]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Each position's weighted mean loss. */
    double[] meanByPosition(FactorStates states, Progress progress) {
        double[][] byBlock = new double[states.blocks()][];
        Parallel.forEach(
                byBlock.length,
                progress,
                "Attributing risk",
                block -> byBlock[block] = Arrays.stream(revaluation.byPosition(curves(states, block), progress))
                        .mapToDouble(own -> IntStream.range(0, own.length)
                                .mapToDouble(s -> own[s] * states.weights[block * FactorStates.BLOCK + s])
                                .sum())
                        .toArray());
        return Arrays.stream(byBlock).reduce(MathArrays::ebeAdd).orElseThrow();
    }

    /** The loss on a curve that came true. */
    double loss(double[] outcome) {
        return revaluation
                .total(
                        Arrays.stream(outcome)
                                .mapToObj(rate -> new double[] {rate})
                                .toArray(double[][]::new),
                        Progress.NONE)[0];
    }

    /** By tenor, the first-order loss from a move of its standard deviation. */
    double[] exposures() {
        double nudge = 1e-3;
        double[][] moved = new double[rates.length][2 * rates.length];
        for (int k = 0; k < rates.length; k++) {
            Arrays.fill(moved[k], rates[k]);
            moved[k][2 * k] = dynamics.history().rule().moved(rates[k], nudge * deviations[k], 0);
            moved[k][2 * k + 1] = dynamics.history().rule().moved(rates[k], -nudge * deviations[k], 0);
        }
        double[] losses = revaluation.total(moved, Progress.NONE);
        return IntStream.range(0, rates.length)
                .mapToDouble(k -> (losses[2 * k] - losses[2 * k + 1]) / (2 * nudge))
                .toArray();
    }

    /** One block's rates, by tenor and scenario. Factors that the states lack stay at zero. */
    private double[][] curves(FactorStates states, int block) {
        int from = block * FactorStates.BLOCK;
        int to = Math.min(states.weights.length, from + FactorStates.BLOCK);
        double[][] curves = new double[rates.length][to - from];
        for (int factor = 0; factor < states.values.length; factor++) {
            double[] own = Arrays.copyOfRange(states.values[factor], from, to);
            for (int k = 0; k < rates.length; k++) {
                Vectors.addTo(curves[k], deviations[k] * loadings[factor][k], own);
            }
        }
        Changes rule = dynamics.history().rule();
        for (int k = 0; k < rates.length; k++) {
            for (int s = 0; s < to - from; s++) {
                curves[k][s] = rule.moved(rates[k], curves[k][s], variances[k]);
            }
        }
        return curves;
    }
}
