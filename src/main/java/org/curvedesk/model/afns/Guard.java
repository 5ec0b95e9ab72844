package org.curvedesk.model.afns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.curvedesk.base.Words;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.LikelihoodFit;
import org.curvedesk.model.LowerBound;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.model.Plausibility;
import org.curvedesk.model.Refinement;
import org.curvedesk.model.ScenarioCheck;
import org.curvedesk.numerics.Optimum;
import org.curvedesk.numerics.Span;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plain estimate whose scenarios pass their checks. One that fails is estimated again within ever tighter
 * {@link HistoryLimits}, until it passes. A default bound that yields have come near is also tried lower.
 */
final class Guard {
    private static final double LOWERED = 0.0025;
    private static final double NEAR_BOUND = 0.005;

    private final YieldPanel panel;
    private final ModelSettings settings;
    private final Function<ModelSettings, Estimation> estimations;

    /** One way to estimate again. */
    record Attempt(HistoryLimits.Grip grip, boolean lowered) {}

    /** How a fit was guarded, and the plain estimate that it replaces. */
    record Applied(Attempt attempt, Estimation.Result plain, String note) {}

    Guard(YieldPanel panel, ModelSettings settings, Function<ModelSettings, Estimation> estimations) {
        this.panel = panel;
        this.settings = settings;
        this.estimations = estimations;
    }

    AfnsFit run() {
        return checked(estimations.apply(settings).run(), null);
    }

    /** As {@link Estimation#resume}. The plain search goes on from the plain estimate, so that a guard can lapse. */
    AfnsFit resume(AfnsFit earlier, boolean estimate) {
        Applied applied = earlier.result.guard();
        if (estimate) {
            return checked(
                    estimations.apply(settings).resume(applied == null ? earlier.result : applied.plain(), true),
                    earlier);
        }
        return applied == null
                ? estimations.apply(settings).resume(earlier.result, false)
                : estimation(applied.attempt()).resume(earlier.result, false).guarded(applied);
    }

    /** The first attempt that passes; failing that, the fit that comes nearest. */
    private AfnsFit checked(AfnsFit plain, @Nullable AfnsFit earlier) {
        List<ScenarioCheck> failed = settings.has(Refinement.UNGUARDED) || plain.freeParameters() == 0
                ? List.of()
                : new Plausibility(plain).failed();
        if (failed.isEmpty()) {
            return plain;
        }
        HistoryLimits history = new HistoryLimits(panel);
        Applied before = earlier == null ? null : earlier.result.guard();
        List<AfnsParameters> starts = earlier != null && before != null
                ? List.of(earlier.parameters)
                : List.of(
                        plain.parameters,
                        Starts.fromData(
                                0, panel, plain.factors, settings.bound().on(panel)));
        Optimum search = earlier != null && before != null ? earlier.result.search() : null;
        AfnsFit best = plain;
        double least = excess(failed);
        for (Attempt attempt : attempts(plain)) {
            Function<Coordinate, Span> limits = coordinate -> history.of(coordinate, attempt.grip());
            Optional<AfnsFit> found = estimation(attempt).within(limits, starts, search, plain.starts());
            double excess =
                    found.map(fit -> excess(new Plausibility(fit).failed())).orElse(least);
            if (excess < least) {
                least = excess;
                AfnsFit fit = found.orElseThrow();
                best = fit.guarded(new Applied(attempt, plain.result, note(plain, failed, fit, limits)));
            }
            if (least == 0) {
                break;
            }
        }
        return best;
    }

    private static double excess(List<ScenarioCheck> failed) {
        return failed.stream().mapToDouble(ScenarioCheck::excess).sum();
    }

    private List<Attempt> attempts(AfnsFit plain) {
        boolean mayLower = plain.parameters.bounded()
                && settings.bound().rule() == LowerBound.Rule.LOWEST
                && !settings.fixed().containsKey(AfnsModel.BOUND)
                && panel.values().min().orElseThrow() < plain.parameters.bound() + NEAR_BOUND;
        return Stream.of(HistoryLimits.Grip.values())
                .flatMap(grip -> Stream.of(new Attempt(grip, false), new Attempt(grip, true)))
                .filter(attempt -> mayLower || !attempt.lowered())
                .toList();
    }

    private Estimation estimation(Attempt attempt) {
        return estimations.apply(
                attempt.lowered()
                        ? settings.withBound(LowerBound.at(settings.bound().on(panel) - LOWERED))
                        : settings);
    }

    private String note(AfnsFit plain, List<ScenarioCheck> failed, AfnsFit fit, Function<Coordinate, Span> limits) {
        List<String> held = new ArrayList<>();
        for (Coordinate each : new SearchSpace(fit.result.model(), settings.fixed()).free()) {
            double value = each.valueIn(fit.parameters);
            Span own = limits.apply(each);
            if (DoubleStream.of(own.from(), own.to())
                    .anyMatch(limit -> limit > each.range().from()
                            && limit < each.range().to()
                            && Math.abs(value - limit) < 1e-9)) {
                held.add(each.parameter().name() + " at " + each.parameter().shown(Precision.round(value, 4)));
            }
        }
        return Words.format(
                "The plain maximum-likelihood fit is implausible (%s), so this one is guarded: estimated within limits drawn from the history%s%s. %s",
                Collections.max(failed, Comparator.comparingDouble(ScenarioCheck::excess))
                        .finding(),
                held.isEmpty() ? "" : ", which hold " + Words.list(held),
                fit.parameters.bound() < plain.parameters.bound()
                                && settings.bound().rule() == LowerBound.Rule.LOWEST
                        ? ", and with the bound lowered to " + Words.percent(fit.parameters.bound())
                        : "",
                LikelihoodFit.givenUp(plain, fit));
    }
}
