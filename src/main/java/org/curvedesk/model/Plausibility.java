package org.curvedesk.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Span;

/** Any fit's scenarios from its last date, checked against its own sample. docs/scenario-checks.md gives the limits. */
public final class Plausibility {
    /** A shorter history judges nothing. */
    public static final int FEWEST_YEARS = 2;

    private static final double POINT = 0.01;
    /** A shorter history may be a calm spell, so its limits are wider. */
    private static final double FULL_YEARS = 5;

    private static final double LONG_RUN = TrialPaths.HORIZONS.get(TrialPaths.LAST);
    /** Growth a year that is only rounding. */
    static final double NO_GROWTH = 1e-4;

    private final YieldPanel panel;
    private final boolean given;
    private final List<Tenor> tenors;
    private final TrialPaths paths;
    private final double lowest;
    private final double highest;
    private final List<ScenarioCheck> checks = new ArrayList<>();

    /** All checks but that of the fitting error. */
    public Plausibility(ModelFit fit) {
        panel = fit.panel();
        given = fit.isGiven();
        List<Tenor> ends = Stream.of(panel.tenors().get(0), panel.benchmarkTenor())
                .distinct()
                .toList();
        tenors = Stream.concat(ends.stream(), Stream.of(panel.longestTenor()))
                .distinct()
                .toList();
        paths = new TrialPaths(fit, tenors);
        lowest = panel.values().min().orElseThrow();
        highest = panel.values().max().orElseThrow();
        List<Yardstick> pasts =
                ends.stream().map(tenor -> new Yardstick(panel, tenor)).toList();
        Yardstick longEnd = pasts.get(pasts.size() - 1);
        for (int k = 0; k < ends.size() && !given && longEnd.years() > FEWEST_YEARS - 0.1; k++) {
            checks.add(drift(k, pasts.get(k)));
            addSpreadsAndLevel(k, pasts.get(k), longEnd);
        }
        fit.largestRoot()
                .ifPresent(root -> checks.add(new ScenarioCheck(
                        ScenarioCheck.Kind.ROOT, null, root - 1, Double.NaN, new Span(-1, NO_GROWTH))));
        checks.sort(Comparator.comparing(ScenarioCheck::kind));
    }

