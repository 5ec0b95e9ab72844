package org.curvedesk.model.forward;

import java.util.List;
import java.util.Set;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * The models of Feunou, Fontaine, Le and Lundblad (2021) and their rivals. Each explains one-month forward rates by
 * portfolios of shadow forwards, which follow a VAR(1).
 *
 * @param factors two or three
 */
public record ForwardModel(Form form, int factors) implements TermStructureModel {
    /** The members of the family. */
    public enum Form {
        GAUSSIAN,
        WU_XIA,
        AFFINE_SV,
        ND,
        ND_SV,
        ND_LINEAR,
        ND_QUADRATIC,
        ND_QUADRATIC_FULL
    }

    public ForwardModel {
        if (factors != 2 && factors != 3) {
            throw new IllegalArgumentException("Two or three factors, not " + factors);
        }
    }

    Link link(Set<Refinement> chosen) {
        return switch (form) {
            case GAUSSIAN, AFFINE_SV, ND_LINEAR -> Link.NONE;
            case WU_XIA -> Link.HOCKEY_STICK;
            case ND, ND_SV -> chosen.contains(Refinement.SOFTPLUS) ? Link.SOFTPLUS : Link.HOCKEY_STICK;
            case ND_QUADRATIC, ND_QUADRATIC_FULL -> Link.SQUARE;
        };
    }

    /** A sum of squares cannot be inverted, so the full quadratic form always needs the filter. */
    boolean filters(ModelSettings settings) {
        return form == Form.ND_QUADRATIC_FULL
                || (settings.has(Refinement.KALMAN_FILTER) && refinements().contains(Refinement.KALMAN_FILTER));
    }

    @Override
    public boolean hasBound() {
        return link(Set.of()) != Link.NONE;
    }

    @Override
    public boolean searches() {
        return true;
    }

    @Override
    public Set<Refinement> refinements() {
        return switch (form) {
            case ND -> Set.of(Refinement.KALMAN_FILTER, Refinement.SOFTPLUS, Refinement.UNGUARDED);
            case ND_SV -> Set.of(Refinement.SOFTPLUS, Refinement.UNGUARDED);
            case GAUSSIAN, WU_XIA, ND_LINEAR -> Set.of(Refinement.KALMAN_FILTER, Refinement.UNGUARDED);
            case AFFINE_SV, ND_QUADRATIC, ND_QUADRATIC_FULL -> Set.of(Refinement.UNGUARDED);
        };
    }

    @Override
    public List<Parameter> parameters(Set<Refinement> refinements, List<Tenor> tenors) {
        return Unknown.of(this).stream().map(Unknown::parameter).toList();
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new ForwardEstimation(this, panel, settings, progress).run();
    }

    @Override
    public ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        return new ForwardEstimation(this, panel, settings, Progress.NONE).restore(saved);
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        ForwardFit last = (ForwardFit) earlier;
        YieldPanel monthly = panel.sampled(Frequency.MONTHLY);
        if (estimate || !monthly.tenors().containsAll(last.sample.forwards.tenors)) {
            return new ForwardEstimation(this, panel, settings, progress).resume(last.found.values());
        }
        Sample sample =
                new Sample(this, settings, new Forwards(monthly, last.sample.forwards.tenors), last.sample.axes);
        return ForwardFit.of(panel, sample, sample.keep(last.structure), filters(settings), last.found);
    }
}
