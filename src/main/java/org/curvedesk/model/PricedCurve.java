package org.curvedesk.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Zero rates by maturity, with their Monte Carlo standard errors: NaN where they were not simulated. */
public record PricedCurve(List<Double> yields, List<Double> errors, List<String> warnings) {
    /** Paths of a Monte Carlo pricer when the user names none. */
    public static final int USUAL_PATHS = 50_000;

    public PricedCurve(List<Double> yields, List<Double> errors) {
        this(yields, errors, List.of());
    }

    public PricedCurve warning(List<String> given) {
        return new PricedCurve(yields, errors, given);
    }

    public static PricedCurve of(CurvePricer pricer, double[] state, int maturities) {
        double[] yields = new double[maturities];
        pricer.price(state, yields);
        return new PricedCurve(Arrays.stream(yields).boxed().toList(), Collections.nCopies(maturities, Double.NaN));
    }
}
