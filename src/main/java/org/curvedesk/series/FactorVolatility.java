package org.curvedesk.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** Madsen's curve dynamics: a tenor's change is its own volatility times its loadings on independent normal factors. */
public final class FactorVolatility {
    private static final int FEW_CHANGES = 250;

    private final CurveHistory history;
    private final PrincipalComponents components;
    private final List<VarianceFit> fits;
    /** By tenor and date: the variance of the next change. */
    private final double[][] variances;

    public static FactorVolatility of(
            CurveHistory history, PrincipalComponents.Matrix matrix, VarianceRule rule, Progress progress) {
        PrincipalComponents components = PrincipalComponents.ofChanges(history, matrix);
        VarianceFit[] fits = new VarianceFit[history.tenors().size()];
        Parallel.forEach(
                fits.length,
                progress,
                "Estimating volatilities",
                k -> fits[k] = VarianceFit.of(history.changes(k), rule, progress));
        return new FactorVolatility(history, components, List.of(fits));
    }

    /** From a fit for each tenor. */
    public FactorVolatility(CurveHistory history, PrincipalComponents components, List<VarianceFit> fits) {
        this.history = history;
        this.components = components;
        this.fits = fits;
        variances = IntStream.range(0, fits.size())
                .mapToObj(k -> fits.get(k).variances(history.changes(k)))
                .toArray(double[][]::new);
    }

    /** The same estimates, run over other dates. */
    public FactorVolatility on(YieldPanel panel) {
        return new FactorVolatility(history.on(panel), components, fits);
    }

    public CurveHistory history() {
        return history;
    }

    public PrincipalComponents components() {
        return components;
    }

    /** By tenor. */
    public List<VarianceFit> fits() {
        return fits;
    }

    /** The standard deviation of a tenor's change over the steps after a date. */
    public double deviation(int tenor, int date, double steps) {
        return Math.sqrt(fits.get(tenor).model().over(variances[tenor][date], steps));
    }

    public boolean converged() {
        return fits.stream().allMatch(VarianceFit::converged);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(history.notes());
        VarianceRule.Form form = fits.get(0).rule().form();
        warn(warnings, VarianceFit::isConstant, "These yields never change, so they carry no risk: ");
        warn(warnings, fit -> !fit.converged(), "The volatility's estimation did not converge for ");
        warn(
                warnings,
                fit -> fit.parameters() > 3 && fit.model().isIntegrated(),
                "Volatility has no long-run level (α + β is at its limit of 1) for ");
        if (form.isEstimated() && history.count() < FEW_CHANGES) {
            warnings.add(history.count() + " changes are few for " + form + "; EWMA needs no estimates.");
        }
        return warnings;
    }

    private void warn(List<String> warnings, Predicate<VarianceFit> test, String lead) {
        List<Tenor> tenors = IntStream.range(0, fits.size())
                .filter(k -> test.test(fits.get(k)))
                .mapToObj(history.tenors()::get)
                .toList();
        if (!tenors.isEmpty()) {
            warnings.add(lead + Words.list(tenors) + ".");
        }
    }
}
