package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.LeastSquares;
import org.curvedesk.numerics.RandomStream;

/**
 * Where searches begin. The first date is linearised at θ, which gives a shadow-rate likelihood up to three peaks: θ
 * near the factors' means, θ near the first state, and θ₁ + θ₂ near the bound.
 */
final class Starts {
    static final int PEAKS = 3;

    /** Decays, per year, for the starts that are derived from the data; further starts are random. */
    private static final double[] DECAYS = {0.4, 0.3, 0.5, 0.15, 0.8, 0.2};

    private static final double SLOW = 0.02;

    private Starts() {}

    static boolean isRandom(int index, Search search) {
        return search.random() || index >= DECAYS.length;
    }

    /** The ranges of appendix B of the paper. */
    static AfnsParameters random(RandomStream random, double bound) {
        Supplier<Factor> factor =
                () -> new Factor(random.uniform(0.1, 1), random.uniform(-0.05, 0.05), random.uniform(0.001, 0.05));
        return new AfnsParameters(
                factor.get(), factor.get(), factor.get(), random.uniform(0.1, 0.9), List.of(0.001), bound);
    }

    /** Nelson-Siegel factors by least squares on each date, then the moments of each factor. The starts take the peaks in turn. */
    static AfnsParameters fromData(int index, YieldPanel panel, int factors, double bound) {
        double lambda = DECAYS[index];
        double[] years = Tenor.inYears(panel.tenors());
        double[][] loadings = Arrays.copyOf(NelsonSiegel.loadings(lambda, years), factors);
        List<LeastSquares> fits = IntStream.range(0, panel.size())
                .mapToObj(date -> new LeastSquares(
                        loadings,
                        Arrays.stream(years).map(panel.curve(date)::rate).toArray()))
                .toList();
        double noise = Math.sqrt(
                fits.stream().mapToDouble(LeastSquares::squares).average().orElseThrow() / years.length);
        AfnsParameters plain = new AfnsParameters(
                Factor.ABSENT, Factor.ABSENT, Factor.ABSENT, lambda, List.of(Math.max(2e-4, noise)), bound);
        return atPeak(
                index % PEAKS,
                plain,
                fits.stream().map(LeastSquares::coefficients).toList(),
                panel);
    }

    /** The parameters with κ and θ set for one of the peaks, from a history of the factors; and σ too, if it has none. */
    static AfnsParameters atPeak(int peak, AfnsParameters from, List<double[]> history, YieldPanel panel) {
        double span = Arrays.stream(panel.steps()).sum();
        double[] first = history.get(0);
        IntFunction<Factor> moments = i -> i < first.length
                ? moments(
                        history.stream().mapToDouble(state -> state[i]).toArray(),
                        span,
                        from.factors().get(i).sigma())
                : Factor.ABSENT;
        Factor level = moments.apply(0);
        Factor slope = moments.apply(1);
        if (peak > 0) {
            level = new Factor(SLOW, first[0], level.sigma());
            slope = new Factor(SLOW, peak == 1 ? first[1] : Math.max(-0.02, from.bound()) - first[0], slope.sigma());
        }
        return from.with(level, slope, moments.apply(2));
    }

    /** σ² from the squared changes, unless it is known, and κ from the stationary variance σ²/(2κ). */
    private static Factor moments(double[] history, double span, double knownSigma) {
        double squares = 0;
        for (int date = 1; date < history.length; date++) {
            squares += Math.pow(history[date] - history[date - 1], 2);
        }
        double sigma = knownSigma > 0 ? knownSigma : Math.max(1e-3, Math.sqrt(squares / span));
        double kappa = sigma * sigma / (2 * StatUtils.variance(history));
        return new Factor(Math.max(SLOW, Math.min(2, kappa)), StatUtils.mean(history), sigma);
    }
}
