package org.curvedesk.forecast;

import org.curvedesk.model.Residuals;

/** Where scenarios start. */
public enum Anchor {
    /** At the observed curve: the model's fitting error is added, and fades with a half-life of one year. */
    OBSERVED,
    /** At the model's fitted curve. */
    NONE;

    /** The share of a fitting error that is left after some years. */
    public static double left(double years) {
        return Residuals.left(years);
    }
}
