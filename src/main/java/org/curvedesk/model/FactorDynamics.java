package org.curvedesk.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            YieldPanel panel, double[][] states, IntPredicate sound, Estimator estimator, boolean bootstrap) {
        this.bootstrap = bootstrap;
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
        regression = estimator.fit(
                dates.stream().map(date -> states[date - 1]).toList(),
                dates.stream().map(date -> states[date]).toList(),
                step);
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

    /** A warning if paths never settle. */
    public Optional<String> explosive() {
        return explosive(regression.over(1), step);
    }

    /** The same for any move that takes {@code step} years. */
    public static Optional<String> explosive(Autoregression.Move move, double step) {
        double root = move.largestRoot();
        return root <= 1 + 1e-9
                ? Optional.empty()
                : Optional.of(Words.format(
                        "Its autoregression is explosive (it grows by %.1f %% a year), so paths years ahead drift without limit. Use a longer sample or another model.",
                        100 * (Math.pow(root, 1 / step) - 1)));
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
