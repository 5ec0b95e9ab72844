package org.curvedesk.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.series.Autoregression;

/** An autoregression of a state at the panel's own step, made to serve any step. */
public final class FactorDynamics {
    private static final int FEWEST_PAIRS = 11;

    private final Autoregression regression;
    private final double step;
    private final boolean bootstrap;
    private final boolean guarded;
    private final List<String> warnings;
    private final RegressionDraws draws;
    private final DoubleFunction<Autoregression.Move> directly;
    private final Map<Double, Autoregression.Move> moves = new ConcurrentHashMap<>();
    private final Map<Double, Autoregression.Move> directMoves = new ConcurrentHashMap<>();

    /** Regresses states on those {@code years} before them. */
    @FunctionalInterface
    public interface Estimator {
        Autoregression fit(List<double[]> before, List<double[]> after, double years);
    }

    /** Pairs of dates across a gap, or with a state that is not {@code sound}, are left out. */
    public FactorDynamics(
            YieldPanel panel, double[][] states, IntPredicate sound, Estimator estimator, Set<Refinement> refinements) {
        bootstrap = refinements.contains(Refinement.BOOTSTRAP);
        guarded = !refinements.contains(Refinement.UNGUARDED);
        double[] steps = panel.steps();
        double usual = steps.length < 2
                ? 0
                : Draws.of(Arrays.copyOfRange(steps, 1, steps.length)).quantile(0.5);
        double longest = Math.max(1.5 * usual, 5.5 / Tenor.DAYS_A_YEAR); // a long weekend is no gap
        List<Integer> dates = IntStream.range(1, states.length)
                .filter(date -> steps[date] <= longest && sound.test(date) && sound.test(date - 1))
                .boxed()
                .toList();
        if (dates.size() < FEWEST_PAIRS) {
            throw new InputException(Words.format(
                    "estimation needs at least %d dates in a row, and the sample has %d pairs of neighbours",
                    FEWEST_PAIRS + 1, dates.size()));
        }
        step = dates.stream().mapToDouble(date -> steps[date]).average().orElseThrow();
        Autoregression estimated = estimator.fit(
                dates.stream().map(date -> states[date - 1]).toList(),
                dates.stream().map(date -> states[date]).toList(),
                step);
        Optional<Restraint> restraint = !guarded
                ? Optional.empty()
                : Restraint.of(
                        estimated.over(1),
                        step,
                        IntStream.range(0, states.length)
                                .filter(sound)
                                .mapToObj(date -> states[date])
                                .toList());
        regression = restraint.map(Restraint::move).map(estimated::about).orElse(estimated);
        warnings = restraint.map(Restraint::note).stream().toList();

        List<double[]> starts = dates.stream().map(date -> states[date - 1]).toList();
        draws = new RegressionDraws(regression.over(1), starts, after -> estimator.fit(starts, after, step));
        directly = years -> {
            int[] earlier = panel.earlier(years);
            List<Integer> ends = IntStream.range(0, states.length)
                    .filter(date -> earlier[date] >= 0 && sound.test(date) && sound.test(earlier[date]))
                    .boxed()
                    .toList();
            return ends.size() < FEWEST_PAIRS + states[0].length
                    ? over(years)
                    : estimator
                            .fit(
                                    ends.stream()
                                            .map(date -> states[earlier[date]])
                                            .toList(),
                                    ends.stream().map(date -> states[date]).toList(),
                                    years)
                            .over(1);
        };
    }

    public Autoregression regression() {
        return regression;
    }

    /** The regression's step, in years. */
    public double step() {
        return step;
    }

    /** The forecast from a regression over the whole horizon; from the repeated step if the sample is too short. */
    public double[] direct(double[] state, double years) {
        return directMoves.computeIfAbsent(years, directly::apply).mean(state);
    }

    /** What the guard did, if anything. */
    public List<String> warnings() {
        return warnings;
    }

    /** As {@link ModelFit#largestRoot}. */
    public OptionalDouble largestRoot() {
        return OptionalDouble.of(Math.pow(regression.over(1).largestRoot(), 1 / step));
    }

    public Autoregression.Move over(double years) {
        return moves.computeIfAbsent(years, each -> regression.over(each / step));
    }

    /** See {@link ModelFit#drawn}. */
    public DrawnDynamics drawn(RandomStream random) {
        Autoregression.Move move = draws.draw(random);
        return years -> transition(move::repeated, years);
    }

    public Transition transition(double years) {
        return transition(regression::over, years);
    }

    private Transition transition(DoubleFunction<Autoregression.Move> over, double years) {
        if (!bootstrap) {
            return normal(over.apply(years / step));
        }
        // Each of the data's own steps draws one past row of shocks; what is left of a step draws a scaled one.
        int whole = (int) Math.floor(years / step + 1e-9);
        double part = Math.max(0, years / step - whole);
        double[][] rows = regression.residuals();
        // A random walk's shocks hold the sample's trend, which paths are not to follow.
        for (int i : IntStream.range(0, guarded ? rows[0].length : 0).toArray()) {
            double mean =
                    Arrays.stream(rows).mapToDouble(row -> row[i]).average().orElseThrow();
            Arrays.stream(rows).forEach(row -> row[i] -= mean);
        }
        Transition one = step(over.apply(1), rows, 1);
        Transition rest = step(over.apply(part), rows, Math.sqrt(part));
        return (state, random) -> {
            for (int i = 0; i < whole; i++) {
                one.advance(state, random);
            }
            if (part > 1e-9) {
                rest.advance(state, random);
            }
        };
    }

    /** A move with normal shocks, of the first elements of a state. */
    public static Transition normal(Autoregression.Move move) {
        return step(move, move.root(), 0);
    }

    /** With a scale of 0, {@code shocks} is the root of a normal shock's covariance; else its rows are resampled. */
    private static Transition step(Autoregression.Move move, double[][] shocks, double scale) {
        double[] constant = move.constant().toArray();
        double[][] slopes = move.slopes().getData();
        ThreadLocal<double[]> scratch = ThreadLocal.withInitial(() -> new double[constant.length]);
        return (state, random) -> {
            double[] next = scratch.get();
            System.arraycopy(constant, 0, next, 0, next.length);
            double[] row = scale == 0 ? constant : shocks[random.index(shocks.length)];
            for (int j = 0; j < next.length; j++) {
                double normal = scale == 0 ? random.normal() : 0;
                next[j] += scale * random.sign() * row[j];
                for (int i = 0; i < next.length; i++) {
                    next[i] += slopes[i][j] * state[j] + (scale == 0 ? shocks[i][j] * normal : 0);
                }
            }
            System.arraycopy(next, 0, state, 0, next.length);
        };
    }
}
