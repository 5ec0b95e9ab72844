package org.curvedesk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.curvedesk.base.Words;
import org.curvedesk.chart.Charts;
import org.curvedesk.chart.Figure;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A figure as it goes into a document, in the light theme. */
public record ChartImage(Figure figure, @Nullable Span zoom, ChartLayout layout) {
    private static final double PIXELS_A_POINT = 300 / 72.0;
    /** Charts are drawn in screen pixels, 96 to the inch. */
    private static final double POINTS_A_UNIT = 0.75;

    /** The file types. */
    public enum Format {
        PNG,
        SVG,
        PDF
    }

    public void save(Format format, Path file) {
        SafeFile.write(file, out -> {
            switch (format) {
                case PNG -> out.write(png());
                case SVG -> writeSvg(out);
                case PDF -> {
                    try (PdfCanvas pdf = new PdfCanvas(figure.caption().title())) {
                        pdf.page(layout.widthInPoints(), layout.heightInPoints(), this::draw);
                        pdf.writeTo(out);
                    }
                }
            }
        });
    }

    /** At the origin of graphics that count in points. */
    void draw(Graphics2D graphics) {
        graphics.scale(POINTS_A_UNIT, POINTS_A_UNIT);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        Charts.drawForPrint(figure, zoom, layout.titled(), layout.source())
                .draw(
                        graphics,
                        new Rectangle2D.Double(
                                0, 0, layout.widthInPoints() / POINTS_A_UNIT, layout.heightInPoints() / POINTS_A_UNIT));
    }

    /** At 300 dots an inch. */
    public BufferedImage render() {
        BufferedImage image = new BufferedImage(
                (int) Math.round(PIXELS_A_POINT * layout.widthInPoints()),
                (int) Math.round(PIXELS_A_POINT * layout.heightInPoints()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(image.getWidth() / layout.widthInPoints(), image.getHeight() / layout.heightInPoints());
            draw(graphics);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** It states its resolution, so that a word processor places it at the chosen size. */
    byte[] png() throws IOException {
        BufferedImage image = render();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        String perMetre = String.valueOf(Math.round(100 * ChartLayout.POINTS_A_CM * PIXELS_A_POINT));
        size.setAttribute("pixelsPerUnitXAxis", perMetre);
        size.setAttribute("pixelsPerUnitYAxis", perMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(size);
        metadata.mergeTree(root.getNodeName(), root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private void writeSvg(OutputStream out) throws IOException {
        SVGGraphics2D svg;
        try {
            svg = new SVGGraphics2D(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        draw(svg);
        Element root = svg.getRoot();
        root.setAttribute("width", Words.number(layout.width()) + "cm");
        root.setAttribute("height", Words.number(layout.height()) + "cm");
        root.setAttribute(
                "viewBox", "0 0 " + Words.number(layout.widthInPoints()) + " " + Words.number(layout.heightInPoints()));
        StringWriter text = new StringWriter();
        svg.stream(root, text, false, false);
        out.write(Lettering.printable(text.toString()).getBytes(UTF_8));
    }
}
