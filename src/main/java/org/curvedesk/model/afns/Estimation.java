package org.curvedesk.model.afns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.Estimate;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.Pricer;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.numerics.Box;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.Span;
import org.curvedesk.numerics.StandardErrors;
import org.jspecify.annotations.Nullable;

/** One maximum-likelihood estimation: the global search, a last one on the model in full, and the filter at its end. */
final class Estimation {
    private static final int FEWEST_DATES = 12;
    private static final double SHORT_SPAN_YEARS = 5;
    private static final int MOST_NOISES = 40;

    private final YieldPanel panel;
    private final SearchSpace space;
    private final ModelSettings settings;
    private final Progress progress;
    private final double span;
    /** The limits of the last search. */
    private Box box;

    /** The last search, for the next one to go on from. */
    private @Nullable Optimum search;

    private final List<String> warnings = new ArrayList<>();

    /** What an estimation found; {@link AfnsFit} adds the behaviour. */
    record Result(
            Specification model,
            AfnsParameters parameters,
            LowerBound bound,
            List<Estimate> estimates,
            int free,
            double logLikelihood,
            List<Double> starts,
            boolean converged,
            List<String> warnings,
            @Nullable Optimum search,
            Guard.@Nullable Applied guard) {
        Result guarded(Guard.Applied applied) {
            return new Result(
                    model,
                    parameters,
                    bound,
                    estimates,
                    free,
                    logLikelihood,
                    starts,
                    converged,
                    Stream.concat(Stream.of(applied.note()), warnings.stream()).toList(),
                    search,
                    applied);
        }
    }

    /** The settings' fixed parameters must include a bound that is not estimated. */
    Estimation(YieldPanel panel, Specification model, ModelSettings settings, Progress progress) {
        this.panel = panel;
        this.settings = settings;
        this.progress = progress;
        space = new SearchSpace(model, settings.fixed());
        box = space.box();
        span = Arrays.stream(panel.steps()).sum();
    }

    AfnsFit run() {
        if (space.free().isEmpty()) {
            return filter(new double[0], new double[0], List.of(), true);
        }
        checkSample();
        GlobalSearch.Outcome found = new GlobalSearch(panel, plainSpace(), settings, progress.between(0, 0.9)).run();
        double[] start = space.point(found.best());
        Optimum best = maximise(start, null);
        if (!best.converged()) {
            warnings.add(LikelihoodFit.NOT_CONVERGED);
        }
        return filter(best.point(), corrected(best.point()), found.starts(), best.converged());
    }

    /** From earlier parameters, without standard errors. If that search fails, the full one is run. */
    AfnsFit resume(Result earlier, boolean estimate) {
        double[] start = space.point(earlier.parameters());
        search = earlier.search();
        if (!estimate || start.length == 0) {
            return filter(start, start, List.of(), true);
        }
        checkSample();
        Optimum best = maximise(start, search);
        return best.converged() ? filter(best.point(), corrected(best.point()), List.of(), true) : run();
    }

    /** The best fit within tighter limits, if its search converges. It has standard errors if the plain one has {@code starts}. */
    Optional<AfnsFit> within(
            Function<Coordinate, Span> limits,
            List<AfnsParameters> from,
            @Nullable Optimum earlier,
            List<Double> starts) {
        checkSample();
        box = space.box(limits);
        SearchSpace plain = plainSpace();
        PanelLikelihood coarse = new PanelLikelihood(panel, plain, settings.bound(), false, ForwardGrid.WIDEST);
        Optimum[] ends = new Optimum[from.size()];
        Parallel.forEach(
                ends.length,
                i -> ends[i] =
                        QuasiNewton.resume(coarse, plain.box(limits), plain.point(from.get(i)), earlier, progress));
        Optimum nearest = Collections.max(Arrays.asList(ends), Comparator.comparingDouble(Optimum::value));
        Optimum best = maximise(space.point(plain.parameters(nearest.point())), earlier == null ? null : nearest);
        return best.converged()
                ? Optional.of(filter(best.point(), corrected(best.point()), starts, true))
                : Optional.empty();
    }

    /** On the model in full. */
    private Optimum maximise(double[] start, @Nullable Optimum earlier) {
        search = QuasiNewton.resume(likelihoodAt(start), box, start, earlier, progress);
        return search;
    }

    private SearchSpace plainSpace() {
        return new SearchSpace(space.model.with(Pricer.KRIPPNER, List.of()), settings.fixed());
    }

    AfnsFit restore(SavedFit saved) {
        List<Estimate> estimates = space.all().stream()
                .map(Coordinate::parameter)
                .map(each -> new Estimate(each, saved.value(each.name()), saved.error(each.name())))
                .toList();
        AfnsParameters parameters =
                space.of(estimates.stream().mapToDouble(Estimate::value).toArray());
        double[] record = new double[KalmanFilter.RECORD * panel.size()];
        double logLikelihood = record(likelihoodAt(parameters), parameters, record);
        SavedFit.Search found = saved.search();
        return fit(
                record,
                new Result(
                        space.model,
                        parameters,
                        settings.bound(),
                        estimates,
                        found.free(),
                        logLikelihood,
                        found.starts(),
                        found.converged(),
                        found.warnings(),
                        null,
                        null));
    }

