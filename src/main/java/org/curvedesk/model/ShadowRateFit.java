package org.curvedesk.model;

/** A fit whose short rate follows a shadow rate, but stays above a bound. */
public interface ShadowRateFit extends ModelFit {
    /** The bound in force in this state; paths from it keep that bound. */
    double bound(double[] state);

    double shadowRate(double[] state);

    /** What the link turns into the short rate: the shadow rate, or what a quadratic model squares. */
    default double linkedRate(double[] state) {
        return shadowRate(state);
    }

    /** The link. With several squares it is that of the first alone, and so the least short rate. */
    default double shortRate(double linked, double bound) {
        return Math.max(linked, bound);
    }

    @Override
    default double lowestRate(double[] state) {
        return bound(state);
    }
}
