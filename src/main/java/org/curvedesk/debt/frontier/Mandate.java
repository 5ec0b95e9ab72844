package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.DebtScenarios;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/**
 * The question that a search answers: what may be issued, within which limits, and how it is judged.
 *
 * @param current what everything is compared with
 * @param searched the names of the tenors and instruments
 */
public record Mandate(
        DebtModel model, FrontierSettings settings, Strategy current, List<String> searched, List<Limit> limits) {

    /** The most figures, over strategies, years and paths, that are held at once. */
    private static final long MOST_FIGURES = 12_000_000;

    /** Of the cost: below this a saving is only the timing of coupons. */
    private static final double MATERIAL = 0.001;

    /** A strategy's score on some paths, and what it saves on them against another, path by path. */
    public record Trial(Score score, Measure saving) {
        /** Whether the saving is beyond two standard errors, and large enough to mean something. */
        public boolean saves() {
            return saving.value() > noise();
        }

        public boolean costsMore() {
            return -saving.value() > noise();
        }

        private double noise() {
            return Math.max(2 * saving.error(), MATERIAL * Math.abs(score.cost().value()));
        }
    }

    /** Without a Current of the user's own, it is inferred. The market must have {@link FrontierSettings#tenors}. */
    public static Mandate of(DebtModel given, FrontierSettings settings, Optional<Strategy> own) {
        int years = given.settings().years();
        if (settings.year() < 0 || settings.year() > years) {
            throw new InputException("the frontier's year must be from 1 to the horizon, " + years);
        }
        if (settings.risk() == RiskMeasure.YEAR_ON_YEAR
                && !settings.goal().sd()
                && (settings.year() == 1 || years == 1)) {
            throw new InputException("year 1 has no year-on-year CaR; choose a later year");
        }
        Current current = own.map(strategy -> new Current(strategy, List.of()))
                .orElseGet(() -> Current.of(
                        given.portfolio(),
                        given.market().timeline().valuation(),
                        given.settings().instruments()));
        CarSettings defined = current.definedIn(given.settings());
        DebtModel model = defined.equals(given.settings()) ? given : given.with(defined);
        List<String> searched = Stream.concat(
                        settings.shares().keySet().stream().map(Tenor::toString),
                        (settings.guardrails().isPresent() ? model : given)
                                .settings().instruments().stream().map(NewInstrument::name))
                .toList();
        return new Mandate(
                model,
                settings,
                current.strategy(),
                searched,
                LimitList.of(model, settings, current.strategy(), searched));
    }

    /** The same question on other paths, or under other assumptions. */
    public Mandate on(DebtModel other) {
        return new Mandate(other, settings, current, searched, limits);
    }

    public int years() {
        return model.settings().years();
    }

    public boolean allows(Plan plan) {
        return plan.lines.stream()
                        .allMatch(line -> line.share() == 0
                                || searched.contains(line.terms().name()))
                && limits.stream().allMatch(limit -> limit.breach(plan, years()) == 0);
    }

    /** Empty if it is not allowed. Most draws break a limit on amounts in an early year, and are dropped there. */
    Optional<Plan> allowedPlan(Strategy strategy) {
        return model.plan(strategy, this::keepsAmounts).filter(this::allows);
    }

    private boolean keepsAmounts(Plan plan, int year) {
        for (Limit limit : limits) {
            if (limit.breaksAmount(plan, year)) {
                return false;
            }
        }
        return true;
    }

    /** Those that a plan does not keep to. */
    public List<Limit> broken(Plan plan) {
        return limits.stream().filter(limit -> limit.breach(plan, years()) > 0).toList();
    }

    /** A rule that only keeps to the capacities, for strategies whose amounts move: those that react, or chase a stock. */
    Reaction withinCapacities() {
        SortedMap<String, Capacity> capacities = new TreeMap<>();
        for (Limit limit : limits) {
            double bound = limit.bounds().get(0);
            if (limit.isCapacity()
                    && !model.settings().demand().capacities().containsKey(limit.subject())
                    && !model.settings().instrument(limit.subject()).isCapped()) {
                capacities.merge(
                        limit.subject(),
                        limit.kind() == Limit.Kind.MOST
                                ? new Capacity(0, bound)
                                : new Capacity(bound, Double.POSITIVE_INFINITY),
                        Capacity::and);
            }
        }
        return new Reaction(new TreeMap<>(), capacities);
    }

    List<Plan> plans(List<Strategy> strategies) {
        return inParallel(strategies, model::plan);
    }

    List<Score> scores(List<Plan> plans, DebtScenarios paths, Progress progress) {
        return each(plans, paths, progress, this::score);
    }

    /** On fresh paths, against {@code base}. */
    List<Trial> trials(Strategy base, List<Strategy> strategies, Progress progress) {
        double[] before = each(
                        plans(List.of(base)),
                        model.freshScenarios(),
                        progress.step(0, 2),
                        totals -> Score.byPath(totals, settings))
                .get(0);
        return each(
                plans(strategies),
                model.freshScenarios(),
                progress.step(1, 2),
                totals -> new Trial(
                        score(totals), Measure.meanOf(Draws.ofDifference(before, Score.byPath(totals, settings)))));
    }

    private Score score(Totals totals) {
        return Score.of(totals, settings, model.settings().level());
    }

    /** Runs the plans a few at a time, and keeps only what is read off each. */
    <T> List<T> each(List<Plan> plans, DebtScenarios paths, Progress progress, Function<Totals, T> reading) {
        Set<PathMeasure> measures = settings.goal().measures();
        int batch = (int) Math.max(1, Math.min(50, MOST_FIGURES / ((long) years() * paths.paths() * measures.size())));
        int batches = (plans.size() + batch - 1) / batch;
        List<T> all = new ArrayList<>();
        for (int index = 0; index < batches; index++) {
            List<Plan> some = plans.subList(index * batch, Math.min(plans.size(), (index + 1) * batch));
            all.addAll(inParallel(Totals.of(some, paths, measures, progress.step(index, batches)), totals -> {
                progress.stopIfCancelled();
                return reading.apply(totals);
            }));
        }
        return all;
    }

    static <S, T> List<T> inParallel(List<S> items, Function<S, T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(items.size());
        Parallel.forEach(items.size(), i -> results.set(i, work.apply(items.get(i))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
