package org.curvedesk.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.numerics.LeastSquares;

/** xₜ₊₁ = c + A·xₜ + shock, fitted by least squares, with A full or diagonal. The shocks are correlated either way. */
public final class Autoregression {
    private final int size;
    private final RealVector constant;
    private final RealMatrix slopes;
    private final double[][] slopeErrors;
    /** By observation and variable. */
    private final double[][] residuals;

    private final RealMatrix covariance;

    /** The mean and the shock's covariance over some steps: x → constant + slopes·x. */
    public record Move(RealVector constant, RealMatrix slopes, RealMatrix covariance) {
        public double[] mean(double[] from) {
            return constant.add(new ArrayRealVector(slopes.operate(from))).toArray();
        }

        /** Any number of these moves: whole ones by squaring, and a fraction in proportion. */
        public Move repeated(double steps) {
            long whole = (long) Math.floor(steps + 1e-9);
            double part = Math.max(0, steps - whole);
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(constant.getDimension());
            Move move = new Move(
                    constant.mapMultiply(part),
                    identity.add(slopes.subtract(identity).scalarMultiply(part)),
                    covariance.scalarMultiply(part));
            for (Move power = this; whole > 0; whole /= 2, power = power.then(power)) {
                move = whole % 2 == 1 ? move.then(power) : move;
            }
            return move;
        }

        /** From 1 up, paths never settle. */
        public double largestRoot() {
            return Autoregression.largestRoot(slopes);
        }

        private Move then(Move next) {
            return new Move(
                    next.constant.add(next.slopes.operate(constant)),
                    next.slopes.multiply(slopes),
                    next.slopes
                            .multiply(covariance)
                            .multiply(next.slopes.transpose())
                            .add(next.covariance));
        }

        /** A matrix B with B·B′ equal to the covariance, which may be singular. */
        public double[][] root() {
            SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
            return parts.getU()
                    .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getSingularValues())
                            .map(Math::sqrt)
                            .toArray()))
                    .getData();
        }
    }

    /** From pairs of a state and the state one step later. A variable that never moves is taken as constant. */
    public Autoregression(List<double[]> before, List<double[]> after, boolean full) {
        size = before.get(0).length;
        constant = new ArrayRealVector(size);
        slopes = MatrixUtils.createRealMatrix(size, size);
        slopeErrors = new double[size][size];
        residuals = new double[before.size()][size];
        for (int i = 0; i < size; i++) {
            int own = i;
            int[] regressors = full ? IntStream.range(0, size).toArray() : new int[] {i};
            double[][] columns = new double[1 + regressors.length][];
            Arrays.setAll(
                    columns,
                    j -> before.stream()
                            .mapToDouble(state -> j == 0 ? 1 : state[regressors[j - 1]])
                            .toArray());
            LeastSquares fit = new LeastSquares(
                    columns, after.stream().mapToDouble(state -> state[own]).toArray());
            constant.setEntry(i, fit.coefficients()[0]);
            for (int j = 0; j < regressors.length; j++) {
                slopes.setEntry(i, regressors[j], fit.coefficients()[j + 1]);
                slopeErrors[i][regressors[j]] = fit.standardError(j + 1);
            }
            double[] errors = fit.residuals();
            for (int t = 0; t < errors.length; t++) {
                residuals[t][i] = errors[t];
            }
        }
        RealMatrix shocks = MatrixUtils.createRealMatrix(residuals);
        covariance = shocks.transpose().multiply(shocks).scalarMultiply(1.0 / (before.size() - 1 - (full ? size : 1)));
    }

    /** With known coefficients. The shocks are their errors, each weighing {@code decay} times as much as the next. */
    public Autoregression(
            RealVector constant, RealMatrix slopes, List<double[]> before, List<double[]> after, double decay) {
        size = constant.getDimension();
        this.constant = constant;
        this.slopes = slopes;
        slopeErrors = slopes.scalarAdd(Double.NaN).getData();
        residuals = IntStream.range(0, before.size())
                .mapToObj(t -> new ArrayRealVector(after.get(t))
                        .subtract(constant)
                        .subtract(new ArrayRealVector(slopes.operate(before.get(t))))
                        .toArray())
                .toArray(double[][]::new);
        double[] weights = IntStream.range(0, residuals.length)
                .mapToDouble(t -> Math.pow(decay, residuals.length - 1.0 - t))
                .toArray();
        double total = StatUtils.sum(weights);
        RealMatrix shocks = MatrixUtils.createRealMatrix(IntStream.range(0, residuals.length)
                .mapToObj(t -> new ArrayRealVector(residuals[t])
                        .mapMultiply(Math.sqrt(weights[t] / total))
                        .toArray())
                .toArray(double[][]::new));
        covariance = shocks.transpose().multiply(shocks);
    }

    private Autoregression(Autoregression estimated, Move move) {
        size = estimated.size;
        constant = move.constant();
        slopes = move.slopes();
        residuals = estimated.residuals;
        covariance = estimated.covariance;
        slopeErrors = IntStream.range(0, size)
                .mapToObj(i -> Arrays.equals(slopes.getRow(i), estimated.slopes.getRow(i))
                        ? estimated.slopeErrors[i]
                        : slopes.getRowVector(i).mapAdd(Double.NaN).toArray())
                .toArray(double[][]::new);
    }

    /** The same shocks about the mean of another move. Slopes that change lose their standard errors. */
    public Autoregression about(Move move) {
        return new Autoregression(this, move);
    }

    public double slope(int row, int column) {
        return slopes.getEntry(row, column);
    }

    public double slopeError(int row, int column) {
        return slopeErrors[row][column];
    }

    /** A copy, by observation and variable. */
    public double[][] residuals() {
        return Arrays.stream(residuals).map(double[]::clone).toArray(double[][]::new);
    }

    /** (I − A)⁻¹c; NaN if there is no such level. */
    public double[] longRun() {
        RealMatrix gap = MatrixUtils.createRealIdentityMatrix(size).subtract(slopes);
        DecompositionSolver solver = new LUDecomposition(gap).getSolver();
        return over(1).largestRoot() < 1 && solver.isNonSingular()
                ? solver.solve(constant).toArray()
                : constant.map(each -> Double.NaN).toArray();
    }

    public Move over(double steps) {
        return new Move(constant, slopes, covariance).repeated(steps);
    }

    /**
     * The largest modulus of an eigenvalue of a matrix. It is the limit of ‖Aⁿ‖^(1/n),
     * because the library's eigenvalues fail to converge on some singular matrices.
     */
    public static double largestRoot(RealMatrix slopes) {
        RealMatrix power = slopes;
        double logarithm = 0;
        for (double share = 1; share > 1e-11; share /= 2) {
            double norm = power.getNorm();
            if (norm == 0) {
                return 0;
            }
            logarithm += share * Math.log(norm);
            power = power.scalarMultiply(1 / norm);
            power = power.multiply(power);
        }
        return Math.exp(logarithm);
    }
}
