package org.curvedesk.feature.overview;

import java.util.Optional;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.base.InputException;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.StressAnalyses;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.change.StudyChanges;

/** What the overview needs beyond the other pages' results. */
public final class OverviewAnalyses {
    public static final Analysis<StudyChanges> CHANGES = Analysis.of("Explaining the change", in -> {
        Study earlier = in.get(Settings.EARLIER)
                .orElseThrow(
                        () -> new Missing(
                                "it needs an earlier study",
                                "Load next month's yields with File › Reload data, or choose an earlier study to compare with."));
        Settings settings = Settings.USUAL
                .with(Settings.PORTFOLIO, Optional.of(in.portfolio()))
                .with(Settings.STRATEGIES, in.get(Settings.STRATEGIES))
                .with(Settings.COST, in.get(Settings.COST))
                .with(Settings.SIMULATION, in.get(Settings.SIMULATION));
        return in.warned(
                StudyChanges.between(
                        earlier.fitted(in.progress().between(0, 0.1)),
                        Study.of(in.data(), in.fits(), settings),
                        in.progress().between(0.1, 1)),
                StudyChanges::warnings);
    });

    private OverviewAnalyses() {}

    /** Empty where the data have no history. */
    public static Optional<ModelCosts.Stressed> worst(Inputs in) {
        CostAnalyses.alone(in);
        try {
            return Optional.of(StressAnalyses.worst(in));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
