package org.curvedesk.model.garch;

import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.Garch;
import org.curvedesk.series.Statistics;
import org.curvedesk.series.VarianceFit;

/**
 * A tenor's GARCH rule as paths follow it for years. With α + β near 1, a few paths' variance would grow without limit.
 *
 * @param guarded whether the estimate's long-run variance has been replaced by the sample's
 */
record PathVariance(Garch model, double ceiling, boolean guarded) {
    /** In variances: the long-run one against the sample's, and any against the sample's highest. */
    private static final double MOST_LONG_RUN = 2;

    private static final double MOST_PEAK = 2;
    private static final double LONGEST_HALF_LIFE_YEARS = 1;

    static PathVariance of(FactorVolatility dynamics, int tenor) {
        VarianceFit fit = dynamics.fits().get(tenor);
        double[] changes = dynamics.history().changes(tenor);
        double usual = Math.pow(new Statistics(changes).rootMeanSquare(), 2);
        double ceiling = MOST_PEAK * StatUtils.max(fit.variances(changes));
        Garch model = fit.model();
        if (fit.isConstant() || model.omega() <= MOST_LONG_RUN * usual * (1 - model.persistence())) {
            return new PathVariance(model, ceiling, false);
        }
        double persistence =
                Math.min(model.persistence(), Math.pow(0.5, dynamics.history().step() / LONGEST_HALF_LIFE_YEARS));
        double scale = persistence / model.persistence();
        return new PathVariance(
                new Garch(
                        model.form(),
                        model.mu(),
                        (1 - persistence) * usual,
                        scale * model.alpha(),
                        scale * model.beta(),
                        0),
                ceiling,
                true);
    }

    double next(double variance, double shock) {
        return Math.min(ceiling, model.next(variance, shock));
    }
}