    /** All checks. */
    public Plausibility(ModelFit fit, Residuals residuals) {
        this(fit);
        if (given) {
            return;
        }
        double[] errors = TrialPaths.lastErrors(fit);
        int worst = IntStream.range(0, errors.length)
                .filter(k -> !Double.isNaN(errors[k]))
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(errors[k])))
                .orElse(0);
        // A model that fits every date badly does not excuse itself; a volatile market does.
        double most = Math.max(0.5 * POINT, Math.min(5 * residuals.rmse(), Math.max(POINT, highest / 10)));
        checks.add(new ScenarioCheck(
                ScenarioCheck.Kind.FIT_ERROR,
                panel.tenors().get(worst),
                errors[worst],
                residuals.rmse(),
                new Span(-most, most)));
    }

    /** Up to a usual move, half of one beyond the forward rate, or the last quarter's move again. */
    private ScenarioCheck drift(int k, Yardstick past) {
        YieldCurve today = panel.curve(panel.size() - 1);
        double years = tenors.get(k).years();
        double quarter = TrialPaths.HORIZONS.get(TrialPaths.QUARTER);
        double forward = (today.rate(years + quarter) * (years + quarter) - today.rate(quarter) * quarter) / years
                - today.rate(years);
        double usual = past.usualMove(quarter);
        double slack = Math.max(0.25 * POINT, usual);
        return new ScenarioCheck(
                ScenarioCheck.Kind.DRIFT,
                tenors.get(k),
                paths.mean(TrialPaths.QUARTER, k) - today.rate(years),
                usual,
                new Span(
                        Math.min(Math.min(-slack, forward - slack / 2), past.lastMove()),
                        Math.max(Math.max(slack, forward + slack / 2), past.lastMove())));
    }

    /** A short rate that policy has held still may come loose, and move more than the long end has. */
    private void addSpreadsAndLevel(int k, Yardstick past, Yardstick longEnd) {
        Tenor tenor = tenors.get(k);
        boolean full = past.years() > FULL_YEARS - 0.1;
        Span seen = past.volatilities();
        double widest =
                Math.max(2 * Math.max(seen.to(), full ? 0 : 0.5 * POINT) + 0.25 * POINT, 1.5 * longEnd.volatility());
        double usual = past.usualMove(1);
        checks.add(new ScenarioCheck(
                ScenarioCheck.Kind.SPREAD,
                tenor,
                paths.sd(TrialPaths.YEAR, k),
                usual,
                new Span(seen.from() / 2.5, widest)));
        double slack = Math.max((full ? 2 : 4) * POINT, (highest - lowest) / 4);
        checks.add(new ScenarioCheck(
                ScenarioCheck.Kind.LONG_RUN_LEVEL,
                tenor,
                paths.mean(TrialPaths.LAST, k),
                past.levels().mean(),
                new Span(lowest - slack, highest + slack)));
        checks.add(new ScenarioCheck(
                ScenarioCheck.Kind.LONG_RUN_SPREAD,
                tenor,
                paths.sd(TrialPaths.LAST, k),
                usual * Math.sqrt(LONG_RUN),
                new Span(0, widest * Math.sqrt(LONG_RUN))));
    }

    /** In the order of their kinds. Those that need a history are missing where it is too short. */
    public List<ScenarioCheck> checks() {
        return List.copyOf(checks);
    }

    public List<ScenarioCheck> failed() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }

    public boolean passed() {
        return failed().isEmpty();
    }

    /** Of checks that pass by today's curve or the last months, but lie far from the whole sample. */
    public List<String> cautions() {
        return checks.stream()
                .filter(ScenarioCheck::passed)
                .flatMap(check -> check.caution().stream())
                .toList();
    }

    /** One sentence for all failed checks. */
    public Optional<String> warning() {
        return passed()
                ? Optional.empty()
                : Optional.of("Its scenarios are implausible: "
                        + failed().stream()
                                .map(ScenarioCheck::finding)
                                .distinct()
                                .collect(Collectors.joining("; ")) + ".");
    }

    /**
     * Refuses a horizon that reaches paths which have run away: their mean is 5 points under zero or the lowest yield,
     * or their 90 % band reaches 20 points beyond the sample (more where yields have been above 20 %).
     */
    public void requireSane(double years) {
        double floor = Math.min(0, lowest);
        double room = Math.max(20 * POINT, highest);
        double sane = 0;
        for (int h = 0; h <= TrialPaths.LAST && !given && sane < years - 1e-9; sane = TrialPaths.HORIZONS.get(h++)) {
            for (int k = 0; k < tenors.size(); k++) {
                double mean = paths.mean(h, k);
                double half = 1.645 * paths.sd(h, k);
                if (!(mean > floor - 5 * POINT && mean - half > floor - room && mean + half < highest + room)) {
                    throw ranAway(h, k, sane);
                }
            }
        }
    }

    private InputException ranAway(int h, int k, double sane) {
        double mean = paths.mean(h, k);
        double sd = paths.sd(h, k);
        return new InputException(Words.format(
                "its scenarios run away: in %s the %s yield %s, where the sample's yields lie between %.1f and %.1f %%; %schoose another sample or model",
                h == TrialPaths.QUARTER ? "three months" : Words.count(Math.round(TrialPaths.HORIZONS.get(h)), "year"),
                tenors.get(k),
                Math.abs(mean) + sd < 10
                        ? Words.format(
                                "has a mean of %.1f %% and a standard deviation of %.1f points", 100 * mean, 100 * sd)
                        : "is beyond all bounds",
                100 * lowest,
                100 * highest,
                sane < 1 ? "" : "look at most " + Words.count(Math.round(sane), "year") + " ahead, or "));
    }
}
