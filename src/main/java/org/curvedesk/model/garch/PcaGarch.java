package org.curvedesk.model.garch;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.series.Garch;
import org.curvedesk.series.PrincipalComponents;
import org.curvedesk.series.VarianceFit;
import org.curvedesk.series.VarianceRule;

/** Madsen's model as a forecaster: yields are expected to stay, and move by four components with GARCH(1,1) volatility. */
public enum PcaGarch implements TermStructureModel {
    MODEL;

    @Override
    public Set<Refinement> refinements() {
        return Set.of(Refinement.UNGUARDED);
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return new PcaGarchFit(
                FactorVolatility.of(
                        CurveHistory.of(panel, Changes.DEFAULT),
                        PrincipalComponents.Matrix.CORRELATION,
                        VarianceRule.DEFAULT,
                        progress),
                settings);
    }

    @Override
    public ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        CurveHistory history = CurveHistory.of(panel, Changes.DEFAULT);
        return new PcaGarchFit(
                new FactorVolatility(
                        history,
                        PrincipalComponents.ofChanges(history, PrincipalComponents.Matrix.CORRELATION),
                        saved.parts().stream().map(PcaGarch::restore).toList()),
                settings);
    }

    private static VarianceFit restore(SavedFit saved) {
        Garch model = new Garch(
                VarianceRule.Form.GARCH,
                saved.value("mu"),
                saved.value("omega"),
                saved.value("alpha"),
                saved.value("beta"),
                0);
        return new VarianceFit(
                VarianceRule.DEFAULT,
                model,
                saved.value("first"),
                saved.search().free(),
                saved.search().converged(),
                saved.series().get(0));
    }

    /** One tenor's part; its series is the standard errors. */
    static SavedFit save(VarianceFit fit) {
        Garch model = fit.model();
        return new SavedFit(
                Map.of(
                        "mu",
                        model.mu(),
                        "omega",
                        model.omega(),
                        "alpha",
                        model.alpha(),
                        "beta",
                        model.beta(),
                        "first",
                        fit.first()),
                Map.of(),
                new SavedFit.Search(fit.parameters(), List.of(), fit.converged(), List.of()),
                List.of(fit.errors()),
                List.of());
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        return estimate
                ? fit(panel, settings, progress)
                : new PcaGarchFit(((PcaGarchFit) earlier).dynamics.on(panel), settings);
    }
}
