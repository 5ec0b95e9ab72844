package org.curvedesk.model;

/** A fit whose short rate is the greater of a shadow rate and a bound. */
public interface ShadowRateFit extends ModelFit {
    double bound();

    double shadowRate(double[] state);
}
