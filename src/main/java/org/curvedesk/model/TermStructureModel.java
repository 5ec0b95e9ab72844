package org.curvedesk.model;

import java.util.List;
import java.util.Set;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Progress;

/** A way to explain a panel of yields by a few factors. Every analysis works on the {@link ModelFit} that it gives. */
public interface TermStructureModel {
    /** The parameters that {@link ModelSettings#fixed()} may hold, with these refinements and tenors. */
    default List<Parameter> parameters(Set<Refinement> refinements, List<Tenor> tenors) {
        return List.of();
    }

    /** Whether the settings' bound means anything to this model. */
    default boolean hasBound() {
        return false;
    }

    /** Whether their pricer does. */
    default boolean hasPricers() {
        return false;
    }

    /** Whether the settings' search does. */
    default boolean searches() {
        return false;
    }

    default Set<Refinement> refinements() {
        return Set.of();
    }

    /** Estimates the model, or throws {@link InputException} with the reason why this panel will not do. */
    ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress);

    /**
     * The next fit of a backtest, to the same tenors and later dates of the data that gave {@code earlier}. It keeps that
     * fit's parameters or, if {@code estimate}, estimates them again from there; it may leave out standard errors.
     */
    ModelFit refit(ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress);

    /** The fit that was saved from this panel and these settings, without a search. Regressions are simply solved again. */
    default ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        return fit(panel, settings, Progress.NONE);
    }

    /** The yields of some factors without any data, from the fixed parameters; {@code paths} is for Monte Carlo. */
    default PricedCurve curve(double[] factors, double[] years, ModelSettings settings, int paths) {
        throw new InputException("this model has no curve of its own: it starts from observed yields");
    }

    /** Refuses a state of the wrong length. */
    static void requireFactors(double[] given, int needed) {
        if (given.length != needed) {
            throw new InputException("the state needs " + needed + " factors, and " + given.length + " were given");
        }
    }
}
