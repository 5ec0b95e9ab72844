package org.curvedesk.model;

/** How a shadow-rate model's yields are computed. */
public enum Pricer {
    /** Fast; a few basis points low at long tenors near the bound. */
    KRIPPNER,
    /** From the mean and variance of the integrated short rate. */
    PRIEBSCH,
    /** The judge of the other two; too slow for estimation. */
    MONTE_CARLO
}
