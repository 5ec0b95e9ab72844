package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.curvedesk.base.Words;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;
import org.jspecify.annotations.Nullable;

/** Real-world paths of a fitted model's yield curve. Each block has its own random stream. */
final class ModelScenarios implements Scenarios {
    private final Dynamics dynamics;
    private final @Nullable Centring centring;
    private final ScenarioSettings settings;

    private ModelScenarios(Dynamics dynamics, @Nullable Centring centring, ScenarioSettings settings) {
        this.dynamics = dynamics;
        this.centring = centring;
        this.settings = settings;
    }

    static Scenarios of(ModelFit fit, int origin, double[] times, ScenarioSettings settings, Progress progress) {
        Dynamics dynamics = new Dynamics(fit, origin, times, settings);
        return new ModelScenarios(
                dynamics,
                settings.centre() instanceof Centre.Moved moved ? new Centring(dynamics, moved, progress) : null,
                settings);
    }

    @Override
    public Scenarios fresh() {
        return new ModelScenarios(dynamics, centring, settings.withSeed(settings.seed() + 1));
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        centreWarnings().stream(),
                        Stream.of("It cannot draw its parameters, so its paths hold them at their estimates.")
                                .filter(held -> settings.parameterUncertainty() && !dynamics.drawn))
                .toList();
    }

    private List<String> centreWarnings() {
        if (centring != null && centring.shortfall() >= 1e-4) {
            return List.of(Words.format(
                    "The chosen centre lies up to %.0f bp below the lower bound, where the model cannot go: its rates stay at the bound there, and carry almost no risk.",
                    1e4 * centring.shortfall()));
        }
        if (centring != null && centring.pinned() > 0.5) {
            return List.of(Words.format(
                    "The chosen centre is so near the lower bound that %.0f %% of the paths end at it, which makes short rates look safe.",
                    100 * centring.pinned()));
        }
        return List.of();
    }

    @Override
    public int paths() {
        return settings.paths();
    }

    @Override
    public Block block(int index, double[] maturities) {
        return new Paths(
                Math.min(BLOCK, paths() - index * BLOCK), new RandomStream(settings.seed(), index), maturities);
    }

    /** It does not depend on the seed or the number of paths. */
    @Override
    public SinglePath centre(Progress progress) {
        double[] knots = SinglePath.knots();
        double[][][] means = new double[Dynamics.CLOUD_BLOCKS][dynamics.times.length][];
        Parallel.forEach(means.length, progress, "Finding the centre", index -> {
            Block block = new Paths(BLOCK, Dynamics.cloudStream(index), knots);
            double[][] yields = new double[knots.length][BLOCK];
            for (int time = 0; time < dynamics.times.length; time++) {
                block.advanceTo(time);
                block.price(yields, 0);
                means[index][time] = Arrays.stream(yields)
                        .mapToDouble(row -> StatUtils.sum(row) / BLOCK)
                        .toArray();
            }
        });
        return SinglePath.of(
                dynamics.times.length,
                time -> knot -> Arrays.stream(means)
                        .mapToDouble(block -> block[time][Arrays.binarySearch(knots, knot)])
                        .average()
                        .orElseThrow());
    }

    private final class Paths implements Block {
        private final RandomStream random;
        private final double[] maturities;
        private final CurvePricer pricer;
        private final double[][] states;

        private int now;

        Paths(int size, RandomStream random, double[] maturities) {
            this.random = random;
            this.maturities = maturities;
            pricer = dynamics.fit.pricer(maturities);
            states = dynamics.startStates(size);
        }

        @Override
        public int size() {
            return states.length;
        }

        @Override
        public void advanceTo(int time) {
            for (; now < time; now++) {
                dynamics.advance(now, states, random);
            }
        }

        @Override
        public void price(double[][] yields, int first) {
            pricer.price(states, centring == null ? new double[0] : centring.shift(now), yields, first);
            double floor = dynamics.floor();
            for (int k = 0; k < maturities.length; k++) {
                double remainder = centring == null ? 0 : centring.remainder(now, maturities[k]);
                double anchor = dynamics.anchor(now, maturities[k]);
                double[] row = yields[k];
                for (int path = first; path < first + states.length; path++) {
                    row[path] = Math.max(floor, row[path] + remainder) + anchor;
                }
            }
        }
    }
}
