package org.curvedesk.feature;

/** The parts of a page that have window code of their own. */
public enum Widget {
    STRATEGIES,
    POSITIONS,
    LIGHTS
}
