package org.curvedesk.forecast;

import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Quadrature;

/** The fitted yield less the mean expected short rate until its maturity: y(τ) − (1/τ)∫₀^τ E[r]dt. */
public final class TermPremium {
    private static final Quadrature RULE = new Quadrature(32);

    private TermPremium() {}

    /** The premium on each date of the fit's panel. */
    public static double[] history(ModelFit fit, Tenor tenor) {
        CurvePricer pricer = fit.pricer(new double[] {tenor.years()});
        return IntStream.range(0, fit.panel().size())
                .parallel()
                .mapToDouble(date -> premium(fit, pricer, date, tenor))
                .toArray();
    }

    /** The premium on the date with this index. */
    public static double on(ModelFit fit, int date, Tenor tenor) {
        return premium(fit, fit.pricer(new double[] {tenor.years()}), date, tenor);
    }

    private static double premium(ModelFit fit, CurvePricer pricer, int date, Tenor tenor) {
        double[] state = fit.state(date);
        double[] fitted = new double[1];
        pricer.price(state, fitted);
        return fitted[0] - RULE.mean(time -> fit.expectedShortRate(state, time), tenor.years());
    }
}
