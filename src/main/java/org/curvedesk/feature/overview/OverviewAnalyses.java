package org.curvedesk.feature.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvedesk.analysis.Analysis;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Missing;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.feature.Amounts;
import org.curvedesk.feature.Money;
import org.curvedesk.feature.cost.CostAnalyses;
import org.curvedesk.feature.cost.StressAnalyses;
import org.curvedesk.forecast.Stress;
import org.curvedesk.instrument.Portfolio;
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

    static final PerModel<CostSummary> SUMMARY = PerModel.stored(
            "summary",
            CostSummary.class,
            "Simulating the debt",
            (in, model) -> CostSummary.of(in.get(CostAnalyses.COSTS.of(model))));

    public static final Analysis<DebtToday> TODAY = Analysis.stored(
            "today",
            DebtToday.class,
            "Measuring the debt",
            in -> DebtToday.of(in.portfolio(), in.get(Settings.COST), in.panel()));

    private static final PerModel<Strain.Worst> WORST =
            PerModel.stored("worst", Strain.Worst.class, "Finding the worst of history", (in, model) -> {
                in.get(CostAnalyses.COSTS.of(model), in.progress().between(0, 0.7));
                try {
                    return new Strain.Worst(
                            in.get(StressAnalyses.WORST.of(model), in.progress().between(0.7, 1)).stream()
                                    .map(Strain::of)
                                    .toList());
                } catch (InputException e) {
                    return new Strain.Worst(List.of());
                }
            });

    private OverviewAnalyses() {}

    /** Whether anything that was asked of these inputs rests on the overview's costs. */
    public static boolean used(Inputs in) {
        return in.read(Study::simulated).stream()
                .anyMatch(model -> in.ifUsed(SUMMARY.of(model)).isPresent());
    }

    public static Amounts amounts(Inputs in) {
        Portfolio portfolio = in.portfolio().outstandingOn(in.panel().lastDate());
        return new Amounts(
                in.get(Settings.COST, CarSettings::economy),
                Money.of(portfolio.unit(), portfolio.debt()),
                CostAnalyses.timeline(in));
    }

    /** Of the selected strategy; empty where the data have no history. */
    public static Optional<Strain> worst(Inputs in) {
        in.portfolio();
        return in.get(WORST.of(CostAnalyses.model(in))).strategies().stream()
                .skip(CostAnalyses.strategy(in))
                .findFirst();
    }

    /** The worst of history, and then the study's own stresses. */
    public static List<Strain> stresses(Inputs in) {
        boolean own = in.get(Settings.STRESSES).stream().anyMatch(stress -> !(stress instanceof Stress.Worst));
        return Stream.concat(
                        worst(in).stream(),
                        own ? StressAnalyses.stressed(in).stream().map(Strain::of) : Stream.empty())
                .distinct()
                .toList();
    }
}
