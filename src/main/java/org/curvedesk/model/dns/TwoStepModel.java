package org.curvedesk.model.dns;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.NelsonSiegel;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.FactorDynamics;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Parameter;
import org.curvedesk.model.PricedCurve;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.SavedFit;
import org.curvedesk.model.TermStructureModel;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;
import org.curvedesk.series.Autoregression;
import org.curvedesk.series.Statistics;
import org.jspecify.annotations.Nullable;

/** The dynamic Nelson-Siegel and Svensson models of Diebold and Li (2006): a fit of each date, then an autoregression. */
public enum TwoStepModel implements TermStructureModel {
    /** One decay for all dates, and an AR(1) for each factor. */
    FIXED_DECAY,
    /** The same with a VAR(1). */
    FIXED_DECAY_VAR,
    /** A decay for each date, with an AR(1) in its logarithm. */
    FREE_DECAY,
    /** A second curvature, and two decays for each date. */
    SVENSSON;

    /** A beta beyond this many times the largest yield offsets another, and means nothing alone. */
    private static final double WILD_BETA = 20;

    static Parameter decay(int index, int count) {
        return new Parameter("lambda" + (count == 1 ? "" : String.valueOf(index + 1)), Parameter.Unit.PER_YEAR);
    }

    @Override
    public List<Parameter> parameters(Set<Refinement> refinements, List<Tenor> tenors) {
        return this == FREE_DECAY
                ? List.of()
                : this == SVENSSON ? List.of(decay(0, 2), decay(1, 2)) : List.of(decay(0, 1));
    }

    @Override
    public Set<Refinement> refinements() {
        return Set.of(Refinement.BOOTSTRAP, Refinement.UNGUARDED);
    }

    /** The logarithm of each decay; NaN where it is fitted. */
    private double[] fixedDecays(ModelSettings settings) {
        double[] decays = parameters(Set.of(), List.of()).stream()
                .mapToDouble(parameter -> {
                    double value = settings.fixed()
                            .getOrDefault(parameter.name(), this == SVENSSON ? Double.NaN : NelsonSiegel.USUAL_DECAY);
                    if (value < 0.005 || value > 50) {
                        throw new InputException(
                                parameter.name() + " must lie between 0.005 and 50 a year, not " + Words.number(value));
                    }
                    return Math.log(value);
                })
                .toArray();
        return this == FREE_DECAY ? new double[] {Double.NaN} : decays;
    }

    @Override
    public PricedCurve curve(double[] factors, double[] years, ModelSettings settings, int paths) {
        Decays decays = new Decays(fixedDecays(settings), 0, 0);
        if (decays.moving() > 0) {
            throw new InputException(
                    this == SVENSSON
                            ? "a curve needs a fixed value for lambda1 and lambda2"
                            : "without data there is no decay to fit; use dns with a fixed lambda");
        }
        TermStructureModel.requireFactors(factors, 2 + decays.count());
        return PricedCurve.of(new StatePricer(years, decays), factors, years.length);
    }

    @Override
    public ModelFit fit(YieldPanel panel, ModelSettings settings, Progress progress) {
        return estimate(panel, settings, Map.of(), progress);
    }

    @Override
    public ModelFit refit(
            ModelFit earlier, YieldPanel panel, ModelSettings settings, boolean estimate, Progress progress) {
        TwoStepFit last = earlier instanceof FreeDecayFit both ? both.free : (TwoStepFit) earlier;
        if (estimate) {
            return estimate(panel, settings, last.crossSections, progress);
        }
        TwoStepFit kept = kept(last, panel, progress);
        return earlier instanceof FreeDecayFit both ? new FreeDecayFit(kept, kept(both.common, panel, progress)) : kept;
    }

    /** The same decays and dynamics on other dates. */
    private TwoStepFit kept(TwoStepFit last, YieldPanel panel, Progress progress) {
        return fit(panel, last.decays.fixed(), last.full, Set.of(), last.crossSections, last.dynamics, progress);
    }

    @Override
    public ModelFit restore(SavedFit saved, YieldPanel panel, ModelSettings settings) {
        Map<LocalDate, double[]> known = IntStream.range(0, panel.size())
                .boxed()
                .collect(Collectors.toMap(
                        panel.dates()::get,
                        date -> saved.series().get(date).stream()
                                .mapToDouble(each -> each)
                                .toArray()));
        return estimate(panel, settings, known, Progress.NONE);
    }

    /** Unless it is unguarded, a fit with free decays gets a second one for its paths, at their medians. */
    private ModelFit estimate(
            YieldPanel panel, ModelSettings settings, Map<LocalDate, double[]> known, Progress progress) {
        double[] fixed = fixedDecays(settings);
        if (Arrays.stream(fixed).noneMatch(Double::isNaN) || settings.has(Refinement.UNGUARDED)) {
            return fit(panel, fixed, this == FIXED_DECAY_VAR, settings.refinements(), known, null, progress);
        }
        TwoStepFit free = fit(panel, fixed, false, Set.of(Refinement.UNGUARDED), known, null, progress);
        double[] medians = IntStream.range(0, fixed.length)
                .mapToDouble(i -> new Statistics(IntStream.range(0, panel.size())
                                .mapToDouble(date -> Math.log(free.decays.in(free.state(date), i)))
                                .toArray())
                        .quantile(0.5))
                .toArray();
        // Two curvatures still offset each other, which only a VAR keeps up.
        return new FreeDecayFit(
                free, fit(panel, medians, this == SVENSSON, settings.refinements(), Map.of(), null, progress.silent()));
    }

