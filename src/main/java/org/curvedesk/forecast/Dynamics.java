package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/** A fit's state on one date, its moves over a grid of times, and the fitting error that its paths carry. */
final class Dynamics {
    /** Streams in the cloud from which means are taken: pairs of mirror images, so a linear mean is exact. */
    static final int CLOUD_BLOCKS = 16;

    private static final long CLOUD_SEED = -1;

    final ModelFit fit;
    final double[] times;

    private final double[] start;
    private final Transition[] steps;
    private final YieldCurve error;

    Dynamics(ModelFit fit, int origin, double[] times, Anchor anchor) {
        this.fit = fit;
        this.times = times.clone();
        start = fit.state(origin);
        steps = IntStream.range(1, times.length)
                .mapToObj(i -> fit.transition(times[i] - times[i - 1]))
                .toArray(Transition[]::new);
        double[] years = Tenor.inYears(fit.panel().tenors());
        double[] errors = new double[years.length];
        if (anchor == Anchor.OBSERVED) {
            fit.pricer(years).price(start, errors);
            Arrays.setAll(errors, k -> fit.panel().get(origin, k) - errors[k]);
        }
        error = YieldCurve.of(years, errors);
    }

    static RandomStream cloudStream(int block) {
        return block % 2 == 0 ? new RandomStream(CLOUD_SEED, block / 2) : RandomStream.mirrored(CLOUD_SEED, block / 2);
    }

    double[][] startStates(int count) {
        return Stream.generate(start::clone).limit(count).toArray(double[][]::new);
    }

    /** Moves the states from the time with this index to the next. */
    void advance(int time, double[][] states, RandomStream random) {
        for (double[] state : states) {
            steps[time].advance(state, random);
        }
    }

    /** What is left at this time of the fitting error, observed less fitted. */
    double anchor(int time, double maturity) {
        return error.rate(maturity) * Anchor.left(times[time]);
    }

    /** The lowest rate that the model can give. */
    double floor() {
        return fit.lowestRate(start);
    }

    /** Today's zero rate by maturity. Beyond the data, the forward rate is the mean of the curve's last third. */
    DoubleUnaryOperator today() {
        double longest = fit.panel().longestTenor().years();
        double[] years = DoubleStream.concat(
                        IntStream.range(1, (int) Math.ceil(12 * longest)).mapToDouble(month -> month / 12.0),
                        DoubleStream.of(longest))
                .distinct()
                .toArray();
        double[] rates = new double[years.length];
        fit.pricer(years).price(start, rates);
        Arrays.setAll(rates, k -> rates[k] + error.rate(years[k]));
        YieldCurve curve = YieldCurve.of(years, rates);
        double forward = 3 * curve.rate(longest) - 2 * curve.rate(2 * longest / 3);
        return maturity -> maturity <= longest
                ? curve.rate(maturity)
                : forward + (curve.rate(longest) - forward) * longest / maturity;
    }
}
