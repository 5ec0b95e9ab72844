package org.curvedesk.model;

/** A fit whose short rate follows a shadow rate, but stays above a bound. */
public interface ShadowRateFit extends ModelFit {
    /** The bound in force in this state; paths from it keep that bound. */
    double bound(double[] state);

    double shadowRate(double[] state);

    @Override
    default double lowestRate(double[] state) {
        return bound(state);
    }
}
