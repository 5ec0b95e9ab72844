package org.curvedesk.debt.frontier;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/** How cost, risk and every limit answer a small move of the shares from one strategy, on fresh paths. */
final class Slopes {
    private static final double NUDGE = 0.01;

    /** A share moves by at most this much, or by this part of itself if that is more. */
    private static final double SMALL_MOVE = 0.02;

    private static final double PART = 0.3;

    private final double[] shares;

    /** The strategy itself, and then nudged towards each instrument. */
    private final List<Score> scores;

    private final Map<Limit, List<double[]>> excesses = new LinkedHashMap<>();

    Slopes(Mandate mandate, Strategy strategy, Progress progress) {
        shares = mandate.searched().stream()
                .mapToDouble(name -> strategy.mix().getOrDefault(name, 0.0))
                .toArray();
        List<Strategy> around = new ArrayList<>(List.of(strategy));
        for (String name : mandate.searched()) {
            Map<String, Double> mix = new HashMap<>(strategy.mix());
            mix.replaceAll((key, share) -> (1 - NUDGE) * share);
            mix.merge(name, NUDGE, Double::sum);
            around.add(strategy.withMix(mix));
        }
        List<Plan> plans = mandate.plans(around);
        scores = mandate.scores(plans, mandate.model().freshScenarios(), progress);
        mandate.limits()
                .forEach(limit -> excesses.put(
                        limit,
                        plans.stream()
                                .map(plan -> limit.excess(plan, mandate.years()))
                                .toList()));
    }

    Score score() {
        return scores.get(0);
    }

    /** In steps of loosening, in the year that has least. */
    double room(Limit limit) {
        return -StatUtils.max(requireNonNull(excesses.get(limit)).get(0));
    }

    /** The lowest of one figure nearby, with the other at most so high and with some limits a step looser; NaN if there is none. */
    double lowest(Function<Score, Measure> figure, Function<Score, Measure> other, double most, Set<Limit> loosened) {
        double[] down =
                Arrays.stream(shares).map(share -> Math.min(share, move(share))).toArray();
        // The unknowns are the moves plus `down`, so that none is negative.
        List<LinearConstraint> rows = new ArrayList<>();
        rows.add(new LinearConstraint(
                DoubleStream.generate(() -> 1).limit(down.length).toArray(), Relationship.EQ, StatUtils.sum(down)));
        for (int k = 0; k < down.length; k++) {
            double[] unit = new double[down.length];
            unit[k] = 1;
            rows.add(new LinearConstraint(unit, Relationship.LEQ, down[k] + move(shares[k])));
        }
        addRow(
                rows,
                slope(i -> other.apply(scores.get(i)).value()),
                most - other.apply(score()).value(),
                down);
        excesses.forEach((limit, excess) -> IntStream.range(0, excess.get(0).length)
                .forEach(year -> addRow(
                        rows,
                        slope(i -> excess.get(i)[year]),
                        Math.max(0, -excess.get(0)[year]) + (loosened.contains(limit) ? 1 : 0),
                        down)));
        double[] goal = slope(i -> figure.apply(scores.get(i)).value());
        double size = Math.max(Double.MIN_NORMAL, MathArrays.safeNorm(goal));
        try {
            double[] best = new SimplexSolver()
                    .optimize(
                            new MaxIter(10_000),
                            new LinearObjectiveFunction(MathArrays.scale(1 / size, goal), 0),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return figure.apply(score()).value()
                    + MathArrays.linearCombination(goal, MathArrays.ebeSubtract(best, down));
        } catch (MathIllegalStateException e) {
            return Double.NaN;
        }
    }

    /** slope · move ≤ room, unless no move can reach that. */
    private void addRow(List<LinearConstraint> rows, double[] slope, double room, double[] down) {
        double reach = IntStream.range(0, slope.length)
                .mapToDouble(k -> Math.abs(slope[k]) * move(shares[k]))
                .sum();
        if (reach > room && reach > 0) {
            rows.add(new LinearConstraint(
                    MathArrays.scale(1 / reach, slope),
                    Relationship.LEQ,
                    (room + MathArrays.linearCombination(slope, down)) / reach));
        }
    }

    private static double move(double share) {
        return Math.max(SMALL_MOVE, PART * share);
    }

    private double[] slope(IntToDoubleFunction figure) {
        return IntStream.rangeClosed(1, shares.length)
                .mapToDouble(i -> (figure.applyAsDouble(i) - figure.applyAsDouble(0)) / NUDGE)
                .toArray();
    }
}
