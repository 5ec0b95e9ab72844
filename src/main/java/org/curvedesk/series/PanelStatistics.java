package org.curvedesk.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.YieldPanel;

/** Descriptions of a yield panel that need no model. */
public final class PanelStatistics {
    public static final int WINDOW_MONTHS = 36;
    public static final int COMPONENTS = 3;

    private PanelStatistics() {}

    /** The measures of a curve's shape that Nelson-Siegel factors stand for. Missing tenors are interpolated. */
    public enum Shape {
        LEVEL("10Y"),
        SLOPE("10Y − 3M"),
        CURVATURE("2 × 2Y − 3M − 10Y");

        private final String formula;

        Shape(String formula) {
            this.formula = formula;
        }

        public String formula() {
            return formula;
        }

        public double[] history(YieldPanel panel) {
            return IntStream.range(0, panel.size())
                    .mapToObj(panel::curve)
                    .mapToDouble(curve -> switch (this) {
                        case LEVEL -> curve.rate(10);
                        case SLOPE -> curve.rate(10) - curve.rate(0.25);
                        case CURVATURE -> 2 * curve.rate(2) - curve.rate(0.25) - curve.rate(10);
                    })
                    .toArray();
        }
    }

    /** The standard deviation a year of a tenor's changes into the dates {@code from} (included) to {@code to}. */
    public static double volatility(double[] yields, double[] steps, int from, int to) {
        int[] dates = IntStream.range(Math.max(1, from), to)
                .filter(date -> !Double.isNaN(yields[date] - yields[date - 1]))
                .toArray();
        double meanStep =
                Arrays.stream(dates).mapToDouble(date -> steps[date]).average().orElse(Double.NaN);
        return new Statistics(Arrays.stream(dates)
                                .mapToDouble(date -> yields[date] - yields[date - 1])
                                .toArray())
                        .sd()
                / Math.sqrt(meanStep);
    }

    /** The months of changes behind a realised volatility: enough for a dozen or more of them. */
    public static int realisedMonths(YieldPanel panel) {
        return panel.frequency() == Frequency.MONTHLY ? 12 : 3;
    }

    /** On each date, the volatility of the {@link #realisedMonths} before it; NaN until they have passed. */
    public static double[] realisedVolatility(YieldPanel panel, int tenor) {
        double[] yields = panel.column(tenor);
        double[] steps = panel.steps();
        int months = realisedMonths(panel);
        return IntStream.range(0, panel.size())
                .mapToDouble(date -> {
                    LocalDate start = panel.dates().get(date).minusMonths(months);
                    return start.plusDays(4).isBefore(panel.firstDate())
                            ? Double.NaN
                            : volatility(yields, steps, panel.nearest(start) + 1, date + 1);
                })
                .toArray();
    }

    /** The shares of the yields' variance in the first principal components, over the tenors that these dates all have. */
    public static double[] componentShares(YieldPanel panel, int from, int to) {
        double[][] centred = IntStream.range(0, panel.tenors().size())
                .mapToObj(k -> IntStream.range(from, to)
                        .mapToDouble(date -> panel.get(date, k))
                        .toArray())
                .filter(column -> Arrays.stream(column).noneMatch(Double::isNaN))
                .map(column -> new ArrayRealVector(column)
                        .mapSubtract(StatUtils.mean(column))
                        .toArray())
                .toArray(double[][]::new);
        double[] variances = centred.length == 0
                ? new double[0]
                : Arrays.stream(new SingularValueDecomposition(MatrixUtils.createRealMatrix(centred))
                                .getSingularValues())
                        .map(value -> value * value)
                        .toArray();
        double total = Arrays.stream(variances).sum();
        return Arrays.stream(Arrays.copyOf(variances, COMPONENTS))
                .map(variance -> variance / total)
                .toArray();
    }
}
