package org.curvedesk.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.curvedesk.base.Words;
import org.curvedesk.numerics.Span;
import org.curvedesk.series.Autoregression;
import org.curvedesk.series.Statistics;

/**
 * The guard of an autoregression of rates. One that is explosive, or heads for a level far outside its sample, is made
 * to revert to the sample's mean; its shocks stay as they were.
 *
 * @param note what was done, in whole sentences
 */
public record Restraint(Autoregression.Move move, String note) {
    /** The most that is left of a deviation after a year, once restrained. */
    private static final double MOST_ROOT = 0.98;

    private static final double YEARS_AHEAD = 30;
    private static final double LEAST_SLACK = 0.01;

    /** Empty if the move, which takes {@code step} years, needs none. The last of the sample's states is today's. */
    public static Optional<Restraint> of(Autoregression.Move move, double step, List<double[]> states) {
        int size = move.constant().getDimension();
        List<Statistics> past = IntStream.range(0, size)
                .mapToObj(i -> new Statistics(
                        states.stream().mapToDouble(state -> state[i]).toArray()))
                .toList();
        double[] far = move.repeated(YEARS_AHEAD / step).mean(states.get(states.size() - 1));
        IntPredicate strays = i -> {
            Statistics own = past.get(i);
            double slack = Math.max(LEAST_SLACK, (own.highest() - own.lowest()) / 4);
            return !new Span(own.lowest() - slack, own.highest() + slack).contains(far[i]);
        };
        double root = move.largestRoot();
        double steady = Math.pow(1 + Plausibility.NO_GROWTH, step);
        if (root <= steady && IntStream.range(0, size).noneMatch(strays)) {
            return Optional.empty();
        }
        // Variables that depend only on their own past are restrained one by one.
        boolean separate = IntStream.range(0, size * size)
                .allMatch(cell -> cell / size == cell % size || move.slopes().getEntry(cell / size, cell % size) == 0);
        RealVector means =
                new ArrayRealVector(past.stream().mapToDouble(Statistics::mean).toArray());
        RealMatrix slopes = move.slopes().copy();
        RealVector constant = move.constant().copy();
        RealMatrix slowed = slowed(move.slopes(), Math.pow(MOST_ROOT, step));
        for (int i = 0; i < size; i++) {
            if (!separate || Math.abs(slopes.getEntry(i, i)) > steady || strays.test(i)) {
                slopes.setRow(i, slowed.getRow(i));
                constant.setEntry(i, means.getEntry(i) - slopes.getRowVector(i).dotProduct(means));
            }
        }
        String fault = root > steady
                ? Words.format("is explosive (it grows by %.1f %% a year)", 100 * (Math.pow(root, 1 / step) - 1))
                : "heads for a level far outside the sample";
        return Optional.of(new Restraint(
                new Autoregression.Move(constant, slopes, move.covariance()),
                "As estimated, its autoregression " + fault
                        + ", so it is guarded: paths revert to the sample's mean instead."));
    }

    /** The same eigenvectors, with no root above {@code most}. Where they cannot be found, all roots shrink alike. */
    private static RealMatrix slowed(RealMatrix slopes, double most) {
        RealMatrix shrunk = slopes.scalarMultiply(Math.min(1, most / Autoregression.largestRoot(slopes)));
        try {
            EigenDecomposition parts = new EigenDecomposition(slopes);
            RealMatrix roots = parts.getD().copy();
            for (int i = 0; i < roots.getRowDimension(); i++) {
                double modulus = Math.hypot(parts.getRealEigenvalue(i), parts.getImagEigenvalue(i));
                roots.setRowVector(i, roots.getRowVector(i).mapMultiply(Math.min(1, most / modulus)));
            }
            RealMatrix slowed = parts.getV().multiply(roots).multiply(MatrixUtils.inverse(parts.getV(), 1e-8));
            return Autoregression.largestRoot(slowed) < most + 1e-6 ? slowed : shrunk;
        } catch (MathIllegalStateException | MathArithmeticException | SingularMatrixException e) {
            return shrunk;
        }
    }
}
