package org.curvedesk.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.RandomStream;

/** A few paths of some yields from a fit's last observed curve, in mirrored pairs and always with the same draws. */
final class TrialPaths {
    static final int QUARTER = 0;
    static final int YEAR = 1;
    /** In years. */
    static final List<Double> HORIZONS = List.of(0.25, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 25.0, 30.0);

    static final int LAST = HORIZONS.size() - 1;
    /** Pairs up to a year, and beyond it. */
    private static final int NEAR_PAIRS = 512;

    private static final int FAR_PAIRS = 64;

    /** By horizon and tenor. */
    private final double[][] means = new double[HORIZONS.size()][];

    private final double[][] sds = new double[HORIZONS.size()][];

    TrialPaths(ModelFit fit, List<Tenor> tenors) {
        YieldPanel panel = fit.panel();
        double[] start = fit.state(panel.size() - 1);
        CurvePricer pricer = fit.pricer(Tenor.inYears(tenors));
        YieldCurve errors = YieldCurve.of(Tenor.inYears(panel.tenors()), lastErrors(fit));
        // Some models take each of the data's own steps.
        int thinning = panel.frequency() == Frequency.DAILY ? 4 : 1;
        RandomStream[] streams = {
            new RandomStream(RandomStream.DEFAULT_SEED, 0), RandomStream.mirrored(RandomStream.DEFAULT_SEED, 0)
        };
        double[][] states =
                Stream.generate(start::clone).limit(2L * NEAR_PAIRS / thinning).toArray(double[][]::new);
        Map<Double, Transition> moves = new HashMap<>();
        for (int h = 0; h <= LAST; h++) {
            Transition move =
                    moves.computeIfAbsent(HORIZONS.get(h) - (h == 0 ? 0 : HORIZONS.get(h - 1)), fit::transition);
            double left = Residuals.left(HORIZONS.get(h));
            states = h <= YEAR ? states : Arrays.copyOf(states, 2 * FAR_PAIRS / thinning);
            for (int path = 0; path < states.length; path++) {
                move.advance(states[path], streams[path % 2]);
            }
            double[][] yields = new double[tenors.size()][states.length];
            pricer.price(states, new double[0], yields, 0);
            means[h] = new double[yields.length];
            sds[h] = new double[yields.length];
            for (int k = 0; k < yields.length; k++) {
                double mean = StatUtils.mean(yields[k]);
                means[h][k] = mean + left * errors.rate(tenors.get(k).years());
                sds[h][k] = Math.sqrt(StatUtils.variance(yields[k], mean));
            }
        }
    }

    /** Observed less fitted on the last date, by tenor of the panel; NaN where nothing was observed. */
    static double[] lastErrors(ModelFit fit) {
        YieldPanel panel = fit.panel();
        double[] fitted = new double[panel.tenors().size()];
        fit.pricer(Tenor.inYears(panel.tenors())).price(fit.state(panel.size() - 1), fitted);
        return MathArrays.ebeSubtract(panel.row(panel.size() - 1), fitted);
    }

    double mean(int horizon, int tenor) {
        return means[horizon][tenor];
    }

    double sd(int horizon, int tenor) {
        return sds[horizon][tenor];
    }
}
