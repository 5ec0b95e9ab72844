package org.curvedesk.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.curvedesk.base.Release;

/** PDF pages that are drawn as vectors. Text stays text; in scripts that the embedded font lacks it becomes outlines. */
final class PdfCanvas implements Closeable {
    private final PDDocument document = new PDDocument();
    private final PDFont font;
    private final PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer() {
        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected PDFont mapFont(Font wanted, IFontTextDrawerEnv env) {
            return font;
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator letters, IFontTextDrawerEnv env)
                throws IOException, FontFormatException {
            StringBuilder all = new StringBuilder();
            for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next()) {
                all.append(letter);
            }
            letters.first();
            return Lettering.hasGlyphs(all.toString()) && super.canDrawText(letters, env);
        }
    };

    PdfCanvas(String title) throws IOException {
        try (InputStream in = Lettering.fontFile()) {
            font = PDType0Font.load(document, in);
        }
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator(Release.name());
    }

    /** In points, from the top left. */
    void page(double width, double height, Consumer<Graphics2D> drawing) throws IOException {
        PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
        document.addPage(page);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, (float) width, (float) height);
        graphics.setFontTextDrawer(text);
        drawing.accept(graphics);
        graphics.dispose();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(graphics.getXFormObject());
        }
    }

    void writeTo(OutputStream out) throws IOException {
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        text.close();
        document.close();
    }
}
