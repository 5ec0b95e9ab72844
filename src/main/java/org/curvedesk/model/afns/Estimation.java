package org.curvedesk.model.afns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.StandardErrors;

/** One maximum-likelihood estimation: a search from each start, then the filter at the best end. */
final class Estimation {
    private static final int FEWEST_DATES = 12;
    private static final double SHORT_SPAN_YEARS = 5;

    private final YieldPanel panel;
    private final SearchSpace space;
    private final ModelSettings settings;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();

    /** What an estimation found; {@link AfnsFit} adds the behaviour. */
    record Result(
            AfnsParameters parameters,
            List<Estimate> estimates,
            double logLikelihood,
            List<Double> starts,
            boolean converged,
            List<String> warnings) {}

    Estimation(YieldPanel panel, SearchSpace space, ModelSettings settings, Progress progress) {
        this.panel = panel;
        this.space = space;
        this.settings = settings;
        this.progress = progress;
    }

    AfnsFit run() {
        if (space.free().isEmpty()) {
            return filter(new double[0], List.of(), true);
        }
        checkSample();
        PanelLikelihood likelihood = new PanelLikelihood(panel, space, ForwardGrid.WIDEST);
        Optimum[] ends = new Optimum[settings.starts()];
        double bound = settings.bound().on(panel);
        progress.report(0, "Searching");
        Parallel.forEach(ends.length, progress, "Searching", index -> {
            double[] start = space.point(Starts.choose(index, panel, space.factors(), bound, settings));
            ends[index] = QuasiNewton.maximise(likelihood, space.box(), start, progress);
        });
        Optimum best = Collections.max(Arrays.asList(ends), Comparator.comparingDouble(Optimum::value));
        // The search ran on the coarsest grid; finish on the one that its answer needs.
        best = QuasiNewton.maximise(likelihoodAt(best.point()), space.box(), best.point(), progress);
        if (!best.converged()) {
            warnings.add(
                    "The fit did not converge, so its numbers are not a maximum of the likelihood. Try more starts, other dates or tenors, or fewer factors.");
        }
        return filter(best.point(), Arrays.stream(ends).map(Optimum::value).toList(), best.converged());
    }

    private void checkSample() {
        if (panel.tenors().size() < space.factors()) {
            throw new InputException(Words.format(
                    "%d factors need at least as many tenors, and the data have %d",
                    space.factors(), panel.tenors().size()));
        }
        if (panel.size() < FEWEST_DATES) {
            throw new InputException(Words.format(
                    "estimation needs at least %d dates, and the sample has %d", FEWEST_DATES, panel.size()));
        }
        double span = Arrays.stream(panel.steps()).sum();
        if (span < SHORT_SPAN_YEARS - 0.1) {
            warnings.add(Words.format(
                    "The sample spans only %.1f years: too short to tell mean reversion or long-run levels.", span));
        }
    }

    private PanelLikelihood likelihoodAt(double[] point) {
        return new PanelLikelihood(panel, space, ForwardGrid.widthFor(space.parameters(point)));
    }

    private AfnsFit filter(double[] point, List<Double> starts, boolean converged) {
        AfnsParameters parameters = space.parameters(point);
        PanelLikelihood likelihood = likelihoodAt(point);
        double[] states = new double[3 * panel.size()];
        double logLikelihood = likelihood.filter(parameters, new double[panel.size()], states);
        if (!Double.isFinite(logLikelihood) || !Arrays.stream(states).allMatch(Double::isFinite)) {
            throw new InputException(
                    "the fit failed, because the likelihood is not finite; check the data's units and any fixed parameters");
        }
        List<Estimate> estimates = estimates(point, StandardErrors.at(likelihood, space.box(), point, progress));
        long below = panel.values()
                .filter(value -> value < parameters.bound() - 1e-12)
                .count();
        if (below > 0) {
            warnings.add(Words.format(
                    "The lower bound of %s is above %s, which the model cannot reach.",
                    Words.percent(parameters.bound()), Words.count(below, "observed yield")));
        }
        Result result = new Result(parameters, estimates, logLikelihood, starts, converged, List.copyOf(warnings));
        return parameters.bounded()
                ? new AfnsFit.Bounded(panel, space.factors(), states, result)
                : new AfnsFit(panel, space.factors(), states, result);
    }

    private List<Estimate> estimates(double[] point, double[] errors) {
        AfnsParameters parameters = space.parameters(point);
        List<Estimate> estimates = new ArrayList<>();
        for (Coordinate coordinate : space.all()) {
            double value = coordinate.valueIn(parameters);
            int index = space.free().indexOf(coordinate);
            Parameter parameter = coordinate.parameter();
            estimates.add(
                    new Estimate(parameter, value, index < 0 ? Double.NaN : errors[index] * coordinate.scale(value)));
            if (index >= 0 && space.box().onLimit(point, index)) {
                String shown = parameter.unit() == Parameter.Unit.RATE ? Words.percent(value) : Words.number(value);
                warnings.add("The estimate of " + parameter.name() + " sits on its limit of " + shown
                        + ": the data do not pin it down.");
            }
        }
        if (errors.length > 0 && Arrays.stream(errors).allMatch(Double::isNaN)) {
            warnings.add("There are no standard errors: the likelihood is flat in some direction at the estimate.");
        }
        return List.copyOf(estimates);
    }
}
