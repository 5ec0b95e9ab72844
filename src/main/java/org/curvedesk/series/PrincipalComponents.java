package org.curvedesk.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;

/** The principal components of a curve's changes or levels, from the largest down. */
public final class PrincipalComponents {
    private final Matrix matrix;
    private final double[] deviations;
    private final double[][] correlations;
    private final double[] eigenvalues;
    /** By factor and tenor: their correlation. */
    private final double[][] loadings;

    /** What is decomposed. */
    public enum Matrix {
        CORRELATION,
        COVARIANCE
    }

    public static PrincipalComponents ofChanges(CurveHistory history, Matrix matrix) {
        return new PrincipalComponents(
                IntStream.range(0, history.tenors().size())
                        .mapToObj(k -> Arrays.stream(history.changes(k))
                                .filter(Double::isFinite)
                                .toArray())
                        .toArray(double[][]::new),
                matrix);
    }

    public static PrincipalComponents ofLevels(CurveHistory history, Matrix matrix) {
        double[][] rows = IntStream.range(0, history.panel().size())
                .mapToObj(history::rates)
                .toArray(double[][]::new);
        return new PrincipalComponents(
                MatrixUtils.createRealMatrix(rows).transpose().getData(), matrix);
    }

    /** From each variable's observations. One that never moves has no part in any factor. */
    PrincipalComponents(double[][] columns, Matrix matrix) {
        this.matrix = matrix;
        int n = columns.length;
        deviations = Arrays.stream(columns)
                .mapToDouble(column -> Math.sqrt(StatUtils.variance(column)))
                .map(sd -> sd < VarianceFit.STILL ? 0 : sd)
                .toArray();
        if (StatUtils.max(deviations) == 0) {
            throw new InputException(
                    "the yields never vary in this sample, so they have no factors; choose other dates");
        }
        double[][] standard = new double[n][];
        Arrays.setAll(
                standard,
                k -> new ArrayRealVector(columns[k])
                        .mapSubtract(StatUtils.mean(columns[k]))
                        .mapMultiply(inverse(deviations[k]))
                        .toArray());
        // Covariances are taken in units of the largest, which keeps the solver's thresholds meaningful.
        double unit = matrix == Matrix.CORRELATION ? 1 : StatUtils.max(deviations);
        correlations = new double[n][n];
        RealMatrix scaled = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                correlations[i][j] =
                        new ArrayRealVector(standard[i], false).dotProduct(new ArrayRealVector(standard[j], false))
                                / (columns[0].length - 1);
                correlations[j][i] = correlations[i][j];
                scaled.setEntry(i, j, correlations[i][j] * scale(i) * scale(j) / (unit * unit));
                scaled.setEntry(j, i, scaled.getEntry(i, j));
            }
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(scaled);
        eigenvalues = MathArrays.scale(unit * unit, parts.getSingularValues());
        loadings = new double[n][n];
        for (int factor = 0; factor < n; factor++) {
            double[] vector = parts.getU().getColumn(factor);
            double length = sign(vector, factor) * Math.sqrt(eigenvalues[factor]);
            Arrays.setAll(loadings[factor], k -> deviations[k] == 0 ? 0 : length * vector[k] / scale(k));
        }
    }

    private static double inverse(double value) {
        return value == 0 ? 0 : 1 / value;
    }

    /** Factor i has i + 1 lobes of alternating sign. Making the last one positive keeps signs stable. */
    private static double sign(double[] vector, int factor) {
        return lobes(vector, factor + 1) < lobes(MathArrays.scale(-1, vector), factor + 1) ? -1 : 1;
    }

    /** The largest alternating sum of so many entries, in their order, that ends with a plus. */
    private static double lobes(double[] vector, int count) {
        double[] best = new double[count + 1];
        Arrays.fill(best, 1, count + 1, Double.NEGATIVE_INFINITY);
        for (double entry : vector) {
            for (int taken = count; taken > 0; taken--) {
                best[taken] = Math.max(best[taken], best[taken - 1] + ((count - taken) % 2 == 0 ? entry : -entry));
            }
        }
        return best[count];
    }

    public Matrix matrix() {
        return matrix;
    }

    /** What turns a tenor's correlation with a factor into the matrix's own unit. */
    public double scale(int tenor) {
        return matrix == Matrix.CORRELATION ? 1 : deviations[tenor];
    }

    public double correlation(int tenor, int other) {
        return correlations[tenor][other];
    }

    public double[] eigenvalues() {
        return eigenvalues.clone();
    }

    /** The share of the variance in the first factors. */
    public double explained(int factors) {
        return StatUtils.sum(eigenvalues, 0, factors) / StatUtils.sum(eigenvalues);
    }

    /** Kaiser's rule: the number of eigenvalues above their mean, which is 1 for correlations. */
    public int kaiser() {
        double mean = StatUtils.mean(eigenvalues);
        return Math.max(
                1, (int) Arrays.stream(eigenvalues).filter(each -> each > mean).count());
    }

    /** By factor and tenor, their correlation. Rotated factors are ordered by their variance too. */
    public double[][] loadings(int factors, boolean rotate) {
        if (factors < 1 || factors > loadings.length) {
            throw new InputException("the number of factors must be from 1 to that of the tenors, " + loadings.length
                    + ", not " + factors);
        }
        double[][] kept =
                Arrays.stream(loadings).limit(factors).map(double[]::clone).toArray(double[][]::new);
        return rotate ? Varimax.rotate(kept) : kept;
    }
}
