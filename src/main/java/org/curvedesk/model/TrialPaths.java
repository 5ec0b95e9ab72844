package org.curvedesk.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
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
    private final SummaryStatistics[][] yields;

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
        double[] curve = new double[tenors.size()];
        yields = new SummaryStatistics[HORIZONS.size()][tenors.size()];
        for (int h = 0; h <= LAST; h++) {
            Transition move =
                    moves.computeIfAbsent(HORIZONS.get(h) - (h == 0 ? 0 : HORIZONS.get(h - 1)), fit::transition);
            double left = Residuals.left(HORIZONS.get(h));
            Arrays.setAll(yields[h], k -> new SummaryStatistics());
            for (int path = 0; path < (h <= YEAR ? states.length : 2 * FAR_PAIRS / thinning); path++) {
                move.advance(states[path], streams[path % 2]);
                pricer.price(states[path], curve);
                for (int k = 0; k < curve.length; k++) {
                    yields[h][k].addValue(
                            curve[k] + left * errors.rate(tenors.get(k).years()));
                }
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
        return yields[horizon][tenor].getMean();
    }

    double sd(int horizon, int tenor) {
        return yields[horizon][tenor].getStandardDeviation();
    }
}
