package org.curvedesk.export;

import static org.curvedesk.export.Markup.tag;
import static org.curvedesk.export.Markup.val;

import org.curvedesk.chart.ChartTheme;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Ink;

/**
 * A native chart's fonts and colours, as DrawingML.
 *
 * @param themed whether colours are those of the document's theme, and not ours
 * @param face the font; empty for the theme's
 * @param size of its text, in points
 */
record ChartLook(boolean themed, String face, double size) {
    private static final int ACCENTS = 6;

    /** With a theme, models and strategies both count from its first accent, so where they meet strategies are darker. */
    String fill(Ink ink, Figure figure, double opacity) {
        String alpha = opacity < 1 ? val("a:alpha", Math.round(100_000 * opacity)) : "";
        if (!themed || ink.role() == Ink.Role.SCALE || ink.role() == Ink.Role.MUTED) {
            return tag("a:solidFill", tag("a:srgbClr val='" + Markup.hex(ChartTheme.LIGHT.colour(ink)) + "'", alpha));
        }
        if (ink.role() == Ink.Role.OBSERVED) {
            return tag("a:solidFill", tag("a:schemeClr val='tx1'", alpha));
        }
        int place = (int) ink.position();
        boolean darker = ink.role() == Ink.Role.SECOND_PALETTE
                && figure.series().stream()
                        .anyMatch(series -> series.subject().ink().role() == Ink.Role.PALETTE);
        String shade = darker
                ? val("a:lumMod", 50_000)
                : place / ACCENTS % 2 == 1 ? val("a:lumMod", 60_000) + val("a:lumOff", 40_000) : "";
        return tag("a:solidFill", tag("a:schemeClr val='accent" + (place % ACCENTS + 1) + "'", shade, alpha));
    }

    /** A line in the text's colour, faint enough for a grid on any background. */
    String rule(double opacity) {
        return tag("c:spPr", tag("a:ln w='6350'", text(val("a:alpha", Math.round(100_000 * opacity)))));
    }

    /** For an element such as {@code a:rPr}. */
    String letters(String element, boolean title) {
        return tag(
                element + " sz='" + Math.round(100 * (title ? size + 2 : size)) + "' b='" + (title ? 1 : 0) + "'",
                text(""),
                face.isEmpty() ? "" : "<a:latin typeface='" + Markup.escaped(face) + "'/>");
    }

    private String text(String alpha) {
        return tag(
                "a:solidFill",
                tag(themed ? "a:schemeClr val='tx1'" : "a:srgbClr val='" + Markup.hex(Lettering.INK) + "'", alpha));
    }
}
