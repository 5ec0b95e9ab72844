package org.curvedesk.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;

/** Real-world paths of the yield curve: a model's, or the user's own. */
public interface Scenarios extends CurvePaths {
    /** Paths from the date with index {@code origin}, at {@code times} years after it, which ascend from 0. */
    static Scenarios of(ModelFit fit, int origin, double[] times, ScenarioSettings settings, Progress progress) {
        return fit instanceof OwnFit own
                ? new OwnPaths(own, times, settings)
                : ModelScenarios.of(fit, origin, times, settings, progress);
    }

    /** The times 0, 1/12, … of this many months. */
    static double[] monthly(int count) {
        return IntStream.range(0, count).mapToDouble(month -> month / 12.0).toArray();
    }

    /** As many paths from the same distribution, independent of these if more can be drawn. */
    Scenarios fresh();

    List<String> warnings();

    /** The mean curve at each time. */
    SinglePath centre(Progress progress);
}
