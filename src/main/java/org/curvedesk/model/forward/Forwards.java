package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;

/**
 * A panel as one-month forward rates: for each tenor, that of the month halfway from the tenor before it, on a natural
 * cubic spline through maturity × yield. The map from yields is linear and one to one.
 */
final class Forwards {
    private static final int MOST_TENORS = 20;
    private static final double MOST_EMPTY = 0.25;
    private static final double[] USUAL_YEARS = {
        1 / 12.0, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 50
    };

    final YieldPanel panel;
    final List<Tenor> tenors;
    /** The months ahead at which each forward starts. */
    final int[] months;
    /** By date and tenor. */
    final double[][] rates;
    /** ln|∂forwards/∂yields|. */
    final double logJacobian;
    /** The usual years from one date to the next. */
    final double step;

    private final double[] steps;

    Forwards(YieldPanel panel, List<Tenor> tenors) {
        this.panel = panel;
        this.tenors = tenors;
        double[] knots = DoubleStream.concat(
                        DoubleStream.of(0), tenors.stream().mapToDouble(tenor -> 12 * tenor.years()))
                .toArray();
        months = IntStream.range(0, tenors.size())
                .map(k -> (int) Math.min((knots[k] + knots[k + 1]) / 2 - 1e-9, knots[k + 1] - 1 + 1e-9))
                .toArray();
        RealMatrix map = MatrixUtils.createRealMatrix(months.length, months.length);
        for (int k = 0; k < months.length; k++) {
            double[] unit = new double[knots.length];
            unit[k + 1] = knots[k + 1];
            UnivariateFunction growth = new SplineInterpolator().interpolate(knots, unit);
            map.setColumn(
                    k,
                    Arrays.stream(months)
                            .mapToDouble(month ->
                                    growth.value(Math.min(month + 1, knots[months.length])) - growth.value(month))
                            .toArray());
        }
        logJacobian = Math.log(Math.abs(new LUDecomposition(map).getDeterminant()));
        rates = Arrays.stream(filled()).map(map::operate).toArray(double[][]::new);
        steps = panel.steps();
        double[] sorted = Arrays.stream(steps).sorted().toArray();
        step = sorted[sorted.length / 2];
    }

    /** Tenors at least a month apart and mostly quoted; of very many, the nearest to the usual ones. */
    static List<Tenor> usable(YieldPanel panel, int fewest) {
        List<Tenor> apart = new ArrayList<>();
        for (Tenor tenor : panel.tenors().size() <= MOST_TENORS
                ? panel.tenors()
                : Arrays.stream(USUAL_YEARS).mapToObj(panel::nearestTenor).toList()) {
            if (12
                            * (tenor.years()
                                    - (apart.isEmpty()
                                            ? 0
                                            : apart.get(apart.size() - 1).years()))
                    > 1 - 1e-9) {
                apart.add(tenor);
            }
        }
        if (apart.size() < fewest) {
            throw new InputException(Words.format(
                    "%d factors need at least %d tenors a month or more apart, and the data have %d",
                    fewest - 1, fewest, apart.size()));
        }
        List<Tenor> quoted = apart.stream()
                .filter(tenor -> empty(panel, tenor) <= MOST_EMPTY * panel.size())
                .toList();
        return quoted.size() < fewest ? List.copyOf(apart) : quoted;
    }

    private static long empty(YieldPanel panel, Tenor tenor) {
        return Arrays.stream(panel.column(panel.tenors().indexOf(tenor)))
                .filter(Double::isNaN)
                .count();
    }

    /** An empty cell moves with its neighbours from the last date that had it, or else the first. */
    private double[][] filled() {
        double[] years = Tenor.inYears(panel.tenors());
        double[][] yields = new double[panel.size()][tenors.size()];
        for (int k = 0; k < tenors.size(); k++) {
            int column = panel.tenors().indexOf(tenors.get(k));
            double[] quotes = panel.column(column);
            int known = IntStream.range(0, quotes.length)
                    .filter(date -> !Double.isNaN(quotes[date]))
                    .findFirst()
                    .orElseThrow();
            for (int date = 0; date < quotes.length; date++) {
                if (Double.isNaN(quotes[date])) {
                    double[] changes = MathArrays.ebeSubtract(panel.row(date), panel.row(known));
                    yields[date][k] = Arrays.stream(changes).allMatch(Double::isNaN)
                            ? panel.curve(date).rate(years[column])
                            : quotes[known] + YieldCurve.of(years, changes).rate(years[column]);
                } else {
                    yields[date][k] = quotes[date];
                    known = date;
                }
            }
        }
        return yields;
    }

    int dates() {
        return rates.length;
    }

    /** Whether the date comes one usual step after the one before it. */
    boolean follows(int date) {
        return date > 0 && Math.abs(steps[date] - step) < 1e-9;
    }

    double lowest() {
        return Arrays.stream(rates).flatMapToDouble(Arrays::stream).min().orElseThrow();
    }

    /** The first principal components, as unit rows, signed like Nelson-Siegel's level, slope and curvature. */
    RealMatrix axes(int count) {
        RealMatrix axes = new SingularValueDecomposition(new Covariance(rates).getCovarianceMatrix())
                .getVT()
                .getSubMatrix(0, count - 1, 0, months.length - 1);
        for (int i = 0; i < count; i++) {
            double[] row = axes.getRow(i);
            double ends = row[0] + row[row.length - 1];
            double sign = i == 0
                    ? StatUtils.sum(row)
                    : i == 1 ? row[0] - row[row.length - 1] : 2 * StatUtils.mean(row) - ends;
            axes.setRow(i, MathArrays.scale(sign < 0 ? -1 : 1, row));
        }
        return axes;
    }

    /** What was left out or filled in. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Tenor> unused =
                panel.tenors().stream().filter(tenor -> !tenors.contains(tenor)).toList();
        if (!unused.isEmpty()) {
            warnings.add("Its estimation and likelihood leave out " + Words.list(unused)
                    + " (often empty, or too close to other tenors).");
        }
        long empty = tenors.stream().mapToLong(tenor -> empty(panel, tenor)).sum();
        if (empty > 0) {
            warnings.add("To derive forward rates, it filled " + Words.count(empty, "empty cell")
                    + " from neighbouring tenors.");
        }
        return warnings;
    }
}
