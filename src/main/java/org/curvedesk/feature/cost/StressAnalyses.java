package org.curvedesk.feature.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.PerModel;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;

/** The cost on given paths of the curve. */
public final class StressAnalyses {
    private static final String SEARCHING = "Finding the worst of history";

    /** They are kept while the strategies change. */
    private static final PerModel<Map<Stress, SinglePath>> STRETCHES = PerModel.ofSimulated(
            SEARCHING,
            (in, model) -> ModelCosts.paths(new Stress.Worst(), in.get(CostAnalyses.MARKET.of(model)), history(in)));

    /** By strategy, its dearest replay, whether or not the study has that stress. It is refused without a history. */
    public static final PerModel<List<ModelCosts.Stressed>> WORST = PerModel.ofSimulated(SEARCHING, (in, model) -> {
        ModelCosts costs = in.get(CostAnalyses.COSTS.of(model));
        Map<Stress, SinglePath> paths = in.get(STRETCHES.of(model));
        return IntStream.range(0, costs.runs().size())
                .mapToObj(index -> costs.dearest(index, paths))
                .toList();
    });

    private StressAnalyses() {}

    private static YieldPanel history(Inputs in) {
        return in.read(study -> study.data().imported().zeroRates());
    }

    /** The worst of history for the selected strategy, from the curve of the model in focus. */
    public static ModelCosts.Stressed worst(Inputs in) {
        return in.get(WORST.of(CostAnalyses.focus(in).model())).get(CostAnalyses.strategy(in));
    }

    /** The selected strategy under each of the study's stresses that these data allow. */
    public static List<ModelCosts.Stressed> stressed(Inputs in) {
        ModelCosts focus = CostAnalyses.focus(in);
        List<ModelCosts.Stressed> stressed = new ArrayList<>();
        for (Stress stress : in.get(Settings.STRESSES)) {
            try {
                stressed.addAll(
                        stress instanceof Stress.Worst
                                ? List.of(worst(in))
                                : focus.stressed(CostAnalyses.strategy(in), List.of(stress), history(in)));
            } catch (InputException e) {
                in.warn(List.of("A stress is not drawn: " + e.getMessage() + "."));
            }
        }
        return stressed;
    }
}
