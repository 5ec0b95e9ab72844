package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The A₁(N) model's split of the covariance. The last latent factor V sets the level w = 1 + βV; its own shock scales
 * with w, and each other shock in part. {@code tilt} is about how far w falls towards zero on the sample's calmest date.
 */
final class SquareRootFactor {
    /** Loadings and β depend on each other; a fixed number of rounds keeps the likelihood smooth. */
    private static final int ROUNDS = 3;

    final Recursion recursion;
    /** Of X, a year, where w = 1. */
    final RealMatrix covariance;

    private final RealMatrix scaled;
    private final double beta;

    private SquareRootFactor(
            Recursion earlier,
            Values values,
            double[][] factors,
            double[] mean,
            Function<RealMatrix, Recursion> recur) {
        int n = mean.length;
        covariance = earlier.inverse.multiply(values.covariance(n)).multiply(earlier.inverse.transpose());
        double[] toLevel = earlier.inverse.getRow(n - 1);
        double tilt = values.get("tilt");
        // Never quite zero: the restrictions on K₁ need a direction.
        beta = (tilt == 0 ? 1e-12 : tilt) / furthest(factors, mean, MathArrays.scale(tilt > 0 ? -1 : 1, toLevel));
        scaled = scaled(values, n);
        recursion = recur.apply(scaled.scalarMultiply(beta));
    }

    /** A little more than the furthest that any date lies in a direction: a 64-norm, which has no kink where two dates tie. */
    private static double furthest(double[][] factors, double[] mean, double[] direction) {
        double[] distances = new double[factors.length];
        for (int date = 0; date < distances.length; date++) {
            for (int i = 0; i < mean.length; i++) {
                distances[date] += direction[i] * (factors[date][i] - mean[i]);
            }
        }
        double most = StatUtils.max(distances);
        double sum = 0;
        for (double distance : distances) {
            sum += distance > most / 2 ? Math.pow(distance / most, 64) : 0;
        }
        return most * Math.pow(sum, 1 / 64.0);
    }

    /** {@code recur} gives the recursion for a slope of the covariance. */
    static SquareRootFactor of(
            Values values, double[][] factors, double[] mean, Function<RealMatrix, Recursion> recur) {
        SquareRootFactor factor = new SquareRootFactor(
                recur.apply(MatrixUtils.createRealMatrix(mean.length, mean.length)), values, factors, mean, recur);
        for (int round = 1; round < ROUNDS; round++) {
            factor = new SquareRootFactor(factor.recursion, values, factors, mean, recur);
        }
        return factor;
    }

    private RealMatrix scaled(Values values, int n) {
        List<RealVector> shocks = new ArrayList<>();
        RealMatrix left = covariance;
        for (int i = n - 1; i >= 0; i--) {
            RealVector shock = left.getColumnVector(i).mapDivide(Math.sqrt(left.getEntry(i, i)));
            left = left.subtract(shock.outerProduct(shock));
            shocks.add(shock);
        }
        if (n == 3) {
            double angle = values.get(Unknown.ANGLE);
            RealVector second = shocks.get(1);
            shocks.set(1, second.combine(Math.cos(angle), Math.sin(angle), shocks.get(2)));
            shocks.set(2, second.combine(-Math.sin(angle), Math.cos(angle), shocks.get(2)));
        }
        return IntStream.range(0, n)
                .mapToObj(i ->
                        shocks.get(i).outerProduct(shocks.get(i)).scalarMultiply(i == 0 ? 1 : values.get("share" + i)))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    /** The same in terms of the portfolios. */
    Volatility volatility(double[] mean) {
        RealMatrix rotation = recursion.rotation;
        RealVector alpha = recursion.inverse.getRowVector(mean.length - 1).mapMultiply(beta);
        return Volatility.squareRoot(
                rotation.multiply(covariance.subtract(scaled)).multiply(rotation.transpose()),
                new Volatility.SquareRoot(
                        rotation.multiply(scaled).multiply(rotation.transpose()),
                        1 - alpha.dotProduct(new ArrayRealVector(mean)),
                        alpha,
                        IntStream.range(0, mean.length - 1)
                                .mapToObj(rotation::getColumnVector)
                                .toList()));
    }
}
