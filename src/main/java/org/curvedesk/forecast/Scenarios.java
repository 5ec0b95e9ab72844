package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.Transition;
import org.curvedesk.numerics.RandomStream;

/**
 * Real-world paths of a yield curve. Nothing is stored: paths are drawn in blocks, each from its own random stream, so
 * a block can be drawn on any core, and drawn again with the same result.
 */
public final class Scenarios {
    /** Paths in a block. It is part of what a seed means: changing it changes every simulated number. */
    public static final int BLOCK = 256;

    private static final double ANCHOR_HALF_LIFE = 1;

    private final ScenarioSettings settings;
    private final double[] start;
    private final CurvePricer pricer;
    private final Transition[] steps;
    /** By time and maturity: what is added to the model's yield. */
    private final double[][] offsets;

    /**
     * Paths from the date with index {@code origin}.
     *
     * @param times years after the origin, ascending from 0
     * @param maturities years, ascending
     */
    public Scenarios(ModelFit fit, int origin, double[] times, double[] maturities, ScenarioSettings settings) {
        this.settings = settings;
        start = fit.state(origin);
        pricer = fit.pricer(maturities);
        steps = IntStream.range(1, times.length)
                .mapToObj(i -> fit.transition(times[i] - times[i - 1]))
                .toArray(Transition[]::new);
        double[] errors = settings.anchor() == Anchor.NONE
                ? new double[maturities.length]
                : Arrays.stream(maturities).map(fittingError(fit, origin)::rate).toArray();
        offsets = Arrays.stream(times)
                .mapToObj(time -> Arrays.stream(errors)
                        .map(error -> error * Math.pow(0.5, time / ANCHOR_HALF_LIFE))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The times 0, 1/12, … of this many months. */
    public static double[] monthly(int count) {
        return IntStream.range(0, count).mapToDouble(month -> month / 12.0).toArray();
    }

    /** Observed less fitted, interpolated like a curve. */
    private static YieldCurve fittingError(ModelFit fit, int date) {
        double[] years = Tenor.inYears(fit.panel().tenors());
        double[] errors = new double[years.length];
        fit.pricer(years).price(fit.state(date), errors);
        Arrays.setAll(errors, k -> fit.panel().get(date, k) - errors[k]);
        return YieldCurve.of(years, errors);
    }

    public int paths() {
        return settings.paths();
    }

    public int blocks() {
        return (settings.paths() + BLOCK - 1) / BLOCK;
    }

    /** The paths from {@code index * BLOCK} on, standing at time 0. */
    public Block block(int index) {
        return new Block(index);
    }

    /** A few paths that move through time together. For one thread. */
    public final class Block {
        private final RandomStream random;
        private final double[][] states;
        private final double[] curve = new double[offsets[0].length];
        private int time;

        private Block(int index) {
            random = new RandomStream(settings.seed(), index);
            states = new double[Math.min(BLOCK, settings.paths() - index * BLOCK)][];
            Arrays.setAll(states, path -> start.clone());
        }

        public int size() {
            return states.length;
        }

        /** Moves on to the time with this index. */
        public void advanceTo(int index) {
            for (; time < index; time++) {
                for (double[] state : states) {
                    steps[time].advance(state, random);
                }
            }
        }

        /** Writes the present zero rates to {@code yields[maturity][first + path]}. */
        public void price(double[][] yields, int first) {
            double[] offset = offsets[time];
            for (int path = 0; path < states.length; path++) {
                pricer.price(states[path], curve);
                for (int k = 0; k < curve.length; k++) {
                    yields[k][first + path] = curve[k] + offset[k];
                }
            }
        }
    }
}
