package org.curvedesk.export;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Measures and breaks text in Liberation Sans, whose widths are those of Arial. */
final class Lettering {
    static final String FACE = "Arial";
    static final Color INK = new Color(0x24292F);
    static final Color MUTED = new Color(0x57606A);
    static final Color RULE = new Color(0xD0D7DE);
    static final Color SHADE = new Color(0xF0F3F6);
    /** A line's height, in font sizes. */
    static final double LEADING = 1.25;

    /** How much wider than Arial a template's font is taken to be: as Verdana is. */
    static final double WIDER = 1.16;

    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]");
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    /** Parts of a line that may be broken apart: words, and letters of scripts without spaces. */
    private static final Pattern BREAKS = Pattern.compile("(?<= )|(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])");

    private Lettering() {}

    /** Loaded when text is first measured. */
    private static final class Loaded {
        static final Font FONT;

        private Loaded() {}

        static {
            try (InputStream in = fontFile()) {
                FONT = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(100f);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** The font that comes with PDFBox. */
    static InputStream fontFile() {
        return requireNonNull(
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    /** With a visible mark for each character that XML cannot hold. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    static boolean hasGlyphs(String text) {
        return text.codePoints().allMatch(letter -> letter >= ' ' && Loaded.FONT.canDisplay(letter));
    }

    /** In points. A letter that the font lacks counts as a square. */
    static double width(String text, double size) {
        return hasGlyphs(text)
                ? size * Loaded.FONT.getStringBounds(text, EXACT).getWidth() / 100
                : text.codePoints()
                        .mapToObj(Character::toString)
                        .mapToDouble(letter -> hasGlyphs(letter) ? 1.15 * width(letter, size) : size)
                        .sum();
    }

    /** At least one line. A word that is too long for any is cut. */
    static List<String> lines(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word :
                BREAKS.splitAsStream(printable(text).replaceAll("\\s+", " ")).toList()) {
            for (String piece : width(word.strip(), size) > room
                    ? word.codePoints().mapToObj(Character::toString).toList()
                    : List.of(word)) {
                if (line.length() > 0 && width((line + piece).strip(), size) > room) {
                    lines.add(line.toString().strip());
                    line.setLength(0);
                }
                line.append(piece);
            }
        }
        lines.add(line.toString().strip());
        return lines;
    }

    /** The largest whole size, up to {@code most}, at which paragraphs fit a box in a font so many times as wide as Arial. */
    static double fitting(List<String> paragraphs, double most, double wider, double room, double height) {
        return DoubleStream.iterate(most, size -> size > 1, size -> size - 1)
                .filter(size -> height(paragraphs, size, wider, room) <= height)
                .findFirst()
                .orElse(1);
    }

    /** With half a line between paragraphs. */
    static double height(List<String> paragraphs, double size, double wider, double room) {
        return size
                * (LEADING
                                * paragraphs.stream()
                                        .mapToInt(text ->
                                                lines(text, wider * size, room).size())
                                        .sum()
                        + 0.6 * Math.max(0, paragraphs.size() - 1));
    }

    /** A title that is a sentence is set smaller than one that is a name. */
    static double titleSize(String title) {
        return title.length() > 45 ? 17 : 22;
    }
}
