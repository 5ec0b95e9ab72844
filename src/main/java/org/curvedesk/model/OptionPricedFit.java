package org.curvedesk.model;

import java.util.List;
import org.curvedesk.numerics.Progress;

/** A shadow-rate fit whose bound is an exact option, which each {@link Pricer} values in its own way. */
public interface OptionPricedFit extends ShadowRateFit {
    /** Each state's yields by a pricer of the caller's choice; {@code paths} is for Monte Carlo. */
    List<PricedCurve> price(Pricer pricer, List<double[]> states, double[] years, int paths, Progress progress);

    /** About the largest error that Priebsch's yield can have at this maturity, in any state. */
    double priebschError(double years);
}
