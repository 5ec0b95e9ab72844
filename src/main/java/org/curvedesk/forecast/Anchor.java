package org.curvedesk.forecast;

/** Where scenarios start. */
public enum Anchor {
    /** At the observed curve: the model's fitting error is added, and fades with a half-life of one year. */
    OBSERVED,
    /** At the model's fitted curve. */
    NONE
}
