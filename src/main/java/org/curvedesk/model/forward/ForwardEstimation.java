package org.curvedesk.model.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Frequency;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.Restraint;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.Search;
import org.curvedesk.numerics.Annealing;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.QuasiNewton;
import org.curvedesk.numerics.RandomStream;
import org.curvedesk.numerics.StandardErrors;

/** One estimation: a search from each start with the portfolios priced exactly, then through the filter if asked. */
final class ForwardEstimation {
    private static final int FEWEST_STEPS = 24;
    private static final double SAME_SHARE = 1e-3;
    private static final double[][] DECAYS = {{0.02, 0.3, 1}, {0.01, 0.1, 0.6}, {0.05, 0.6, 2.5}};

    private final YieldPanel panel;
    private final ModelSettings settings;
    private final Progress progress;
    private final Sample sample;
    private final Values held;
    private final ForwardLikelihood exact;
    private final ForwardLikelihood last;

    /** What a search found. {@code errors} are by name, for the parameters that have one. */
    record Found(
            Values values,
            Map<String, Double> errors,
            int free,
            List<Double> starts,
            boolean converged,
            List<String> warnings) {}

    ForwardEstimation(ForwardModel model, YieldPanel panel, ModelSettings settings, Progress progress) {
        this.panel = panel;
        this.settings = settings;
        this.progress = progress;
        YieldPanel monthly = panel.sampled(Frequency.MONTHLY);
        Forwards forwards = new Forwards(monthly, Forwards.usable(monthly, model.factors() + 1));
        long steps =
                IntStream.range(0, forwards.dates()).filter(forwards::follows).count();
        if (steps < FEWEST_STEPS) {
            throw new InputException(Words.format(
                    "estimation needs at least %d months in a row, and the sample has %d pairs of neighbours",
                    FEWEST_STEPS + 1, steps));
        }
        sample = new Sample(model, settings, forwards, forwards.axes(model.factors()));
        held = held(model);
        exact = new ForwardLikelihood(sample, held, false);
        last = new ForwardLikelihood(sample, held, model.filters(settings));
    }

    private Values held(ForwardModel model) {
        Map<String, Double> values = new HashMap<>(Map.of(Unknown.THETA, sample.link.usualTheta));
        if (settings.bound().rule() != LowerBound.Rule.ESTIMATE) {
            values.put(Unknown.BOUND, settings.bound().on(panel));
        }
        for (Unknown each : Unknown.of(model)) {
            Double value = settings.fixed().get(each.name());
            if (value != null && !(value >= each.least() && value <= each.most())) {
                throw new InputException(
                        each.name() + " must lie between " + each.parameter().shown(each.least()) + " and "
                                + each.parameter().shown(each.most()));
            }
            if (value != null) {
                values.put(each.name(), value);
            }
        }
        return new Values(values);
    }

    ForwardFit run() {
        Search search = settings.search();
        Optimum[] ends = new Optimum[search.starts()];
        progress.report(0, "Searching");
        Parallel.forEach(
                ends.length,
                progress.between(0, Squares.unknowns(sample.model).isEmpty() ? 0.9 : 0.3),
                "Searching",
                index -> {
                    RandomStream random = new RandomStream(search.seed(), index);
                    double[] start = exact.point(start(index, random));
                    ends[index] = search.method() == Search.Method.ANNEALING
                            ? Annealing.maximise(exact, exact.box(), start, random, progress)
                            : QuasiNewton.maximise(exact, exact.box(), start, progress);
                });
        Optimum best = Collections.max(Arrays.asList(ends), Comparator.comparingDouble(Optimum::value));
        if (!Double.isFinite(best.value())) {
            throw ForwardFit.notFinite();
        }
        Values values = ordered(completed(exact.values(best.point())));
        if (!Squares.unknowns(sample.model).isEmpty()) {
            return widened(values);
        }
        return finish(
                QuasiNewton.maximise(last, last.box(), last.point(values), progress),
                Arrays.stream(ends).map(Optimum::value).toList());
    }

