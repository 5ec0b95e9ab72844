package org.curvedesk.marketrisk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.instrument.MortgageModel;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.LogLikelihood;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.StandardErrors;
import org.curvedesk.series.Statistics;

/**
 * The required gain, its deviation and the burnout that explain past prepayments best, by least squares. Cost and margin
 * shift the gain much as the required gain does, so they stay as assumed.
 *
 * @param errors the standard errors of those three; NaN for one on a limit
 */
public record PrepaymentFit(MortgageModel model, List<Double> errors, List<String> warnings) {
    private static final int FEWEST_DATES = 8;
    private static final double LEAST_WAVE = 0.02;

    /** The search moves in tenths. */
    private static final double UNIT = 0.1;

    private static final Box LIMITS = new Box(new double[] {0, 0.02, 0}, new double[] {6, 4, 4});
    private static final double[][] STARTS = {{0.5, 0.3, 0.2}, {1.2, 0.5, 0.5}, {2.5, 1, 1}, {1, 1, 0.2}, {2, 0.3, 1}};
    private static final List<String> NAMES = List.of("required gain", "deviation of the required gain", "burnout");

    public static PrepaymentFit of(PrepaymentHistory history, MortgageModel assumed, Progress progress) {
        Statistics seen = new Statistics(history.bonds().stream()
                .flatMap(bond -> bond.calls().stream())
                .mapToDouble(PrepaymentHistory.Call::prepaid)
                .toArray());
        if (seen.count() < FEWEST_DATES) {
            throw new InputException("calibration needs prepayments on at least " + FEWEST_DATES
                    + " payment dates that the curves cover, and there are " + seen.count()
                    + "; use longer histories, or keep the assumed parameters");
        }
        if (seen.highest() < LEAST_WAVE) {
            throw new InputException(
                    "no prepayment reaches " + Words.percent(LEAST_WAVE)
                            + ", so they do not tell what gain borrowers require; give them in percent, or keep the assumed parameters");
        }
        LogLikelihood rough = likelihood(history, assumed, 0.001);
        Optimum best = Stream.of(STARTS)
                .map(start -> QuasiNewton.maximise(rough, LIMITS, start, progress))
                .max(Comparator.comparingDouble(Optimum::value))
                .orElseThrow();
        double[] point = best.point();
        MortgageModel model = at(assumed, point);
        double error = history.error(model);
        double noise = Math.max(1e-6, error * Math.sqrt(seen.count() / (seen.count() - 3.0)));
        double[] errors =
                MathArrays.scale(UNIT, StandardErrors.at(likelihood(history, assumed, noise), LIMITS, point, progress));
        List<String> warnings = new ArrayList<>();
        List<String> loose = IntStream.range(0, point.length)
                // No burnout is an ordinary result.
                .filter(i -> !(errors[i] < Math.max(0.02, UNIT * point[i] / 2)) && !(i == 2 && point[i] < 0.01))
                .mapToObj(NAMES::get)
                .toList();
        if (!loose.isEmpty()) {
            warnings.add("The prepayment history does not pin down the " + Words.list(loose)
                    + "; add bonds with other coupons, or more years.");
        }
        if (error > 0.7 * seen.sd()) {
            warnings.add(
                    "The calibrated prepayment model explains under half of the variance of past prepayments; check the notice, the margin and the bonds' coupons.");
        }
        return new PrepaymentFit(model, Arrays.stream(errors).boxed().toList(), List.copyOf(warnings));
    }

    private static MortgageModel at(MortgageModel assumed, double[] point) {
        // Numerical derivatives step just outside the limits.
        return assumed.withGains(UNIT * Math.max(0, point[0]), UNIT * point[1], UNIT * Math.abs(point[2]));
    }

    private static LogLikelihood likelihood(PrepaymentHistory history, MortgageModel assumed, double noise) {
        int count = history.errors(assumed).length;
        return new LogLikelihood() {
            @Override
            public int observations() {
                return count;
            }

            @Override
            public double evaluate(double[] point, double[] terms) {
                double[] errors = history.errors(at(assumed, point));
                Arrays.setAll(terms, i -> -Math.pow(errors[i] / noise, 2) / 2);
                return StatUtils.sum(terms);
            }
        };
    }
}
