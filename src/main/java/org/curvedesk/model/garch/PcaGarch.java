package org.curvedesk.model.garch;

import java.util.List;
import java.util.Set;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceRule;

/** Madsen's model as a forecaster: yields are expected to stay, and move by four components with GARCH(1,1) volatility. */
public enum PcaGarch implements TermStructureModel {
    MODEL;

    @Override
    public List<Parameter> parameters(Set<Refinement> refinements, List<Tenor> tenors) {
        return List.of();
    }

    @Override
    public boolean hasBound() {
        return false;
    }

    @Override
    public boolean searches() {
        return false;
    }

    @Override
    public Set<Refinement> refinements() {
        return Set.of();
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new PcaGarchFit(FactorVolatility.of(
                CurveHistory.of(panel, Changes.DEFAULT),
                PrincipalComponents.Matrix.CORRELATION,
                VarianceRule.DEFAULT,
                progress));
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        return estimate ? fit(panel, settings, progress) : new PcaGarchFit(((PcaGarchFit) earlier).dynamics.on(panel));
    }
}