    /** The full quadratic form is searched for from the one of rank one, with other squares at each of a third as many starts. */
    private ForwardFit widened(Values rankOne) {
        Optimum[] ends = new Optimum[(settings.search().starts() + 2) / 3];
        Parallel.forEach(
                ends.length,
                progress.between(0.3, 1),
                "Searching",
                index -> ends[index] = QuasiNewton.maximise(
                        last, last.box(), last.point(rankOne.with(Squares.start(index))), progress));
        List<Optimum> found =
                Arrays.stream(ends).filter(end -> Double.isFinite(end.value())).toList();
        return finish(
                found.stream().max(Comparator.comparingDouble(Optimum::value)).orElseThrow(ForwardFit::notFinite),
                found.stream().map(Optimum::value).toList());
    }

    /** From earlier parameters, without standard errors. If that search fails, the full one is run. */
    ForwardFit resume(Values earlier) {
        Optimum best = QuasiNewton.maximise(last, last.box(), last.point(earlier), progress);
        return best.converged() ? finish(best, List.of()) : run();
    }

    ForwardFit restore(SavedFit saved) {
        Values values = new Values(saved.values());
        SavedFit.Search search = saved.search();
        return ForwardFit.of(
                panel,
                sample,
                sample.build(values),
                last.filtered,
                new Found(
                        values, saved.errors(), search.free(), search.starts(), search.converged(), search.warnings()));
    }

    /** The square-root factor takes each decay in turn, and then each again with the other sign. */
    private Values start(int index, RandomStream random) {
        int n = sample.model.factors();
        boolean rooted = sample.model.form() == ForwardModel.Form.AFFINE_SV;
        int set = rooted ? index / (2 * n) : index;
        Map<String, Double> start = new HashMap<>(
                Map.of("offset", 0.0, "persistence", 0.95, "b", 0.1, "share1", 0.6, "share2", 0.4, Unknown.ANGLE, 0.0));
        start.put("tilt", index / n % 2 == 0 ? 0.5 : -0.5);
        start.put(Unknown.BOUND, sample.forwards.lowest() - 0.002);
        for (int i = 0; i < n; i++) {
            start.put(
                    "decay" + (i + 1),
                    settings.search().random() || set >= DECAYS.length
                            ? Math.exp(random.uniform(Math.log(0.01), Math.log(3)))
                            : DECAYS[set][rooted ? (i + index + 1) % n : i]);
        }
        Values values = new Values(start).with(held.byName());
        double calm = sample.model.form() == ForwardModel.Form.ND_SV ? 0.3 : 1;
        return values.with(Values.of(sample.changes(values).scalarMultiply(calm)));
    }

    /** With the parameters that were concentrated out. */
    private Values completed(Values values) {
        Sample.Built built = sample.build(values);
        return values.with(Values.ofMean(built.structure().motion().coefficients))
                .with(Map.of(Unknown.NOISE, sample.exactTerms(built, new double[sample.forwards.dates()])));
    }

    /** The order of the decays changes nothing, unless one belongs to the square-root factor or is fixed. */
    private Values ordered(Values values) {
        int n = sample.model.factors();
        if (sample.model.form() == ForwardModel.Form.AFFINE_SV
                || IntStream.rangeClosed(1, n).anyMatch(i -> held.has("decay" + i))) {
            return values;
        }
        double[] decays = Arrays.stream(values.numbered("decay", n)).sorted().toArray();
        return values.with(
                IntStream.range(0, n).boxed().collect(Collectors.toMap(i -> "decay" + (i + 1), i -> decays[i])));
    }

