package org.curvedesk.model.afns;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/**
 * Nelson-Siegel models with independent factors in state-space form: the arbitrage-free one, its shadow-rate extension
 * (Christensen, Nysteen and Pedersen, 2016), and the plain one.
 *
 * @param factors two or three
 */
public record AfnsModel(int factors, Form form) implements TermStructureModel {
    static final String BOUND = "bound";

    /** The members of the family. */
    public enum Form {
        NELSON_SIEGEL,
        ARBITRAGE_FREE,
        SHADOW_RATE
    }

    public AfnsModel {
        if (factors != 2 && factors != 3) {
            throw new IllegalArgumentException("Two or three factors, not " + factors);
        }
    }

    @Override
    public boolean hasBound() {
        return form == Form.SHADOW_RATE;
    }

    @Override
    public boolean hasPricers() {
        return hasBound();
    }

    @Override
    public boolean searches() {
        return true;
    }

    @Override
    public Set<Refinement> refinements() {
        return hasBound()
                ? EnumSet.of(
                        Refinement.NOISE_BY_TENOR,
                        Refinement.ITERATED_FILTER,
                        Refinement.BIAS_CORRECTION,
                        Refinement.UNGUARDED)
                : EnumSet.of(Refinement.NOISE_BY_TENOR, Refinement.BIAS_CORRECTION, Refinement.UNGUARDED);
    }

    @Override
    public List<Parameter> parameters(Set<Refinement> refinements, List<Tenor> tenors) {
        return Coordinate.all(specification(Pricer.KRIPPNER, refinements, tenors)).stream()
                .map(Coordinate::parameter)
                .toList();
    }

    private Specification specification(Pricer pricer, Set<Refinement> refinements, List<Tenor> tenors) {
        return new Specification(
                factors, form, pricer, refinements.contains(Refinement.NOISE_BY_TENOR) ? tenors : List.of());
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return guard(panel, settings, progress).run();
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        return guard(panel, settings, progress).resume((AfnsFit) earlier, estimate);
    }

    private Guard guard(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new Guard(panel, settings, each -> estimation(panel, each, progress));
    }

    @Override
    public ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        return estimation(panel, settings, Progress.NONE).restore(saved);
    }

    private Estimation estimation(YieldPanel panel, ModelSettings settings, Progress progress) {
        if (hasBound() && settings.pricer() == Pricer.MONTE_CARLO) {
            throw new InputException(
                    "the Monte Carlo pricer is too slow for the filter; estimate with Priebsch's, which is close to it");
        }
        Map<String, Double> fixed = new HashMap<>(settings.fixed());
        if (settings.bound().rule() != LowerBound.Rule.ESTIMATE) {
            fixed.putIfAbsent(BOUND, settings.bound().on(panel));
        }
        return new Estimation(
                panel,
                specification(settings.pricer(), settings.refinements(), panel.tenors()),
                settings.withFixed(fixed),
                progress);
    }

    /** Needs only λ and, for convexity, the volatilities. Without data the lowest yield is unknown, so an untyped bound is zero. */
    @Override
    public PricedCurve curve(double[] given, double[] years, ModelSettings settings, int paths) {
        TermStructureModel.requireFactors(given, factors);
        if (hasBound()
                && (settings.bound().rule() == LowerBound.Rule.ESTIMATE
                        || !settings.bound().steps().isEmpty())) {
            throw new InputException("without data a bound can neither be estimated nor step; give one in percent");
        }
        Map<String, Double> fixed = new HashMap<>(settings.fixed());
        fixed.putIfAbsent(BOUND, settings.bound().typed());
        SearchSpace space = new SearchSpace(specification(settings.pricer(), Set.of(), List.of()), fixed);
        List<String> missing = space.free().stream()
                .filter(each -> each.kind() == Coordinate.Kind.LAMBDA
                        || (each.kind() == Coordinate.Kind.SIGMA && form != Form.NELSON_SIEGEL))
                .map(each -> each.parameter().name())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException("a curve needs a fixed value for " + Words.list(missing));
        }
        AfnsParameters parameters = space.parameters(new double[space.free().size()]);
        double[] state = Arrays.copyOf(given, factors + 1);
        state[factors] = parameters.bound();
        return space.model
                .price(
                        parameters,
                        List.of(state),
                        years,
                        paths,
                        settings.search().seed(),
                        Progress.NONE)
                .get(0);
    }
}
