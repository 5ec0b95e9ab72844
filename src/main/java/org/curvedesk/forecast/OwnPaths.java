package org.curvedesk.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** The user's own paths, each once and as it is given. */
final class OwnPaths implements Scenarios {
    private final OwnFit fit;
    private final double[] times;
    private final ScenarioSettings settings;

    OwnPaths(OwnFit fit, double[] times, ScenarioSettings settings) {
        fit.requireMonths((int) Math.ceil(12 * times[times.length - 1] - 1e-9));
        this.fit = fit;
        this.times = times.clone();
        this.settings = settings;
    }

    @Override
    public int paths() {
        return fit.given.paths().size();
    }

    /** There are no others. */
    @Override
    public Scenarios fresh() {
        return this;
    }

    @Override
    public List<String> warnings() {
        return settings.centre().equals(Centre.MODEL)
                ? List.of()
                : List.of("The paths are used as they are given, and are not moved to the chosen centre.");
    }

    @Override
    public SinglePath centre(Progress progress) {
        double[] years = DoubleStream.concat(
                        Arrays.stream(SinglePath.knots()), Arrays.stream(Tenor.inYears(fit.given.tenors())))
                .distinct()
                .sorted()
                .toArray();
        YieldCurve[] curves = new YieldCurve[times.length];
        Parallel.forEach(
                times.length,
                progress,
                "Finding the centre",
                time -> curves[time] = YieldCurve.of(years, fit.means(years, times[time])));
        return new SinglePath(List.of(curves));
    }

    @Override
    public Block block(int index, double[] maturities) {
        CurvePricer pricer = fit.pricer(maturities);
        return new Block() {
            private int now;

            @Override
            public int size() {
                return Math.min(BLOCK, paths() - index * BLOCK);
            }

            @Override
            public void advanceTo(int time) {
                now = time;
            }

            @Override
            public void price(double[][] yields, int first) {
                double[][] states = new double[size()][];
                Arrays.setAll(states, path -> fit.state(index * BLOCK + path, times[now]));
                pricer.price(states, new double[0], yields, first);
            }
        };
    }
}
