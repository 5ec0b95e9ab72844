package org.curvedesk.model.dns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.numerics.LeastSquares;
import org.curvedesk.numerics.Simplex;

/**
 * Fits one date's curve. For given decays the betas are a regression, so only the decays are searched: on a grid, then
 * from its best few points. Each hump stays within the date's tenors, and the second at least twice as far out.
 */
final class CrossSection {
    /** The least ratio of the first decay to the second. */
    static final double APART = 2;

    private static final int GRID = 24;
    private static final int REFINED = 3;
    /** Among equal fits, as of a flat curve, the usual decays win. It is worth a thousandth of a basis point. */
    private static final double TIE_BREAK = 1e-14;

    private static final double[] USUAL = {Math.log(NelsonSiegel.USUAL_DECAY), Math.log(NelsonSiegel.USUAL_DECAY / 4)};

    private final double[] years;
    private final double[] yields;
    private final double[] fixed;
    private final int[] free;
    private final double least;
    private final double most;

    /** {@code fixed} has the logarithm of each decay, or NaN where it is to be fitted. */
    CrossSection(double[] years, double[] yields, double[] fixed) {
        this.years = years;
        this.yields = yields;
        this.fixed = fixed;
        free = IntStream.range(0, fixed.length)
                .filter(i -> Double.isNaN(fixed[i]))
                .toArray();
        least = Math.log(NelsonSiegel.HUMP / years[years.length - 1]);
        most = Math.log(NelsonSiegel.HUMP / years[0]);
    }

    /** The loadings by factor and maturity: level, slope, and a curvature for each decay. */
    static double[][] loadings(double[] years, double[] logDecays) {
        double[][] loadings = new double[2 + logDecays.length][years.length];
        Arrays.fill(loadings[0], 1);
        for (int i = 0; i < logDecays.length; i++) {
            double decay = Math.exp(logDecays[i]);
            for (int k = 0; k < years.length; k++) {
                double slope = NelsonSiegel.slope(decay, years[k]);
                loadings[1][k] = i == 0 ? slope : loadings[1][k];
                loadings[2 + i][k] = slope * (1 + decay * years[k]) - 1; // e^(−λτ) = 1 − λτ·slope
            }
        }
        return loadings;
    }

    /** The betas, then the logarithm of each decay. */
    double[] fit() {
        double[] decays = free.length == 0 ? fixed : decays(search());
        return DoubleStream.concat(
                        Arrays.stream(new LeastSquares(loadings(years, decays), yields).coefficients()),
                        Arrays.stream(decays))
                .toArray();
    }

    private double[] search() {
        double step = (most - least) / (GRID - 1);
        int rows = free.length == 2 ? GRID : 1;
        double[][] costs = new double[rows][GRID];
        BiFunction<Integer, Integer, double[]> point =
                (row, column) -> Arrays.copyOf(new double[] {least + column * step, least + row * step}, free.length);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < GRID; column++) {
                costs[row][column] = column < row ? Double.POSITIVE_INFINITY : cost(point.apply(row, column));
            }
        }
        return IntStream.range(0, rows * GRID)
                .filter(cell -> isDip(costs, cell / GRID, cell % GRID))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> costs[cell / GRID][cell % GRID]))
                .limit(REFINED)
                .map(cell -> Simplex.minimise(this::cost, point.apply(cell / GRID, cell % GRID), step / 2, 1e-18, 200))
                .min(Comparator.comparingDouble(this::cost))
                .orElseThrow();
    }

    private static boolean isDip(double[][] costs, int row, int column) {
        double own = costs[row][column];
        return Double.isFinite(own)
                && (column == 0 || own <= costs[row][column - 1])
                && (column == GRID - 1 || own <= costs[row][column + 1])
                && (row == 0 || own <= costs[row - 1][column])
                && (row == costs.length - 1 || own <= costs[row + 1][column]);
    }

    /** The squared errors, and a little for straying from the limits or the usual decays. */
    private double cost(double[] point) {
        double[] decays = decays(point);
        double squares = new LeastSquares(loadings(years, decays), yields).squares();
        double outside = 0;
        double unusual = 0;
        for (int i = 0; i < free.length; i++) {
            outside += Math.pow(point[i] - decays[free[i]], 2);
            unusual += Math.pow(decays[free[i]] - USUAL[free[i]], 2);
        }
        return (squares + TIE_BREAK * unusual) * (1 + outside);
    }

    /** All decays, with the free ones held within their limits. */
    private double[] decays(double[] point) {
        double[] decays = fixed.clone();
        double gap = decays.length == 2 ? Math.log(APART) : 0;
        for (int i = 0; i < free.length; i++) {
            boolean first = free[i] == 0;
            double low = first ? (decays.length == 2 && free.length == 1 ? fixed[1] : least) + gap : least;
            double high = first ? most : decays[0] - gap;
            decays[free[i]] = first ? Math.max(low, Math.min(high, point[i])) : Math.min(high, Math.max(low, point[i]));
        }
        return decays;
    }
}