    /** Two shocks with the same share can be turned by any angle, so it is then held at zero. */
    private ForwardFit finish(Optimum best, List<Double> starts) {
        if (!Double.isFinite(best.value())) {
            throw ForwardFit.notFinite();
        }
        Values values = last.values(best.point());
        if (values.has(Unknown.ANGLE)
                && !held.has(Unknown.ANGLE)
                && Math.abs(values.get("share1") - values.get("share2")) < SAME_SHARE) {
            ForwardLikelihood unturned =
                    new ForwardLikelihood(sample, held.with(Map.of(Unknown.ANGLE, 0.0)), last.filtered);
            return guarded(fit(
                    unturned,
                    QuasiNewton.maximise(unturned, unturned.box(), unturned.point(values), progress),
                    starts));
        }
        return guarded(fit(last, best, starts));
    }

    /** With K₀ and K₁ restrained where they need it, and the other parameters as they were. */
    private ForwardFit guarded(ForwardFit plain) {
        int n = sample.model.factors();
        Motion motion = plain.structure.motion();
        List<double[]> states = IntStream.range(0, panel.size())
                .mapToObj(date -> Arrays.copyOf(plain.state(date), n))
                .toList();
        Optional<Restraint> restraint = settings.has(Refinement.UNGUARDED)
                ? Optional.empty()
                : Restraint.of(motion.over(motion.step), motion.step, states);
        if (restraint.isEmpty()) {
            return plain;
        }
        RealMatrix coefficients = motion.coefficients.copy();
        coefficients.setColumnVector(0, restraint.get().move().constant());
        coefficients.setSubMatrix(restraint.get().move().slopes().getData(), 0, 1);
        Map<String, Double> mean = Values.ofMean(coefficients);
        Found found = plain.found;
        Values values = found.values().with(mean);
        Map<String, Double> errors = new HashMap<>(found.errors());
        errors.keySet().removeAll(mean.keySet());
        Function<List<String>, ForwardFit> fit = notes -> ForwardFit.of(
                panel,
                sample,
                sample.build(values),
                last.filtered,
                new Found(
                        values,
                        errors,
                        found.free(),
                        found.starts(),
                        found.converged(),
                        Stream.concat(found.warnings().stream(), notes.stream()).toList()));
        return fit.apply(List.of(restraint.get().note() + " " + LikelihoodFit.givenUp(plain, fit.apply(List.of()))));
    }

    private ForwardFit fit(ForwardLikelihood likelihood, Optimum best, List<Double> starts) {
        double[] point = best.point();
        Values values = completed(likelihood.values(point));
        Sample.Built built = sample.build(values);
        List<String> warnings = new ArrayList<>();
        if (!best.converged()) {
            warnings.add(LikelihoodFit.NOT_CONVERGED);
        }
        Map<String, Double> errors = new HashMap<>();
        double[] searched =
                starts.isEmpty() ? new double[0] : StandardErrors.at(likelihood, likelihood.box(), point, progress);
        for (int i = 0; i < searched.length; i++) {
            Unknown each = likelihood.free.get(i);
            errors.put(each.name(), searched[i] * each.scale(point[i]));
            // A unit root, or a shock that is wholly constant or wholly scaled, is an ordinary result.
            boolean ordinary = each.name().startsWith("share") || (each.name().startsWith("decay") && point[i] <= 0);
            if (likelihood.box().onLimit(point, i) && !ordinary) {
                warnings.add(each.parameter().onLimit(values.get(each.name())));
            }
        }
        if (searched.length > 0 && Arrays.stream(searched).allMatch(Double::isNaN)) {
            warnings.add(LikelihoodFit.NO_ERRORS);
        }
        int n = sample.model.factors();
        int free = point.length;
        if (!likelihood.filtered) {
            errors.putAll(Values.ofMean(built.innovations().regress().errors().get()));
            free += n * (n + 1)
                    - built.structure().motion().volatility.restrictions().size();
        }
        if (!likelihood.filtered && !held.has(Unknown.NOISE)) {
            errors.put(
                    Unknown.NOISE,
                    values.get(Unknown.NOISE)
                            / Math.sqrt(2.0 * sample.forwards.dates() * (sample.forwards.months.length - n)));
            free++;
        }
        return ForwardFit.of(
                panel,
                sample,
                built,
                likelihood.filtered,
                new Found(values, errors, free, starts, best.converged(), warnings));
    }
}
