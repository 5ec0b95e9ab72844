package org.curvedesk.study.change;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldCurve;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Market;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.forecast.SplicedPaths;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelFit;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;

/**
 * Takes one model from an earlier study to a later one, a {@link Cause} at a time. Every run gives the month h after its
 * random start the same draws.
 */
final class Waterfall {
    private static final int RUNS = Cause.values().length + 1;
    private static final double DAYS_A_MONTH = 365.25 / 12;

    private final Side old;
    private final Side now;
    private final List<String> warnings;
    /** Whole months from the earlier curve to the later. */
    private final int passed;
    /** The later study's year y is the earlier one's year y + offset. */
    private final int offset;
    /** From the earlier curve, in years that end when the later study's do. */
    private final Timeline bridge;

    private record Side(
            FittedModel model,
            Portfolio portfolio,
            CarSettings cost,
            ScenarioSettings simulation,
            List<Strategy> strategies) {
        Side(Study study, FittedModel model, Collection<Strategy> strategies) {
            this(
                    model,
                    study.settings().get(Settings.PORTFOLIO).orElseThrow(),
                    study.settings().get(Settings.COST),
                    study.settings().get(Settings.SIMULATION),
                    List.copyOf(strategies));
        }

        YieldPanel panel() {
            return model.fit().panel();
        }

        Timeline timeline() {
            return cost.timeline(panel().lastDate());
        }

        YearMonth start() {
            return YearMonth.from(timeline().date(timeline().endOf(0)));
        }
    }

    /** The figures of one run of all strategies. */
    private interface Run {
        CostChange.Cost of(int strategy, int year);

        default Run later(int years) {
            return (strategy, year) -> of(strategy, year + years);
        }
    }

    /** {@code strategies} gives each later strategy its earlier form. */
    Waterfall(
            Study earlier,
            FittedModel oldFit,
            Study later,
            FittedModel fit,
            Map<Strategy, Strategy> strategies,
            List<String> warnings) {
        old = new Side(earlier, oldFit, strategies.values());
        now = new Side(later, fit, strategies.keySet());
        this.warnings = warnings;
        passed = (int) Math.round(
                ChronoUnit.DAYS.between(old.panel().lastDate(), now.panel().lastDate()) / DAYS_A_MONTH);
        int shift = (int) old.start().until(now.start(), ChronoUnit.MONTHS);
        int nearest = Math.floorDiv(shift + 6, 12);
        int leastLead = old.timeline().time(0) > 0 ? 1 : 0;
        offset = old.timeline().lead() + shift - 12 * nearest < leastLead ? nearest - 1 : nearest;
        bridge = new Timeline(old.panel().lastDate(), old.timeline().lead() + shift - 12 * offset, old.cost.years());
        if (offset >= old.cost.years() || offset + now.cost.years() < 1) {
            throw new InputException("the studies have no year in common; lengthen the earlier one's horizon");
        }
        if (shift != 12 * offset) {
            warnings.add("The studies' years end in different months, so the step “time” also moves the year by "
                    + Words.count(shift - 12L * offset, "month")
                    + ". Give both a fiscal year to compare like with like.");
        }
    }

    List<CostChange> run(Progress progress) {
        ModelFit carried = carried(progress.silent());
        Timeline timeline = now.timeline();
        CarSettings oldCost =
                old.cost.with(old.cost.economy().from(Math.max(0, offset))).withYears(now.cost.years());
        Run start = costs(old, old.portfolio, old.cost, old.timeline(), old.model.fit(), progress.step(0, RUNS))
                .later(offset);
        Map<Cause, Run> runs = Map.of(
                Cause.TIME, asExpected(progress.step(1, RUNS)).later(offset),
                Cause.CURVE, asItCame(carried, progress.step(2, RUNS)).later(offset),
                Cause.PORTFOLIO, costs(old, now.portfolio, oldCost, timeline, carried, progress.step(3, RUNS)),
                Cause.ASSUMPTIONS, costs(now, now.portfolio, now.cost, timeline, carried, progress.step(4, RUNS)),
                Cause.ESTIMATES,
                        costs(now, now.portfolio, now.cost, timeline, now.model.fit(), progress.step(5, RUNS)));
        List<CostChange> changes = new ArrayList<>();
        for (int strategy = 0; strategy < now.strategies.size(); strategy++) {
            for (int year = Math.max(1, 1 - offset);
                    year <= Math.min(now.cost.years(), old.cost.years() - offset);
                    year++) {
                NavigableMap<Cause, CostChange.Cost> after = new TreeMap<>();
                for (Map.Entry<Cause, Run> run : runs.entrySet()) {
                    after.put(run.getKey(), run.getValue().of(strategy, year));
                }
                changes.add(new CostChange(
                        now.model,
                        now.strategies.get(strategy).name(),
                        year,
                        timeline.date(timeline.endOf(year)),
                        start.of(strategy, year),
                        Collections.unmodifiableNavigableMap(after)));
            }
        }
        return changes;
    }

