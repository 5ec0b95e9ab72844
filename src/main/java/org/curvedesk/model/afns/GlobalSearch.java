package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Annealing;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.RandomStream;

/** Searches from every start, on the plainest form of the model: Krippner's pricer, one noise, the coarsest grid. */
final class GlobalSearch {
    private final YieldPanel panel;
    private final SearchSpace space;
    private final ModelSettings settings;
    private final PanelLikelihood likelihood;
    private final Progress progress;

    /** The best parameters found, and the log-likelihood at which each start ended. */
    record Outcome(AfnsParameters best, List<Double> starts) {}

    GlobalSearch(YieldPanel panel, SearchSpace space, ModelSettings settings, Progress progress) {
        this.panel = panel;
        this.space = space;
        this.settings = settings;
        this.progress = progress;
        likelihood = new PanelLikelihood(panel, space, settings.bound(), false, ForwardGrid.WIDEST);
    }

    Outcome run() {
        Optimum[] ends = new Optimum[settings.search().starts()];
        progress.report(0, "Searching");
        Parallel.forEach(ends.length, progress, "Searching", index -> ends[index] = from(index));
        Optimum best = Collections.max(Arrays.asList(ends), Comparator.comparingDouble(Optimum::value));
        return new Outcome(
                space.parameters(best.point()),
                Arrays.stream(ends).map(Optimum::value).toList());
    }

    /** One start's whole search, which knows nothing of the others. */
    private Optimum from(int index) {
        Search search = settings.search();
        double bound = settings.bound().on(panel);
        RandomStream random = new RandomStream(search.seed(), index);
        boolean drawn = Starts.isRandom(index, search);
        double[] start = space.point(
                drawn ? Starts.random(random, bound) : Starts.fromData(index, panel, space.model.factors(), bound));
        if (search.method() == Search.Method.ANNEALING) {
            return Annealing.maximise(likelihood, space.box(), start, random, progress);
        }
        Optimum best = QuasiNewton.maximise(likelihood, space.box(), start, progress);
        // A random start then tries each peak from where it ended; the derived starts share the peaks between them.
        for (int peak = 0;
                drawn && space.model.bounded() && Double.isFinite(best.value()) && peak < Starts.PEAKS;
                peak++) {
            AfnsParameters ended = space.parameters(best.point());
            double[] record = new double[KalmanFilter.RECORD * panel.size()];
            likelihood.filter(ended, new double[panel.size()], record);
            List<double[]> history = IntStream.range(0, panel.size())
                    .mapToObj(date -> Arrays.copyOfRange(
                            record, KalmanFilter.RECORD * date, KalmanFilter.RECORD * date + space.model.factors()))
                    .toList();
            Optimum other = QuasiNewton.maximise(
                    likelihood, space.box(), space.point(Starts.atPeak(peak, ended, history, panel)), progress);
            best = other.value() > best.value() ? other : best;
        }
        return best;
    }
}
