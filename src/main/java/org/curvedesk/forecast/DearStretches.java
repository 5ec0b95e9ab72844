package org.curvedesk.forecast;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;

/**
 * The stretches of a history whose replay may be a strategy's dearest. A strategy's cost is nearly a weighted sum of the
 * rises by month and tenor, so these are the stretches with the largest such sum, for several kinds of weights.
 */
final class DearStretches {
    /** Bills, notes and bonds, in years. */
    private static final double[] MATURITIES = {0.25, 2, 10};
    /** Shares of those three. */
    private static final double[][] MIXES = {{1 / 3.0, 1 / 3.0, 1 / 3.0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    /** A month's weight is the share of the horizon that is left, to these powers: long debt keeps an early rate longest. */
    private static final double[] POWERS = {0, 0.5, 1};

    private final List<YearMonth> months;
    private final int horizon;
    /** By start, months later less one, and maturity; a start's rows end where no tenor of it is quoted any more. */
    private final double[][][] rises;

    private DearStretches(YieldPanel monthly, int horizon) {
        this.horizon = horizon;
        months = monthly.dates().stream().map(YearMonth::from).toList();
        rises = IntStream.range(0, monthly.size())
                .mapToObj(start -> risesFrom(monthly, start))
                .toArray(double[][][]::new);
    }

    /** At most a dozen, none longer than the horizon in months; the first is that of the curve as a whole. */
    static List<Stress.Replay> of(YieldPanel history, int horizon) {
        DearStretches search = new DearStretches(history.sampled(Frequency.MONTHLY), horizon);
        return Arrays.stream(MIXES)
                .flatMap(mix -> Arrays.stream(POWERS).boxed().flatMap(power -> search.best(mix, power).stream()))
                .distinct()
                .toList();
    }

    /** A month without a curve keeps the last one, as in a replay. */
    private double[][] risesFrom(YieldPanel monthly, int start) {
        List<double[]> rows = new ArrayList<>();
        double[] years = Tenor.inYears(monthly.tenors());
        double[] first = monthly.row(start);
        for (int date = start + 1; date < monthly.size(); date++) {
            long later = months.get(start).until(months.get(date), ChronoUnit.MONTHS);
            double[] rise = new double[MATURITIES.length];
            for (int i = 0; i < rise.length; i++) {
                rise[i] = rise(monthly, date, first, years, MATURITIES[i]);
            }
            if (later > horizon || Double.isNaN(rise[0])) {
                break;
            }
            while (rows.size() < later - 1) {
                rows.add(rows.isEmpty() ? new double[rise.length] : rows.get(rows.size() - 1));
            }
            rows.add(rise);
        }
        return rows.toArray(double[][]::new);
    }

    /** That of the nearest tenor that is quoted on both dates; NaN if none is. */
    private static double rise(YieldPanel monthly, int date, double[] first, double[] years, double maturity) {
        double rise = Double.NaN;
        double distance = Double.POSITIVE_INFINITY;
        for (int k = 0; k < years.length; k++) {
            double change = monthly.get(date, k) - first[k];
            if (!Double.isNaN(change) && Math.abs(years[k] - maturity) < distance) {
                distance = Math.abs(years[k] - maturity);
                rise = change;
            }
        }
        return rise;
    }

    private Optional<Stress.Replay> best(double[] mix, double power) {
        double[] weights = IntStream.range(0, horizon)
                .mapToDouble(month -> Math.pow(1 - month / (double) horizon, power))
                .toArray();
        double total = StatUtils.sum(weights);
        Optional<Stress.Replay> best = Optional.empty();
        double most = Double.NEGATIVE_INFINITY;
        for (int start = 0; start < rises.length; start++) {
            double past = 0;
            double left = total;
            for (int month = 0; month < rises[start].length; month++) {
                double[] row = rises[start][month];
                double rise = mix[0] * row[0] + mix[1] * row[1] + mix[2] * row[2];
                if (past + left * rise > most) {
                    most = past + left * rise;
                    best = Optional.of(new Stress.Replay(
                            months.get(start), months.get(start).plusMonths(month + 1L)));
                }
                past += weights[month] * rise;
                left -= weights[month];
            }
        }
        return best;
    }
}
