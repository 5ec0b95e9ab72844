package org.curvedesk.desktop.widget;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;
import org.jfree.chart.panel.AbstractOverlay;

/**
 * FXGraphics2D skips a font or stroke that it believes is set, but the canvas forgets both after each drawing. Ending
 * every drawing on values that no chart uses makes the next one set its own.
 */
final class ForgetState extends AbstractOverlay implements OverlayFX {
    @Override
    public void paintOverlay(Graphics2D graphics, ChartCanvas canvas) {
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
        graphics.setStroke(new BasicStroke(9));
    }

    /** The interface's Swing half, which a canvas never calls. */
    @Override
    public void paintOverlay(Graphics2D graphics, ChartPanel panel) {}
}
