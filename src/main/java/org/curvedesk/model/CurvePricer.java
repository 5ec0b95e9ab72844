package org.curvedesk.model;

/** Prices a fixed set of maturities. It allocates nothing and may be shared between threads. */
@FunctionalInterface
public interface CurvePricer {
    /** Writes the zero rate of each maturity into {@code yields}. */
    void price(double[] state, double[] yields);
}
