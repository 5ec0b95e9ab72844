package org.curvedesk.backtest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * A mixture of models: each path follows one member throughout. The weights come from the members' earlier real-time
 * forecasts within the sample.
 *
 * @param members by name, in a fixed order
 */
public record Pool(List<Member> members) implements TermStructureModel {
    /** The member that older studies' pools do not have. */
    public static final String ROOT_WALK = "root-walk";

    /** A model under the name that its weight is shown by. */
    public record Member(String name, TermStructureModel model) {}

    @Override
    public boolean hasBound() {
        return members.stream().anyMatch(member -> member.model().hasBound());
    }

    @Override
    public boolean hasPricers() {
        return members.stream().anyMatch(member -> member.model().hasPricers());
    }

    @Override
    public boolean searches() {
        return members.stream().anyMatch(member -> member.model().searches());
    }

    @Override
    public Set<Refinement> refinements() {
        return Set.of(Refinement.UNGUARDED, Refinement.WITHOUT_ROOT_WALK);
    }

    /** The members that these settings leave. */
    private Pool under(ModelSettings settings) {
        return new Pool(members.stream()
                .filter(member -> !(settings.has(Refinement.WITHOUT_ROOT_WALK)
                        && member.name().equals(ROOT_WALK)))
                .toList());
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        Pool pool = under(settings);
        List<ModelFit> fits = pool.fitMembers(List.of(), panel, settings, true, progress.silent());
        return new PoolFit(pool, fits, PoolTrials.NONE.extended(pool, panel, settings, progress));
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        Pool pool = under(settings);
        PoolFit last = (PoolFit) earlier;
        return new PoolFit(
                pool,
                pool.fitMembers(last.fits, panel, settings, estimate, progress),
                estimate ? last.trials.extended(pool, panel, settings, progress) : last.trials);
    }

    @Override
    public ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        Pool pool = under(settings);
        return new PoolFit(
                pool,
                IntStream.range(0, pool.members.size())
                        .mapToObj(i -> pool.members
                                .get(i)
                                .model()
                                .restore(saved.parts().get(i), panel, ofMembers(settings)))
                        .toList(),
                PoolTrials.restore(saved.series(), panel.lastDate()));
    }

    private static ModelSettings ofMembers(ModelSettings settings) {
        ModelSettings own =
                new ModelSettings(settings.bound(), settings.pricer(), Map.of(), settings.search(), Set.of());
        return settings.has(Refinement.UNGUARDED) ? own.unguarded() : own;
    }

    /** Each member's fit, from its {@code earlier} one if there are such. */
    List<ModelFit> fitMembers(
            List<ModelFit> earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        ModelSettings own = ofMembers(settings);
        boolean fresh = earlier.isEmpty() || !earlier.get(0).panel().tenors().equals(panel.tenors());
        return IntStream.range(0, members.size())
                .mapToObj(i -> fresh
                        ? members.get(i).model().fit(panel, own, progress)
                        : members.get(i).model().refit(earlier.get(i), panel, own, estimate, progress))
                .toList();
    }
}
