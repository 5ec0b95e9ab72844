package org.curvedesk.debt.ledger;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SwapProgramme;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/** One model's scenarios from its last curve, ready for any strategy that uses only the given tenors. */
public final class Market {
    public final RateScenarios rates;
    final RateScenarios centreRates;

    final long seed;

    private final Timeline timeline;
    private final Tenor longestObserved;
    private final SinglePath centre;
    private final RateScenarios freshRates;
    private final List<String> warnings;

    public Market(
            Timeline timeline,
            Tenor longestObserved,
            Collection<Tenor> tenors,
            Coupons coupons,
            CurvePaths paths,
            CurvePaths fresh,
            SinglePath centre,
            List<String> warnings) {
        this(
                timeline,
                longestObserved,
                new RateScenarios(paths, tenors, coupons, timeline.curves()),
                fresh,
                centre,
                warnings,
                RandomStream.DEFAULT_SEED);
    }

    /** The seed is that of the economy's draws. */
    private Market(
            Timeline timeline,
            Tenor longestObserved,
            RateScenarios rates,
            CurvePaths fresh,
            SinglePath centre,
            List<String> warnings,
            long seed) {
        this.seed = seed;
        this.timeline = timeline;
        this.longestObserved = longestObserved;
        this.centre = centre;

        this.warnings = warnings;
        this.rates = rates;
        centreRates = rates.on(centre);
        freshRates = rates.on(fresh);
    }

    public static Market of(
            ModelFit fit,
            Timeline timeline,
            Collection<Tenor> tenors,
            Coupons coupons,
            ScenarioSettings settings,
            Progress progress) {
        Scenarios scenarios = Scenarios.of(
                fit, fit.panel().size() - 1, Scenarios.monthly(timeline.curves()), settings, progress.step(0, 2));
        return new Market(
                timeline,
                fit.panel().longestTenor(),
                new RateScenarios(scenarios, tenors, coupons, timeline.curves()),
                scenarios.fresh(),
                scenarios.centre(progress.step(1, 2)),
                scenarios.warnings(),
                settings.seed());
    }

    /** Given paths, for runs that need no fresh ones. */
    public static Market on(
            Timeline timeline,
            Tenor longestObserved,
            Collection<Tenor> tenors,
            Coupons coupons,
            CurvePaths paths,
            SinglePath centre,
            long seed) {
        return new Market(
                timeline,
                longestObserved,
                new RateScenarios(paths, tenors, coupons, timeline.curves()),
                paths,
                centre,
                List.of(),
                seed);
    }

    /** The tenors whose rates this portfolio and these strategies pay. */
    public static SortedSet<Tenor> tenorsFor(Portfolio portfolio, List<Strategy> strategies) {
        SortedSet<Tenor> tenors = new TreeSet<>();
        portfolio.positions().stream()
                .filter(position -> position.type().hasFloatingRate() && !position.isForeign())
                .forEach(position -> tenors.add(Tenor.ofMonths(12 / position.frequency())));
        for (Strategy strategy : strategies) {
            tenors.addAll(strategy.shares().keySet());
            tenors.addAll(strategy.reaction().tenors());
            if (strategy.swaps().active()) {
                tenors.addAll(List.of(SwapProgramme.FLOATING, strategy.swaps().tenor()));
            }
        }
        return tenors;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The mean curve of each month. */
    public SinglePath centre() {
        return centre;
    }

    /** The mean curve at a close. */
    public YieldCurve centreAt(int close) {
        return centre.at(timeline.curve(close));
    }

    public CurvePaths paths() {
        return rates.curves;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Tenor longestObserved() {
        return longestObserved;
    }

    /** Paths that no search has seen. */
    public RateScenarios freshRates() {
        return freshRates;
    }
}
