package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The Rauch-Tung-Striebel smoother, on the record of a {@link KalmanFilter}. */
final class Smoother {
    private static final int[][] AT = {{3, 4, 5}, {4, 6, 7}, {5, 7, 8}};

    private Smoother() {}

    static List<double[]> smooth(AfnsParameters parameters, int factors, double[] record, double[] steps) {
        double[][] smoothed = new double[steps.length][];
        Arrays.setAll(
                smoothed,
                date -> Arrays.copyOfRange(record, KalmanFilter.RECORD * date, KalmanFilter.RECORD * date + factors));
        for (int date = steps.length - 2; date >= 0; date--) {
            RealMatrix withNext = MatrixUtils.createRealMatrix(factors, factors);
            RealMatrix predicted = MatrixUtils.createRealMatrix(factors, factors);
            RealVector surprise = new ArrayRealVector(factors);
            double step = steps[date + 1];
            for (int i = 0; i < factors; i++) {
                Factor factor = parameters.factors().get(i);
                surprise.setEntry(i, smoothed[date + 1][i] - factor.mean(smoothed[date][i], step));
                for (int j = 0; j < factors; j++) {
                    withNext.setEntry(
                            i,
                            j,
                            record[KalmanFilter.RECORD * date + AT[i][j]]
                                    * parameters.factors().get(j).persistence(step));
                    predicted.setEntry(
                            i,
                            j,
                            factor.persistence(step) * withNext.getEntry(i, j) + (i == j ? factor.variance(step) : 0));
                }
            }
            smoothed[date] = withNext.operate(new SingularValueDecomposition(predicted)
                            .getSolver()
                            .solve(surprise))
                    .add(new ArrayRealVector(smoothed[date]))
                    .toArray();
        }
        return List.of(smoothed);
    }
}
