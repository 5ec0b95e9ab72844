package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/**
 * Moves the mean of a model's paths to a chosen centre. At each time the state is shifted, which under a bound shifts
 * the shadow rate. What a few factors cannot match is then added to the yields, which are still held above the bound.
 */
final class Centring {
    /** States of each of two mirrored blocks that the shift is solved on; the rest of the cloud settles the remainder. */
    private static final int SOLVED_ON = 64;

    private static final double BUMP = 1e-5;
    private static final double LONGEST_STEP = 0.01;
    private static final double NEAR_FLOOR = 5e-4;
    private static final double ABOVE_FLOOR = 0.5e-4;

    private final double[] knots = SinglePath.knots();
    private final Dynamics dynamics;
    private final double[][] shifts;
    private final YieldCurve[] remainders;
    private double shortfall;
    private double pinned;

    Centring(Dynamics dynamics, Centre.Moved centre, Progress progress) {
        this.dynamics = dynamics;
        int times = dynamics.times.length;
        shifts = new double[times][];
        remainders = new YieldCurve[times];
        double[][][] cloud = Stream.generate(() -> dynamics.startStates(CurvePaths.BLOCK))
                .limit(Dynamics.CLOUD_BLOCKS)
                .toArray(double[][][]::new);
        List<RandomStream> streams =
                IntStream.range(0, cloud.length).mapToObj(Dynamics::cloudStream).toList();
        double[][] few = Stream.of(cloud[0], cloud[1])
                .flatMap(block -> Arrays.stream(block, 0, SOLVED_ON))
                .toArray(double[][]::new);
        double reach = Math.max(10, dynamics.fit.panel().longestTenor().years());
        double[] matched = Arrays.stream(knots).filter(knot -> knot <= reach).toArray();
        CurvePricer matchedPricer = dynamics.fit.pricer(matched);
        CurvePricer pricer = dynamics.fit.pricer(knots);
        DoubleUnaryOperator today = dynamics.today();
        double[][] yields = new double[knots.length][cloud.length * CurvePaths.BLOCK];
        for (int time = 0; time < times; time++) {
            int now = time;
            double[] target = target(centre, today, time);
            shifts[time] = solve(
                    few,
                    time == 0 ? new double[dynamics.fit.factorNames().size()] : shifts[time - 1],
                    matchedPricer,
                    Arrays.copyOf(target, matched.length));
            Parallel.forEach(cloud.length, progress.step(time, times), "Centring", block -> {
                pricer.price(cloud[block], shifts[now], yields, block * CurvePaths.BLOCK);
                if (now + 1 < times) {
                    dynamics.advance(now, cloud[block], streams.get(block));
                }
            });
            remainders[time] = YieldCurve.of(
                    knots,
                    IntStream.range(0, knots.length)
                            .mapToDouble(k -> remainder(yields[k], target[k]))
                            .toArray());
            double level = dynamics.floor() + NEAR_FLOOR - remainders[time].rate(knots[0]);
            pinned = Arrays.stream(yields[0]).filter(each -> each < level).count() / (double) yields[0].length;
        }
    }

    /** The share of paths whose short rate is at the bound at the last time. */
    double pinned() {
        return pinned;
    }

    /** Added to every state's factors before it is priced. */
    double[] shift(int time) {
        return shifts[time];
    }

    double remainder(int time, double maturity) {
        return remainders[time].rate(maturity);
    }

    /** The furthest that the wanted centre lies below the bound, where no mean can go. */
    double shortfall() {
        return shortfall;
    }

    /** The mean that the model's part of each yield must have, given that the fitting error is added afterwards. */
    private double[] target(Centre.Moved centre, DoubleUnaryOperator today, int time) {
        double[] target = new double[knots.length];
        for (int k = 0; k < knots.length; k++) {
            double wanted = centre.rate(today, dynamics.times[time], knots[k]) - dynamics.anchor(time, knots[k]);
            shortfall = Math.max(shortfall, dynamics.floor() - wanted);
            target[k] = time == 0 ? wanted : Math.max(wanted, dynamics.floor() + ABOVE_FLOOR);
        }
        return target;
    }

    /** Least squares by damped Gauss-Newton steps, from the last time's shift. */
    private static double[] solve(double[][] states, double[] from, CurvePricer pricer, double[] target) {
        RealVector shift = new ArrayRealVector(from);
        for (int iteration = 0; iteration < 6; iteration++) {
            RealVector mean = mean(pricer, states, shift, target.length);
            RealMatrix slopes = MatrixUtils.createRealMatrix(target.length, from.length);
            for (int i = 0; i < from.length; i++) {
                RealVector bumped = shift.copy();
                bumped.addToEntry(i, BUMP);
                slopes.setColumnVector(
                        i,
                        mean(pricer, states, bumped, target.length)
                                .subtract(mean)
                                .mapDivide(BUMP));
            }
            RealMatrix normal = slopes.transpose()
                    .multiply(slopes)
                    .add(MatrixUtils.createRealIdentityMatrix(from.length).scalarMultiply(1e-3));
            RealVector step = new LUDecomposition(normal)
                    .getSolver()
                    .solve(slopes.preMultiply(new ArrayRealVector(target).subtract(mean)));
            shift = shift.add(step.mapMultiply(Math.min(1, LONGEST_STEP / step.getLInfNorm())));
            if (step.getLInfNorm() < 5e-4) {
                break;
            }
        }
        return shift.toArray();
    }

    private static RealVector mean(CurvePricer pricer, double[][] states, RealVector shift, int maturities) {
        double[][] yields = new double[maturities][states.length];
        pricer.price(states, shift.toArray(), yields, 0);
        return new ArrayRealVector(
                Arrays.stream(yields).mapToDouble(StatUtils::mean).toArray());
    }

    /** The x for which max(floor, yield + x) has the target as its mean, by Newton's method on that convex function. */
    private double remainder(double[] yields, double target) {
        double floor = dynamics.floor();
        double x = 0;
        for (int iteration = 0; iteration < 20; iteration++) {
            double sum = 0;
            int free = 0;
            for (double each : yields) {
                sum += Math.max(floor, each + x);
                free += each + x >= floor ? 1 : 0;
            }
            double gap = target * yields.length - sum;
            if (free == 0 || Math.abs(gap) < 1e-12) {
                break;
            }
            x += gap / free;
        }
        return x;
    }
}
