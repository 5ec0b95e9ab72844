package org.curvedesk.desktop;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.curvedesk.present.Charts;
import org.curvedesk.present.Span;
import org.curvedesk.present.XAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;

/** Where the data of a drawn chart lie on its canvas, and the x values at its edges. */
record PlotArea(double left, double right, double top, double bottom, Span xs) {
    /** Empty until the chart has been drawn. */
    static Optional<PlotArea> of(ChartCanvas canvas, XAxis axis) {
        if (canvas.getChart() == null || canvas.getRenderingInfo() == null) {
            return Optional.empty();
        }
        Rectangle2D area = canvas.getRenderingInfo().getPlotInfo().getDataArea();
        ValueAxis drawn = canvas.getChart().getXYPlot().getDomainAxis();
        Span xs = new Span(drawn.getLowerBound() / Charts.scale(axis), drawn.getUpperBound() / Charts.scale(axis));
        return area.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlotArea(area.getMinX(), area.getMaxX(), area.getMinY(), area.getMaxY(), xs));
    }

    double toScreen(double x) {
        return left + (x - xs.from()) / (xs.to() - xs.from()) * (right - left);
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
