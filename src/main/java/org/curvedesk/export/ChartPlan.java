package org.curvedesk.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.XAxis;

/**
 * A figure in the terms of Office's charts: areas, bars, lines and scatters on cells.
 *
 * <p>Office has no bands, so their edges are stacked as areas, of which every other is invisible; a floating bar stands
 * on an invisible one. Areas and bars need evenly spaced categories or dates, so over other numbers they get a grid.
 */
final class ChartPlan {
    /** Office's most in one chart. */
    private static final int MOST_SERIES = 255;

    private static final int GRID_STEPS = 200;

    /** In the order in which Office draws and lists them. */
    enum Form {
        AREA,
        BAR,
        LINE,
        SCATTER
    }

    /** One of the chart's series. An invisible one only lifts the next. */
    record Trace(Form form, Series series, boolean visible, ChartCells.Run name, ChartCells.Run x, ChartCells.Run y) {}

    final Figure figure;
    final ChartCells cells;
    /** The x of each category. */
    final double[] places;

    private final List<Trace> traces = new ArrayList<>();
    /** Whether the categories are the table's rows. */
    private final boolean direct;

    private final ChartCells.Run across;

    /** Whether Office has such a chart. It has no heat map, and no dates before 1900. */
    static boolean suits(Figure figure) {
        return figure.series().stream().anyMatch(series -> series.size() > 0)
                && figure.series().stream().noneMatch(series -> series.mark() == Series.Mark.HEAT)
                && figure.series().stream()
                                .mapToInt(series ->
                                        series.mark().isBand() ? 2 : series.mark() == Series.Mark.STACKED ? 3 : 1)
                                .sum()
                        <= MOST_SERIES
                && !(figure.xAxis().isDate() && Charts.extent(figure).from() < ExcelBook.FIRST_DATE.toEpochDay());
    }

    /** The figure's table is to have its headings at this row and column of the sheet. */
    ChartPlan(Figure figure, String sheet, int top, int left) {
        this.figure = figure;
        cells = new ChartCells(figure.table(), sheet, top, left);
        double[] xs = figure.series().stream()
                .flatMapToDouble(series -> Arrays.stream(xs(series)))
                .distinct()
                .sorted()
                .toArray();
        boolean labelled = figure.xAxis().isDate() || !figure.xAxis().names().isEmpty();
        boolean filled = has(Series.Mark::isBars) || has(Series.Mark::isBand);
        places = labelled || !filled ? xs : grid(xs);
        direct = Arrays.equals(places, xs);
        // A category's label is its number in full.
        double[] shown = labelled || !filled ? places : rounded(places);
        across = Arrays.equals(shown, xs)
                ? cells.column(0)
                : cells.add("Chart: " + figure.xAxis().label(), shown);
        if (figure.xAxis().kind() == XAxis.Kind.SCATTER) {
            addPoints();
        } else {
            addBands();
            addBars();
            addLines(labelled || filled ? Form.LINE : Form.SCATTER);
        }
    }

    List<Trace> traces() {
        return traces;
    }

    boolean has(Predicate<Series.Mark> test) {
        return figure.series().stream().map(Series::mark).anyMatch(test);
    }

    /** Whether some line lacks places within its own span, so that an empty cell is no gap. */
    boolean interleaved() {
        return !direct
                ? has(Series.Mark.JOINED_POINTS::equals)
                : figure.series().stream()
                        .filter(series -> series.size() > 0
                                && isLine(series)
                                && !series.mark().isScattered())
                        .anyMatch(series -> Arrays.binarySearch(places, series.x(series.size() - 1))
                                        - Arrays.binarySearch(places, series.x(0))
                                >= series.size());
    }

