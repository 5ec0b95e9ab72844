package org.curvedesk.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.curvedesk.numerics.Span;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Puts series on a JFreeChart plot, one dataset and renderer each, bands beneath the rest. */
final class SeriesLayer {
    /** Longer lines are thinned to each stretch's lowest and highest point, which looks the same. */
    private static final int STRETCHES = 900;

    private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);
    private static final Shape SWATCH = new Rectangle2D.Double(-4.5, -4.5, 9, 9);

    private SeriesLayer() {}

    static void addAll(XYPlot plot, Figure figure, ChartTheme theme, Span xs) {
        List<Series> bars = figure.series().stream()
                .filter(series -> series.mark() == Series.Mark.BARS)
                .toList();
        List<Series> ordered = figure.series().stream()
                .sorted(Comparator.comparing(series -> !series.mark().isBand()))
                .toList();
        for (int index = 0; index < ordered.size(); index++) {
            Series series = ordered.get(index);
            AbstractXYItemRenderer renderer;
            if (series.mark().isBars()) {
                plot.setDataset(index, bars(series, bars.indexOf(series), bars.size()));
                XYBarRenderer flat = new XYBarRenderer();
                flat.setShadowVisible(false);
                flat.setUseYInterval(series.mark() == Series.Mark.STACKED);
                flat.setBarPainter(new StandardXYBarPainter());
                renderer = flat;
            } else {
                plot.setDataset(index, points(series, xs, Charts.scale(figure.xAxis())));
                renderer = lines(series.mark());
            }
            Color colour = shade(theme.colour(series.subject().ink()), series.mark());
            renderer.setSeriesPaint(0, colour);
            renderer.setSeriesFillPaint(0, colour);
            renderer.setSeriesStroke(0, stroke(series.mark()));
            renderer.setSeriesShape(0, shape(series.mark()));
            renderer.setDefaultCreateEntities(false);
            plot.setRenderer(index, renderer);
        }
    }

    static LegendItem legendItem(String label, Series.Mark mark, Color colour) {
        return switch (mark) {
            case POINTS, SPECKS, RINGS, DIAMONDS -> new LegendItem(label, null, null, null, shape(mark), colour);
            case BARS, STACKED, HISTOGRAM, BAND, INNER_BAND ->
                new LegendItem(
                        label,
                        null,
                        null,
                        null,
                        SWATCH,
                        mark == Series.Mark.INNER_BAND ? withAlpha(colour, 120) : shade(colour, mark));
            default -> new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke(mark), colour);
        };
    }

    private static XYLineAndShapeRenderer lines(Series.Mark mark) {
        if (mark.isBand()) {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setAlpha(1);
            return band;
        }
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(!mark.isScattered(), mark.hasShapes());
        lines.setDrawOutlines(false);
        lines.setDrawSeriesLineAsPath(true); // or dense dashes look solid
        return lines;
    }

    private static Shape shape(Series.Mark mark) {
        return switch (mark) {
            case SPECKS -> new Ellipse2D.Double(-1.8, -1.8, 3.6, 3.6);
            case RINGS -> new BasicStroke(1).createStrokedShape(DOT);
            case DIAMONDS -> ShapeUtils.createDiamond(7.5f);
            default -> DOT;
        };
    }

    private static Color shade(Color colour, Series.Mark mark) {
        return switch (mark) {
            case BAND, INNER_BAND -> withAlpha(colour, 42);
            case HISTOGRAM, SPECKS -> withAlpha(colour, 120);
            default -> colour;
        };
    }

    private static Color withAlpha(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    private static Stroke stroke(Series.Mark mark) {
        return switch (mark) {
            case DASHED ->
                new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0);
            case DOTTED ->
                new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {1.5f, 2.5f}, 0);
            case THIN -> new BasicStroke(1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            case BOLD -> new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            default -> new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        };
    }

    /** Bars of several series stand side by side within 0.8 of a unit; histograms overlap. */
    private static XYIntervalSeriesCollection bars(Series series, int place, int count) {
        XYIntervalSeries bars = new XYIntervalSeries(series.label());
        boolean histogram = series.mark() == Series.Mark.HISTOGRAM;
        double width = histogram ? series.x(1) - series.x(0) : 0.8 / Math.max(1, count);
        for (int i = 0; i < series.size(); i++) {
            double left = series.x(i) + (series.mark() == Series.Mark.BARS ? place * width - 0.4 : -width / 2);
            bars.add(series.x(i), left, left + 0.92 * width, series.y(i), series.y(i), series.top(i));
        }
        XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
        dataset.addSeries(bars);
        return dataset;
    }

    private static YIntervalSeriesCollection points(Series series, Span xs, double scale) {
        YIntervalSeries points = new YIntervalSeries(series.label(), false, true);
        if (series.size() > 0) {
            int first = Math.max(0, series.nearest(xs.from()) - 1);
            int end = Math.min(series.size(), series.nearest(xs.to()) + 2);
            int stretch =
                    series.mark().hasShapes() || series.mark().isBand() ? 1 : Math.max(1, (end - first) / STRETCHES);
            for (int from = first; from < end; from += stretch) {
                for (int i : extremes(series, from, Math.min(end, from + stretch))) {
                    points.add(series.x(i) * scale, series.y(i), series.y(i), series.top(i));
                }
            }
        }
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(points);
        return dataset;
    }

    /** The lowest and highest point of a stretch, in order; a gap only if all of it is one. */
    private static int[] extremes(Series series, int from, int to) {
        int lowest = from;
        int highest = from;
        for (int i = from + 1; i < to; i++) {
            lowest = Double.isNaN(series.y(lowest)) || series.y(i) < series.y(lowest) ? i : lowest;
            highest = Double.isNaN(series.y(highest)) || series.y(i) > series.y(highest) ? i : highest;
        }
        return lowest == highest
                ? new int[] {lowest}
                : new int[] {Math.min(lowest, highest), Math.max(lowest, highest)};
    }
}
