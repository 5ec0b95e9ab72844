package org.curvedesk.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Zero rates by maturity, with their Monte Carlo standard errors: NaN where they were not simulated. */
public record PricedCurve(List<Double> yields, List<Double> errors) {
    /** Paths of a Monte Carlo pricer when the user names none. */
    public static final int USUAL_PATHS = 50_000;

    public static PricedCurve of(CurvePricer pricer, double[] state, int maturities) {
        double[] yields = new double[maturities];
        pricer.price(state, yields);
        return new PricedCurve(Arrays.stream(yields).boxed().toList(), Collections.nCopies(maturities, Double.NaN));
    }
}
