package org.curvedesk.model;

import java.util.List;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Progress;

/** A way to explain a panel of yields by a few factors. Every analysis works on the {@link ModelFit} that it gives. */
public interface TermStructureModel {
    /** The parameters that {@link ModelSettings#fixed()} may hold. */
    List<Parameter> parameters();

    /** Whether {@link ModelSettings#bound()} means anything to this model. */
    boolean hasBound();

    /** Estimates the model, or throws {@link InputException} with the reason why this panel will not do. */
    ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress);

    /** The yields of one state without any data, from the parameters that {@code settings} fixes. */
    double[] curve(double[] state, double[] years, ModelSettings settings);
}
