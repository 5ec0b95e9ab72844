package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.DrawnDynamics;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/** A fit's state on one date, its moves over a grid of times, and the fitting error that its paths carry. */
final class Dynamics {
    /** Streams in the cloud from which means are taken: pairs of mirror images, so a linear mean is exact. */
    static final int CLOUD_BLOCKS = 16;

    private static final long CLOUD_SEED = -1;
    private static final long PARAMETER_SEED = -2;

    final ModelFit fit;
    final double[] times;
    /** Whether the paths follow drawn parameters. */
    final boolean drawn;

    private final double[] start;
    /** By time and set of parameters. */
    private final Transition[][] steps;

    private final YieldCurve error;

    Dynamics(ModelFit fit, int origin, double[] times, ScenarioSettings settings) {
        this.fit = fit;
        this.times = times.clone();
        start = fit.state(origin);
        List<DrawnDynamics> draws = settings.parameterUncertainty() ? draws(fit) : List.of();
        drawn = !draws.isEmpty();
        List<DrawnDynamics> sets = drawn ? draws : List.of(fit::transition);
        Map<Double, Transition[]> bySpan = new HashMap<>();
        steps = IntStream.range(1, times.length)
                .mapToObj(i -> bySpan.computeIfAbsent(
                        times[i] - times[i - 1],
                        span -> sets.stream().map(set -> set.transition(span)).toArray(Transition[]::new)))
                .toArray(Transition[][]::new);
        double[] years = Tenor.inYears(fit.panel().tenors());
        double[] errors = new double[years.length];
        if (settings.anchor() == Anchor.OBSERVED) {
            fit.pricer(years).price(start, errors);
            Arrays.setAll(errors, k -> fit.panel().get(origin, k) - errors[k]);
        }
        error = YieldCurve.of(years, errors);
    }

    /**
     * A set of parameters for each place in a block, in mirrored pairs. Every block and every seed has the same sets, so
     * the centre is that of the paths, and standard errors that take the paths as independent are not too small.
     */
    private static List<DrawnDynamics> draws(ModelFit fit) {
        return IntStream.range(0, CurvePaths.BLOCK)
                .mapToObj(place -> fit.drawn(paired(PARAMETER_SEED, place)))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
    }

    private static RandomStream paired(long seed, int index) {
        return index % 2 == 0 ? new RandomStream(seed, index / 2) : RandomStream.mirrored(seed, index / 2);
    }

    static RandomStream cloudStream(int block) {
        return paired(CLOUD_SEED, block);
    }

    double[][] startStates(int count) {
        return Stream.generate(start::clone).limit(count).toArray(double[][]::new);
    }

    /** Moves the states from the time with this index to the next. */
    void advance(int time, double[][] states, RandomStream random) {
        for (int path = 0; path < states.length; path++) {
            steps[time][drawn ? path : 0].advance(states[path], random);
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
