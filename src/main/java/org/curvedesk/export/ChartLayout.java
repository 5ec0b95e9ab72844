package org.curvedesk.export;

import org.curvedesk.base.InputException;

/**
 * How a chart is set for a document. Its text has the same size at any width and height, which are in centimetres.
 *
 * @param source the line under it; empty for none
 */
public record ChartLayout(double width, double height, boolean titled, String source) {
    public static final ChartLayout USUAL = new ChartLayout(16, 9, true, "");

    /** The height of a chart in a briefing. */
    static final double COMPACT = 6;

    static final double POINTS_A_CM = 72 / 2.54;

    public ChartLayout {
        if (!(width >= 7 && width <= 50 && height >= 5 && height <= 50)) {
            throw new InputException("a chart is from 7 to 50 cm wide and from 5 to 50 cm high");
        }
    }

    double widthInPoints() {
        return width * POINTS_A_CM;
    }

    double heightInPoints() {
        return height * POINTS_A_CM;
    }
}
