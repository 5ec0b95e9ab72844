package org.curvedesk.forecast;

import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/** The standard deviation a year of a yield's change over the next month, as the model sees it on each date. */
public final class ModelVolatility {
    private static final int DRAWS = 2_000;

    private ModelVolatility() {}

    /** Every date uses the same random draws, so that the line is smooth. */
    public static double[] history(ModelFit fit, Tenor tenor, Progress progress) {
        CurvePricer pricer = fit.pricer(new double[] {tenor.years()});
        Transition month = fit.transition(1 / 12.0);
        double[] volatilities = new double[fit.panel().size()];
        Parallel.forEach(volatilities.length, progress, "Computing volatilities", date -> {
            RandomStream random = new RandomStream(RandomStream.DEFAULT_SEED, 0);
            double[] start = fit.state(date);
            double[] state = start.clone();
            double[] rate = new double[1];
            double[] rates = new double[DRAWS];
            for (int draw = 0; draw < DRAWS; draw++) {
                System.arraycopy(start, 0, state, 0, start.length);
                month.advance(state, random);
                pricer.price(state, rate);
                rates[draw] = rate[0];
            }
            volatilities[date] = Math.sqrt(12 * StatUtils.variance(rates));
        });
        return volatilities;
    }
}
