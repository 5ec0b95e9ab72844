package org.curvedesk.model.walk;

import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;

/** A walk of the curve in square-root units. Its few numbers are weighted means, so one curve is enough for it. */
public enum RootWalk implements TermStructureModel {
    MODEL;

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new RootWalkFit(panel);
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        return fit(panel, settings, progress);
    }
}
