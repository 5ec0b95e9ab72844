package org.curvedesk.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.curvedesk.numerics.Span;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** Draws series as rows of coloured cells: blue below zero, red above. */
final class HeatMap {
    private static final int MOST_COLUMNS = 400;
    private static final int SHADES = 40;

    private HeatMap() {}

    static boolean suits(Figure figure) {
        return !figure.series().isEmpty() && figure.series().get(0).mark() == Series.Mark.HEAT;
    }

    /** Fills the plot, names its rows, and returns the colour scale's legend. */
    static PaintScaleLegend fill(XYPlot plot, Figure figure, ChartTheme theme, Span xs, NumberAxis scaleAxis) {
        List<Series> rows = figure.series();
        Series first = rows.get(0);
        int from = first.nearest(xs.from());
        int to = first.nearest(xs.to()) + 1;
        int stretch = 1 + (to - from - 1) / MOST_COLUMNS;
        double scale = Charts.scale(figure.xAxis());
        double width = to - from < 2 ? 1 : stretch * (first.x(to - 1) - first.x(from)) / (to - from - 1);
        List<double[]> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int start = from; start < to; start += stretch) {
                OptionalDouble mean = IntStream.range(start, Math.min(to, start + stretch))
                        .mapToDouble(rows.get(row)::y)
                        .filter(Double::isFinite)
                        .average();
                if (mean.isPresent()) {
                    cells.add(new double[] {first.x(start) * scale, row, mean.getAsDouble()});
                }
            }
        }
        DefaultXYZDataset dataset = new DefaultXYZDataset();
        dataset.addSeries(
                "cells",
                IntStream.range(0, 3)
                        .mapToObj(part ->
                                cells.stream().mapToDouble(cell -> cell[part]).toArray())
                        .toArray(double[][]::new));
        double limit = Math.max(
                1e-3,
                new Percentile(98)
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(cells.stream()
                                .mapToDouble(cell -> Math.abs(cell[2]))
                                .toArray()));
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(1.25 * width * scale); // months differ in length; a little overlap leaves no seams
        renderer.setPaintScale(colours(theme, limit));
        renderer.setDefaultCreateEntities(false);
        plot.setDataset(dataset);
        plot.setRenderer(renderer);
        plot.setRangeGridlinesVisible(false);
        plot.setRangeZeroBaselineVisible(false);

        NumberAxis names = (NumberAxis) plot.getRangeAxis();
        names.setLabel(null);
        names.setRange(-0.5, rows.size() - 0.5);
        Charts.name(names, rows.stream().map(Series::label).toList());
        PaintScaleLegend legend = new PaintScaleLegend(renderer.getPaintScale(), scaleAxis);
        scaleAxis.setRange(-limit, limit); // after the legend has set the scale's own, endless range
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        legend.setStripWidth(9);
        legend.setMargin(10, 0, 22, 6);
        legend.setBackgroundPaint(null);
        return legend;
    }

    /** Values beyond the limit take its colour. */
    private static LookupPaintScale colours(ChartTheme theme, double limit) {
        LookupPaintScale colours = new LookupPaintScale(-Double.MAX_VALUE, Double.MAX_VALUE, theme.ground());
        for (int shade = -SHADES; shade <= SHADES; shade++) {
            Color end = theme.colour(new Ink(Ink.Role.PALETTE, shade < 0 ? 0 : 1));
            colours.add(
                    shade == -SHADES ? -Double.MAX_VALUE : limit * (shade - 0.5) / SHADES,
                    ChartTheme.mix(theme.grid(), end, Math.abs(shade) / (double) SHADES));
        }
        return colours;
    }
}