    private void checkSample() {
        if (panel.tenors().size() < space.model.factors()) {
            throw new InputException(Words.format(
                    "%d factors need at least as many tenors, and the data have %d",
                    space.model.factors(), panel.tenors().size()));
        }
        if (panel.size() < FEWEST_DATES) {
            throw new InputException(Words.format(
                    "estimation needs at least %d dates, and the sample has %d", FEWEST_DATES, panel.size()));
        }
        if (space.model.byTenor().size() > MOST_NOISES) {
            throw new InputException(
                    "an error for each tenor can be estimated for at most " + MOST_NOISES + " tenors; choose fewer");
        }
        if (span < SHORT_SPAN_YEARS - 0.1) {
            warnings.add(Words.format(
                    "The sample spans only %.1f years: too short to tell mean reversion or long-run levels.", span));
        }
    }

    private PanelLikelihood likelihoodAt(double[] point) {
        return likelihoodAt(space.parameters(point));
    }

    private PanelLikelihood likelihoodAt(AfnsParameters parameters) {
        return new PanelLikelihood(
                panel,
                space,
                settings.bound(),
                settings.has(Refinement.ITERATED_FILTER),
                ForwardGrid.widthFor(parameters));
    }

    /** Fills the filter's record, and returns the log-likelihood. */
    private double record(PanelLikelihood likelihood, AfnsParameters parameters, double[] record) {
        double logLikelihood = likelihood.filter(parameters, new double[panel.size()], record);
        if (!Double.isFinite(logLikelihood) || !Arrays.stream(record).allMatch(Double::isFinite)) {
            throw new InputException(
                    "the fit failed, because the likelihood is not finite; check the data's units and any fixed parameters");
        }
        return logLikelihood;
    }

    /** Filters at {@code point}, the estimate after any correction. Only a search from {@code starts} has standard errors. */
    private AfnsFit filter(double[] estimate, double[] point, List<Double> starts, boolean converged) {
        PanelLikelihood likelihood = likelihoodAt(estimate);

        AfnsParameters parameters = space.parameters(point);
        double[] record = new double[KalmanFilter.RECORD * panel.size()];
        double logLikelihood = record(likelihood, parameters, record);
        List<Estimate> estimates = estimates(
                estimate,
                parameters,
                starts.isEmpty() ? new double[0] : StandardErrors.at(likelihood, box, estimate, progress));
        long below = IntStream.range(0, panel.size())
                .mapToLong(date -> {
                    double bound = parameters.bound()
                            + settings.bound().stepOn(panel.dates().get(date));
                    return Arrays.stream(panel.row(date))
                            .filter(value -> value < bound - 1e-12)
                            .count();
                })
                .sum();
        if (below > 0) {
            String bound = settings.bound().steps().isEmpty()
                    ? "The lower bound of " + Words.percent(parameters.bound())
                    : "The stepping lower bound";
            warnings.add(
                    bound + " is above " + Words.count(below, "observed yield") + ", which the model cannot reach.");
        }
        Result result = new Result(
                space.model,
                parameters,
                settings.bound(),
                estimates,
                point.length,
                logLikelihood,
                starts,
                converged,
                List.copyOf(warnings),
                search,
                null);
        return fit(record, result);
    }

    private AfnsFit fit(double[] record, Result result) {
        return AfnsFit.of(panel, record, result, settings.fixed().keySet());
    }

    /** An estimated κ is too high by about 4/years: Kendall's bias of an autoregression, −(1 + 3φ)/n, near φ = 1. */
    private double[] corrected(double[] estimate) {
        if (!settings.has(Refinement.BIAS_CORRECTION)) {
            return estimate;
        }
        double[] point = estimate.clone();
        List<String> floored = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            Coordinate coordinate = space.free().get(i);
            if (coordinate.kind() == Coordinate.Kind.KAPPA) {
                double kappa = coordinate.toValue(point[i]) - 4 / span;
                point[i] = coordinate.toSearch(Math.max(coordinate.kind().least, kappa));
                if (kappa <= coordinate.kind().least) {
                    floored.add(coordinate.parameter().name());
                }
            }
        }
        warnings.add(Words.format(
                        "Each estimated kappa is lowered by %.3f for the sample's length, so the likelihood is below its maximum.",
                        4 / span)
                + (floored.isEmpty() ? "" : " That leaves no mean reversion in " + Words.list(floored) + "."));
        return point;
    }

    private List<Estimate> estimates(double[] point, AfnsParameters reported, double[] errors) {
        List<Estimate> estimates = new ArrayList<>();
        for (Coordinate coordinate : space.all()) {
            double value = coordinate.valueIn(space.parameters(point));
            int index = space.free().indexOf(coordinate);
            Parameter parameter = coordinate.parameter();
            estimates.add(new Estimate(
                    parameter,
                    coordinate.valueIn(reported),
                    index < 0 || errors.length == 0 ? Double.NaN : errors[index] * coordinate.scale(value)));
            if (index >= 0 && space.box().onLimit(point, index)) {
                warnings.add(parameter.onLimit(value));
            }
        }
        if (errors.length > 0 && Arrays.stream(errors).allMatch(Double::isNaN)) {
            warnings.add(LikelihoodFit.NO_ERRORS);
        }
        return List.copyOf(estimates);
    }
}
