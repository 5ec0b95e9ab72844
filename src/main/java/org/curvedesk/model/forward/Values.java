package org.curvedesk.model.forward;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Parameters by name. */
record Values(Map<String, Double> byName) {
    double get(String name) {
        return requireNonNull(byName.get(name), name);
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    /** name1, name2 and so on. */
    double[] numbered(String name, int count) {
        return IntStream.rangeClosed(1, count).mapToDouble(i -> get(name + i)).toArray();
    }

    /** These values, overruled by others. */
    Values with(Map<String, Double> others) {
        Map<String, Double> all = new HashMap<>(byName);
        all.putAll(others);
        return new Values(all);
    }

    /** From the volatilities and correlations; rho32 is partial, given the first factor, so that any three will do. */
    RealMatrix covariance(int n) {
        double second = get("rho21");
        double third = n > 2 ? get("rho31") : 0;
        double partial = n > 2 ? get("rho32") : 0;
        RealMatrix root = MatrixUtils.createRealDiagonalMatrix(numbered("vol", n))
                .multiply(MatrixUtils.createRealMatrix(new double[][] {
                            {1, 0, 0},
                            {second, rest(second), 0},
                            {third, rest(third) * partial, rest(third) * rest(partial)}
                        })
                        .getSubMatrix(0, n - 1, 0, n - 1));
        return root.multiply(root.transpose());
    }

    /** The inverse of {@link #covariance}. */
    static Map<String, Double> of(RealMatrix covariance) {
        int n = covariance.getRowDimension();
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, n).forEach(i -> values.put("vol" + (i + 1), Math.sqrt(covariance.getEntry(i, i))));
        ToDoubleBiFunction<Integer, Integer> rho =
                (i, j) -> covariance.getEntry(i, j) / Math.sqrt(covariance.getEntry(i, i) * covariance.getEntry(j, j));
        double second = rho.applyAsDouble(1, 0);
        values.put("rho21", second);
        if (n > 2) {
            double third = rho.applyAsDouble(2, 0);
            values.put("rho31", third);
            values.put("rho32", (rho.applyAsDouble(2, 1) - second * third) / (rest(second) * rest(third)));
        }
        return values;
    }

    /** [K₀ K₁]. */
    RealMatrix mean(int n) {
        List<Unknown> names = Unknown.ofMean(n);
        RealMatrix mean = MatrixUtils.createRealMatrix(n, n + 1);
        for (int i = 0; i < names.size(); i++) {
            mean.setEntry(i / (n + 1), i % (n + 1), get(names.get(i).name()));
        }
        return mean;
    }

    /** The inverse of {@link #mean}. */
    static Map<String, Double> ofMean(RealMatrix mean) {
        int m = mean.getColumnDimension();
        List<Unknown> names = Unknown.ofMean(m - 1);
        return IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(i -> names.get(i).name(), i -> mean.getEntry(i / m, i % m)));
    }

    private static double rest(double correlation) {
        return Math.sqrt(1 - correlation * correlation);
    }
}