    /** The earlier estimates on the later curves. */
    private ModelFit carried(Progress progress) {
        if (old.panel().equals(now.panel())) {
            return old.model.fit();
        }
        try {
            if (!old.panel().tenors().equals(now.panel().tenors())) {
                throw new InputException("the tenors differ");
            }
            ModelChoice choice = old.model.choice();
            return choice.kind().model().refit(old.model.fit(), now.panel(), choice.settings(), false, progress);
        } catch (InputException e) {
            warnings.add(now.model.label() + ": the earlier estimates cannot be used on the later curves ("
                    + e.getMessage() + "), so the step “curve” holds the new estimates too.");
            return now.model.fit();
        }
    }

    /** Rates have followed the earlier centre, and stray from it from now on as they did from its start. */
    private Run asExpected(Progress progress) {
        Scenarios scenarios = scenarios(old.model.fit(), progress);
        SinglePath centre = scenarios.centre(progress.silent());
        SinglePath certain = SinglePath.of(
                bridge.curves(),
                time -> years -> centre.at(time).rate(years)
                        - (time < passed ? 0 : centre.at(time - passed).rate(years)));
        return bridged(new SplicedPaths(certain, passed, scenarios), centre, progress);
    }

    /** Rates have been the observed ones, and go on from the last of them. */
    private Run asItCame(ModelFit carried, Progress progress) {
        Scenarios scenarios = scenarios(carried, progress);
        SinglePath ahead = scenarios.centre(progress.silent());
        IntFunction<YieldCurve> seen = time -> now.panel().curve(now.panel().nearest(bridge.curveDate(time)));
        SinglePath certain =
                SinglePath.of(bridge.curves(), time -> time < passed ? seen.apply(time)::rate : years -> 0);
        SinglePath centre = new SinglePath(IntStream.range(0, bridge.curves())
                .mapToObj(time -> time < passed ? certain.at(time) : ahead.at(time - passed))
                .toList());
        return bridged(new SplicedPaths(certain, passed, scenarios), centre, progress);
    }

    private Scenarios scenarios(ModelFit fit, Progress progress) {
        return Scenarios.of(
                fit, fit.panel().size() - 1, Scenarios.monthly(bridge.curves()), old.simulation, progress.silent());
    }

    /** The earlier debt, managed by the earlier strategies through the months that have passed. */
    private Run bridged(CurvePaths paths, SinglePath centre, Progress progress) {
        Market market = Market.on(
                bridge,
                old.panel().longestTenor(),
                tenors(old, old.portfolio),
                old.cost.coupons(),
                paths,
                centre,
                old.simulation.seed());
        return costs(new DebtModel(old.portfolio, old.cost, market), old, progress);
    }

    private static Run costs(
            Side side, Portfolio portfolio, CarSettings cost, Timeline timeline, ModelFit fit, Progress progress) {
        Market market = Market.of(
                fit, timeline, tenors(side, portfolio), cost.coupons(), side.simulation, progress.between(0, 0.2));
        return costs(new DebtModel(portfolio, cost, market), side, progress.between(0.2, 1));
    }

    private static Run costs(DebtModel debt, Side side, Progress progress) {
        List<List<CostChange.Cost>> figures = debt.run(side.strategies, progress).stream()
                .map(run -> run.years().stream()
                        .map(year -> new CostChange.Cost(
                                year.mean().value(),
                                year.risk(RiskMeasure.ABSOLUTE).value()))
                        .toList())
                .toList();
        return (strategy, year) -> figures.get(strategy).get(year - 1);
    }

    private static Set<Tenor> tenors(Side side, Portfolio portfolio) {
        SortedSet<Tenor> tenors = Market.tenorsFor(portfolio, side.strategies);
        tenors.addAll(side.cost.tenors());
        return tenors;
    }
}
