package org.curvedesk.export;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.curvedesk.present.Charts;
import org.curvedesk.present.Figure;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/** Figures as pictures for documents: light, titled, and sharp in print. */
public final class ChartImage {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 405;
    private static final int SCALE = 3;

    private ChartImage() {}

    public static BufferedImage render(Figure figure, @Nullable Span zoom) {
        BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(SCALE, SCALE);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            Charts.drawForPrint(figure, zoom).draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    public static void savePng(Figure figure, @Nullable Span zoom, Path file) {
        SafeFile.write(file, out -> ImageIO.write(render(figure, zoom), "png", out));
    }
}
