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

    /** The largest whole size, up to {@code most}, at which bold text fits a box. */
    static double fitting(String text, double most, double room, double height) {
        double size = most;
        while (size > 6 && LEADING * size * lines(text, 1.1 * size, room).size() > height) {
            size--;
        }
        return size;
    }

    /** A title that is a sentence is set smaller than one that is a name. */
    static double titleSize(String title) {
        return title.length() > 45 ? 17 : 22;
    }
}
