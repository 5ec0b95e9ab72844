package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.RandomStream;

/** Where searches begin. */
final class Starts {
    /** Decays, per year, for the starts that are derived from the data; further starts are random. */
    private static final double[] DECAYS = {0.4, 0.3, 0.5, 0.15, 0.8, 0.2};

    private static final double SLOW = 0.02;

    private Starts() {}

    static AfnsParameters choose(int index, YieldPanel panel, int factors, double bound, ModelSettings settings) {
        if (settings.randomStarts() || index >= DECAYS.length) {
            return random(new RandomStream(settings.seed(), index), bound);
        }
        return fromData(panel, factors, index, bound);
    }

    /** The ranges of appendix B of the paper. */
    private static AfnsParameters random(RandomStream random, double bound) {
        Supplier<Factor> factor =
                () -> new Factor(random.uniform(0.1, 1), random.uniform(-0.05, 0.05), random.uniform(0.001, 0.05));
        return new AfnsParameters(factor.get(), factor.get(), factor.get(), random.uniform(0.1, 0.9), 0.001, bound);
    }

    /** Nelson-Siegel factors by least squares on each date, then the moments of each factor. */
    private static AfnsParameters fromData(YieldPanel panel, int factors, int index, double bound) {
        double lambda = DECAYS[index];
        double[] years = Tenor.inYears(panel.tenors());
        RealMatrix loadings = MatrixUtils.createRealMatrix(years.length, factors);
        for (int k = 0; k < years.length; k++) {
            double[] all = {
                1, AfnsParameters.slopeLoading(lambda, years[k]), AfnsParameters.curvatureLoading(lambda, years[k])
            };
            loadings.setRow(k, Arrays.copyOf(all, factors));
        }
        RealMatrix projection =
                new SingularValueDecomposition(loadings).getSolver().getInverse();
        double[][] history = new double[factors][panel.size()];
        double squares = 0;
        for (int date = 0; date < panel.size(); date++) {
            double[] filled = Arrays.stream(years).map(panel.curve(date)::rate).toArray();
            double[] state = projection.operate(filled);
            double[] fitted = loadings.operate(state);
            for (int k = 0; k < years.length; k++) {
                squares += (filled[k] - fitted[k]) * (filled[k] - fitted[k]);
            }
            for (int i = 0; i < factors; i++) {
                history[i][date] = state[i];
            }
        }
        double span = Arrays.stream(panel.steps()).sum();
        double noise = Math.max(2e-4, Math.sqrt(squares / ((double) panel.size() * years.length)));
        Factor curvature = factors > 2 ? moments(history[2], span) : Factor.ABSENT;
        Factor level = moments(history[0], span);
        Factor slope = moments(history[1], span);
        // The first date is linearised at θ, which gives a shadow-rate likelihood up to three peaks: θ near the sample
        // means, θ near the first state, and θ₁ + θ₂ near the bound. The starts take these in turn.
        if (index % 3 > 0) {
            double first = history[0][0];
            level = new Factor(SLOW, first, level.sigma());
            slope = new Factor(SLOW, index % 3 == 1 ? history[1][0] : bound - first, slope.sigma());
        }
        return new AfnsParameters(level, slope, curvature, lambda, noise, bound);
    }

    /** σ² from the squared changes, and κ from the stationary variance σ²/(2κ). */
    private static Factor moments(double[] history, double span) {
        double squares = 0;
        for (int date = 1; date < history.length; date++) {
            squares += Math.pow(history[date] - history[date - 1], 2);
        }
        double sigma = Math.max(1e-3, Math.sqrt(squares / span));
        double kappa = sigma * sigma / (2 * StatUtils.variance(history));
        return new Factor(Math.max(SLOW, Math.min(2, kappa)), StatUtils.mean(history), sigma);
    }
}