    /** The smallest of 1, 2, 5, 10 and so on that is no less. */
    static double round(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    /** The bars' own places if they are evenly spaced, and otherwise round steps. */
    private double[] grid(double[] xs) {
        double[] bars = figure.series().stream()
                .filter(series -> series.mark().isBars())
                .flatMapToDouble(series -> Arrays.stream(xs(series)))
                .distinct()
                .sorted()
                .toArray();
        boolean whole = Arrays.stream(xs).allMatch(x -> x == Math.rint(x));
        if (xs.length == 1 || (even(xs) && (whole || bars.length > 0))) {
            return xs;
        }
        if (bars.length > 1 && even(bars) && has(Series.Mark.HISTOGRAM::equals)) {
            return bars;
        }
        double range = xs[xs.length - 1] - xs[0];
        double step = whole && range <= 5 * GRID_STEPS
                ? 1
                : figure.xAxis().kind() == XAxis.Kind.MATURITY ? 1 / 12.0 : round(range / GRID_STEPS / 2);
        long first =
                figure.xAxis().kind() == XAxis.Kind.MATURITY && bars.length == 0 ? 0 : (long) Math.floor(xs[0] / step);
        return LongStream.rangeClosed(first, Math.round(xs[xs.length - 1] / step))
                .mapToDouble(k -> Precision.round(k * step, 9))
                .toArray();
    }

    /** To two digits of their step. */
    private static double[] rounded(double[] places) {
        int decimals = places.length < 2 ? 2 : Math.max(0, 1 - (int) Math.floor(Math.log10(places[1] - places[0])));
        return Arrays.stream(places).map(x -> Precision.round(x, decimals)).toArray();
    }

    private static boolean even(double[] xs) {
        return IntStream.range(2, xs.length).allMatch(i -> Math.abs((xs[i] - xs[i - 1]) / (xs[1] - xs[0]) - 1) < 1e-6);
    }

    private void addPoints() {
        int row = 0;
        for (Series series : figure.series()) {
            if (series.size() > 0) {
                traces.add(new Trace(
                        Form.SCATTER,
                        series,
                        true,
                        new ChartCells.Run(0, row, 1),
                        new ChartCells.Run(2, row, series.size()),
                        new ChartCells.Run(3, row, series.size())));
            }
            row += series.size();
        }
    }

    /** Each layer is an edge less the one before it: a formula, where the table has both. */
    private void addBands() {
        double[] below = new double[places.length];
        for (Series band : those(Series.Mark::isBand)) {
            int before =
                    traces.isEmpty() ? -1 : column(traces.get(traces.size() - 1).series()) + 1;
            double[] low = sampled(band, band::y);
            double[] high = sampled(band, band::top);
            close(low, high);
            int own = column(band);
            add(
                    Form.AREA,
                    band,
                    false,
                    cells.add(
                            "Chart: step to " + band.label(),
                            MathArrays.ebeSubtract(low, below),
                            row -> difference(own, before, row)));
            add(
                    Form.AREA,
                    band,
                    true,
                    cells.add(band.label(), MathArrays.ebeSubtract(high, low), row -> difference(own + 1, own, row)));
            below = high;
        }
    }

    /** Where a band has no values it has no width, and stays level. */
    private static void close(double[] low, double[] high) {
        double level = IntStream.range(0, low.length)
                .mapToDouble(i -> (low[i] + high[i]) / 2)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        for (int i = 0; i < low.length; i++) {
            if (Double.isFinite(low[i] + high[i])) {
                level = (low[i] + high[i]) / 2;
            } else {
                low[i] = level;
                high[i] = level;
            }
        }
    }

    private String difference(int column, int less, int row) {
        if (!direct || !Double.isFinite(cells.number(column, row) + (less < 0 ? 0 : cells.number(less, row)))) {
            return "";
        }
        return cells.address(column, row) + (less < 0 ? "+0" : "-" + cells.address(less, row));
    }

    private void addBars() {
        double[] above = new double[places.length];
        double[] below = new double[places.length];
        for (Series bars : those(Series.Mark::isBars)) {
            if (has(Series.Mark.STACKED::equals)) {
                stack(bars, above, below);
            } else {
                add(Form.BAR, bars, true, values(bars));
            }
        }
    }

    /** Office stacks up and down from zero. A bar that floats gets a lift, and one that spans zero is two. */
    private void stack(Series bars, double[] above, double[] below) {
        double[] ends = sampled(bars, bars::top);
        double[] starts = bars.mark() == Series.Mark.STACKED ? sampled(bars, bars::y) : new double[places.length];
        double[] lift = new double[places.length];
        double[] height = new double[places.length];
        double[] under = new double[places.length];
        boolean plain = direct;
        for (int i = 0; i < places.length; i++) {
            double low = Math.min(starts[i], ends[i]);
            double high = Math.max(starts[i], ends[i]);
            if (high > low) {
                double gap = low >= 0 ? low - above[i] : high <= 0 ? high - below[i] : 0;
                lift[i] = Math.abs(gap) > 1e-9 * (Math.abs(low) + Math.abs(high)) ? gap : 0;
                height[i] = high > 0 ? high - Math.max(0, low) : low - high;
                under[i] = high > 0 ? Math.min(0, low) : 0;
                above[i] = Math.max(above[i], high);
                below[i] = Math.min(below[i], low);
                plain &= height[i] == ends[i] - starts[i];
            }
        }
        if (Arrays.stream(lift).anyMatch(each -> each != 0)) {
            add(Form.BAR, bars, false, cells.add("Chart: step to " + bars.label(), lift));
        }
        add(Form.BAR, bars, true, plain ? cells.column(column(bars)) : cells.add(bars.label(), height));
        if (Arrays.stream(under).anyMatch(each -> each != 0)) {
            add(Form.BAR, bars, true, cells.add(bars.label(), under));
        }
    }

    private void addLines(Form form) {
        for (Series line : figure.series()) {
            if (!isLine(line) || line.size() == 0) {
                continue;
            }
            if (form == Form.SCATTER && Arrays.stream(xs(line)).distinct().count() < line.size()) {
                // The table has one row for each x, and this has several values at one.
                ChartCells.Run x = cells.add("Chart: " + figure.xAxis().label(), xs(line));
                ChartCells.Run y = cells.add(
                        line.label(),
                        IntStream.range(0, line.size()).mapToDouble(line::y).toArray());
                traces.add(new Trace(form, line, true, y.heading(), x, y));
            } else {
                add(form, line, true, values(line));
            }
        }
    }

    private void add(Form form, Series series, boolean visible, ChartCells.Run y) {
        traces.add(new Trace(form, series, visible, y.heading(), across, y));
    }

    private ChartCells.Run values(Series series) {
        return direct ? cells.column(column(series)) : cells.add(series.label(), sampled(series, series::y));
    }

    /** At each place: lines and bands by straight lines, a histogram by its bin, points and bars at the nearest place. */
    private double[] sampled(Series series, IntToDoubleFunction value) {
        double[] xs = xs(series);
        double[] sampled = new double[places.length];
        Arrays.fill(sampled, Double.NaN);
        boolean binned = series.mark() == Series.Mark.HISTOGRAM && xs.length > 1;
        if (!binned && (series.mark().hasShapes() || series.mark().isBars())) {
            IntStream.range(0, xs.length).forEach(i -> sampled[nearest(places, xs[i])] = value.applyAsDouble(i));
            return sampled;
        }
        for (int k = 0; k < places.length; k++) {
            int near = nearest(xs, places[k]);
            int other = near + (places[k] > xs[near] ? 1 : -1);
            if (Math.abs(xs[near] - places[k]) <= (binned ? (xs[1] - xs[0]) / 2 : 0) + 1e-8) {
                sampled[k] = value.applyAsDouble(near);
            } else if (!binned && other >= 0 && other < xs.length) {
                double share = (places[k] - xs[near]) / (xs[other] - xs[near]);
                sampled[k] = (1 - share) * value.applyAsDouble(near) + share * value.applyAsDouble(other);
            }
        }
        return sampled;
    }

    private static int nearest(double[] xs, double x) {
        int found = Arrays.binarySearch(xs, x);
        int after = found >= 0 ? found : Math.min(-found - 1, xs.length - 1);
        return after > 0 && x - xs[after - 1] < xs[after] - x ? after - 1 : after;
    }

    /** Its first column in the table, where a band has two. */
    private int column(Series series) {
        return 1
                + figure.series().subList(0, figure.series().indexOf(series)).stream()
                        .mapToInt(each -> each.mark().isBand() ? 2 : 1)
                        .sum();
    }

    private List<Series> those(Predicate<Series.Mark> test) {
        return figure.series().stream()
                .filter(series -> series.size() > 0 && test.test(series.mark()))
                .toList();
    }

    private static boolean isLine(Series series) {
        return !series.mark().isBand() && !series.mark().isBars();
    }

    private static double[] xs(Series series) {
        return IntStream.range(0, series.size()).mapToDouble(series::x).toArray();
    }
}
