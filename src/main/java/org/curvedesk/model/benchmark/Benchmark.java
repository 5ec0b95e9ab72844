package org.curvedesk.model.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurveShape;
import org.curvedesk.model.FactorDynamics;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.LeastSquares;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Autoregression;

/** The simple rivals of Diebold and Li (2006): each is a linear rule for the next date's yields, with correlated shocks. */
public enum Benchmark implements TermStructureModel {
    RANDOM_WALK,
    /** A random walk whose past changes count half as much for each year of age. */
    RECENT_WALK,
    /** Each yield's change is regressed on its distance from the shortest. */
    SLOPE,
    AR,
    VAR,
    /** An AR(1) for each of three principal components. */
    PCA_AR;

    private static final int MOST_TENORS = 60;
    private static final int COMPONENTS = 3;
    private static final int SPARE_DATES = 10;

    @Override
    public Set<Refinement> refinements() {
        return this == RECENT_WALK ? Set.of() : Set.of(Refinement.BOOTSTRAP, Refinement.UNGUARDED);
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        if (panel.tenors().size() > MOST_TENORS) {
            throw new InputException("a benchmark takes at most " + MOST_TENORS + " tenors, and the data have "
                    + panel.tenors().size() + "; choose fewer");
        }
        CurveShape shape = new CurveShape(panel.tenors());
        double[][] yields = IntStream.range(0, panel.size())
                .mapToObj(date -> shape.observed(panel, date))
                .toArray(double[][]::new);
        return new BenchmarkFit(
                panel,
                shape,
                new FactorDynamics(
                        panel,
                        yields,
                        date -> true,
                        this::regress,
                        this == RECENT_WALK ? Set.of() : settings.refinements()));
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        return estimate ? fit(panel, settings, progress) : ((BenchmarkFit) earlier).on(panel);
    }

    private Autoregression regress(List<double[]> before, List<double[]> after, double years) {
        int size = before.get(0).length;
        if (this == VAR && before.size() < size + SPARE_DATES) {
            throw new InputException(
                    Words.format("a VAR of %d tenors needs at least %d dates in a row", size, size + SPARE_DATES + 1));
        }
        return switch (this) {
            case RANDOM_WALK, RECENT_WALK ->
                new Autoregression(
                        new ArrayRealVector(size),
                        MatrixUtils.createRealIdentityMatrix(size),
                        before,
                        after,
                        this == RECENT_WALK ? Math.pow(0.5, years) : 1);
            case AR, VAR -> new Autoregression(before, after, this == VAR);
            case SLOPE -> onSlope(before, after);
            case PCA_AR -> onComponents(before, after);
        };
    }

    private static Autoregression onSlope(List<double[]> before, List<double[]> after) {
        int size = before.get(0).length;
        RealVector constant = new ArrayRealVector(size);
        RealMatrix slopes = MatrixUtils.createRealIdentityMatrix(size);
        for (int k : IntStream.range(0, size).toArray()) {
            double[][] columns = {
                before.stream().mapToDouble(row -> 1).toArray(),
                before.stream().mapToDouble(row -> row[k] - row[0]).toArray()
            };
            double[] found = new LeastSquares(
                            columns,
                            IntStream.range(0, before.size())
                                    .mapToDouble(t -> after.get(t)[k] - before.get(t)[k])
                                    .toArray())
                    .coefficients();
            constant.setEntry(k, found[0]);
            slopes.addToEntry(k, k, found[1]);
            slopes.addToEntry(k, 0, -found[1]);
        }
        return new Autoregression(constant, slopes, before, after, 1);
    }

    /** With x = Q′(y − mean) and x → c + Φx, y → mean + Q(c + Φx). */
    private static Autoregression onComponents(List<double[]> before, List<double[]> after) {
        int size = before.get(0).length;
        RealVector mean = new ArrayRealVector(IntStream.range(0, size)
                .mapToDouble(k ->
                        before.stream().mapToDouble(row -> row[k]).average().orElseThrow())
                .toArray());
        Function<List<double[]>, double[][]> centred = rows -> rows.stream()
                .map(row -> new ArrayRealVector(row).subtract(mean).toArray())
                .toArray(double[][]::new);
        RealMatrix data = MatrixUtils.createRealMatrix(centred.apply(before));
        RealMatrix axes = new SingularValueDecomposition(data.transpose().multiply(data))
                .getV()
                .getSubMatrix(0, size - 1, 0, Math.min(size, COMPONENTS) - 1);
        Function<List<double[]>, List<double[]>> scores = centred.andThen(
                rows -> Arrays.stream(rows).map(axes::preMultiply).toList());
        Autoregression.Move move = new Autoregression(scores.apply(before), scores.apply(after), false).over(1);
        RealMatrix slopes = axes.multiply(move.slopes()).multiply(axes.transpose());
        return new Autoregression(
                mean.add(axes.operate(move.constant())).subtract(slopes.operate(mean)), slopes, before, after, 1);
    }
}