    private TwoStepFit fit(
            YieldPanel panel,
            double[] fixed,
            boolean full,
            Set<Refinement> refinements,
            Map<LocalDate, double[]> known,
            @Nullable FactorDynamics held,
            Progress progress) {
        double[] years = Tenor.inYears(panel.tenors());
        double least = Math.log(NelsonSiegel.HUMP / panel.longestTenor().years());
        Decays decays = new Decays(
                fixed,
                least - Math.log(CrossSection.APART),
                Math.log(CrossSection.APART * NelsonSiegel.HUMP / years[0]));
        int needed = 2 + decays.count() + decays.moving();
        if (years.length < needed) {
            throw new InputException(Words.format(
                    "%d factors%s need at least %d tenors, and the data have %d",
                    2 + decays.count(),
                    decays.moving() == 0 ? "" : " and " + Words.count(decays.moving(), "free decay"),
                    needed,
                    years.length));
        }
        if (fixed.length == 2 && Math.abs(fixed[0] - fixed[1]) < Math.log(1.2)) {
            throw new InputException(
                    "lambda1 and lambda2 must differ by a fifth or more: with equal decays the two curvatures are one, and their betas are not defined");
        }
        double[][] fitted = new double[panel.size()][0];
        Parallel.forEach(panel.size(), progress, "Fitting each date", date -> {
            int[] seen = seen(panel, date);
            fitted[date] = known.getOrDefault(panel.dates().get(date), fitted[date]);
            if (fitted[date].length == 0 && seen.length >= needed) {
                fitted[date] = new CrossSection(
                                Arrays.stream(seen).mapToDouble(k -> years[k]).toArray(),
                                Arrays.stream(seen)
                                        .mapToDouble(k -> panel.get(date, k))
                                        .toArray(),
                                fixed)
                        .fit();
            }
        });
        IntPredicate sound = date -> fitted[date].length > 0;
        double[][] states = new double[panel.size()][];
        double[] last = Arrays.stream(fitted)
                .filter(each -> each.length > 0)
                .findFirst()
                .orElseThrow(() -> new InputException("no date has the " + needed + " tenors that the model needs"));
        for (int date = 0; date < states.length; date++) {
            last = sound.test(date) ? fitted[date] : nudged(last, panel, date);
            states[date] = decays.state(last);
        }

        FactorDynamics dynamics = held != null
                ? held
                : new FactorDynamics(
                        panel,
                        states,
                        sound,
                        (before, after, step) -> new Autoregression(before, after, full),
                        refinements);
        Map<LocalDate, double[]> byDate = IntStream.range(0, fitted.length)
                .boxed()
                .collect(Collectors.toMap(panel.dates()::get, date -> fitted[date]));
        return new TwoStepFit(
                panel,
                byDate,
                states,
                decays,
                dynamics,
                full,
                warnings(panel, states, 2 + decays.count(), sound, needed));
    }

    private static int[] seen(YieldPanel panel, int date) {
        return IntStream.range(0, panel.tenors().size())
                .filter(k -> !Double.isNaN(panel.get(date, k)))
                .toArray();
    }

    /** For a date with too few tenors: the last fit, with its level moved to the yields that there are. */
    private static double[] nudged(double[] last, YieldPanel panel, int date) {
        int betas = last.length / 2 + 1;
        double[][] loadings =
                CrossSection.loadings(Tenor.inYears(panel.tenors()), Arrays.copyOfRange(last, betas, last.length));
        double[] moved = last.clone();
        moved[0] += Arrays.stream(seen(panel, date))
                .mapToDouble(k -> panel.get(date, k)
                        - IntStream.range(0, betas)
                                .mapToDouble(i -> last[i] * loadings[i][k])
                                .sum())
                .average()
                .orElseThrow();
        return moved;
    }

    private static List<String> warnings(
            YieldPanel panel, double[][] states, int betas, IntPredicate sound, int needed) {
        List<String> warnings = new ArrayList<>();
        List<LocalDate> sparse = IntStream.range(0, states.length)
                .filter(sound.negate())
                .mapToObj(panel.dates()::get)
                .toList();
        if (!sparse.isEmpty()) {
            warnings.add("With fewer than " + needed
                    + " tenors only the level is fitted, and the dynamics leave the date out: " + Words.list(sparse)
                    + ".");
        }
        double largest = panel.values().map(Math::abs).max().orElseThrow();
        if (Arrays.stream(states)
                .flatMapToDouble(state -> Arrays.stream(state, 0, betas))
                .anyMatch(beta -> Math.abs(beta) > WILD_BETA * largest)) {
            warnings.add("Some factors are many times any yield: the tenors cannot tell them apart at these decays.");
        }
        return warnings;
    }
}
