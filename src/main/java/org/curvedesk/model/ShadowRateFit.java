package org.curvedesk.model;

import java.util.List;
import org.curvedesk.numerics.Progress;

/** A fit whose short rate is the greater of a shadow rate and a bound. */
public interface ShadowRateFit extends ModelFit {
    /** The bound in force in this state; paths from it keep that bound. */
    double bound(double[] state);

    double shadowRate(double[] state);

    /** Each state's yields by a pricer of the caller's choice; {@code paths} is for Monte Carlo. */
    List<PricedCurve> price(Pricer pricer, List<double[]> states, double[] years, int paths, Progress progress);
}
