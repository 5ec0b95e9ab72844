package org.curvedesk.desktop.widget;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.XAxis;
import org.curvedesk.numerics.Span;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;

/** Where the data of a drawn chart lie on its canvas, and the values at its edges. */
public record PlotArea(double left, double right, double top, double bottom, Span xs, Span ys) {
    /** Empty until the chart has been drawn. */
    static Optional<PlotArea> of(ChartCanvas canvas, XAxis axis) {
        if (canvas.getChart() == null || canvas.getRenderingInfo() == null) {
            return Optional.empty();
        }
        Rectangle2D area = canvas.getRenderingInfo().getPlotInfo().getDataArea();
        ValueAxis drawn = canvas.getChart().getXYPlot().getDomainAxis();
        Span xs = new Span(drawn.getLowerBound() / Charts.scale(axis), drawn.getUpperBound() / Charts.scale(axis));
        ValueAxis upright = canvas.getChart().getXYPlot().getRangeAxis();
        Span ys = new Span(upright.getLowerBound(), upright.getUpperBound());
        return area.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlotArea(area.getMinX(), area.getMaxX(), area.getMinY(), area.getMaxY(), xs, ys));
    }

    public double toScreen(double x) {
        return left + (x - xs.from()) / (xs.to() - xs.from()) * (right - left);
    }

    public double toScreenY(double y) {
        return bottom - (y - ys.from()) / (ys.to() - ys.from()) * (bottom - top);
    }

    /** The scatter's point nearest to a place on the screen, if one is within reach. Specks yield to larger marks. */
    Optional<Figure.Point> pick(Figure figure, double screenX, double screenY) {
        ToDoubleFunction<Figure.Point> distance =
                point -> Math.hypot(toScreen(point.x()) - screenX, toScreenY(point.y()) - screenY)
                        + (point.series().mark() == Series.Mark.SPECKS ? 4 : 0);
        return figure.points()
                .min(Comparator.comparingDouble(distance))
                .filter(point -> distance.applyAsDouble(point) < 20);
    }

    double toValue(double screenX) {
        return xs.from() + (screenX - left) / (right - left) * (xs.to() - xs.from());
    }

    boolean spans(double screenX) {
        return screenX >= left && screenX <= right;
    }

    boolean contains(double screenX, double screenY) {
        return spans(screenX) && screenY >= top && screenY <= bottom;
    }

    double clamp(double screenX) {
        return Math.max(left, Math.min(right, screenX));
    }
}
