package org.curvedesk.debt.frontier;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/**
 * Draws strategies widely within the limits, and then near those that are efficient so far. The usual limits leave so
 * little room that the wide draws start from Current, and take a fifth of the search in place of half.
 */
final class FrontierSearch {
    private static final int BATCH = 50;

    /** Draws in a row that bring nothing new within the limits, after which there is taken to be no more. */
    private static final int PATIENCE = 3_000;

    private final Mandate mandate;
    private final int wanted;
    private final ShareSampler sampler;
    private final Foothold foothold;
    private final Progress progress;
    private final List<Frontier.Point> points = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    FrontierSearch(Mandate mandate, int wanted, long seed, Progress progress) {
        this.mandate = mandate;
        this.wanted = wanted;
        this.progress = progress;
        sampler = new ShareSampler(mandate, seed);
        foothold = new Foothold(mandate, seed, progress);
    }

    /** Only wide draws, on the first basis that has any, and no fresh paths. */
    Frontier glance() {
        spread(wanted, true);
        Set<Frontier.Point> efficient = Set.copyOf(efficient(points, Frontier.Point::score));
        return frontier(point -> new Frontier.Point(
                point.strategy(), point.score(), null, point.atHorizon(), efficient.contains(point), false));
    }

    Frontier run() {
        boolean narrow =
                spread(mandate.settings().guardrails().isPresent() ? (wanted + 4) / 5 : (wanted + 1) / 2, false);
        boolean more = true;
        while (more && points.size() < wanted) {
            List<Strategy> good = strategies(efficient(points, Frontier.Point::score));
            more = explore(
                    Math.min(wanted, points.size() + BATCH), () -> narrow ? sampler.closeTo(good) : sampler.near(good));
        }
        List<Strategy> known = strategies(points);
        explore(wanted, () -> narrow ? sampler.outwards(known) : sampler.anywhere());
        if (points.size() < wanted) {
            warnings.add(Words.format("Only %,d different strategies were found within the limits.", points.size()));
        }
        List<Frontier.Point> chosen = efficient(points, Frontier.Point::score);
        List<Score> scores = mandate.scores(
                mandate.plans(strategies(chosen)), mandate.model().freshScenarios(), progress.step(9, 10));
        Map<Frontier.Point, Score> fresh = new HashMap<>();
        IntStream.range(0, chosen.size()).forEach(i -> fresh.put(chosen.get(i), scores.get(i)));
        Set<Frontier.Point> confirmed = Set.copyOf(efficient(chosen, point -> requireNonNull(fresh.get(point))));
        return frontier(point -> new Frontier.Point(
                point.strategy(),
                point.score(),
                fresh.get(point),
                point.atHorizon(),
                fresh.containsKey(point),
                confirmed.contains(point)));
    }

    /** The wide draws; true if they had to start from a foothold. */
    private boolean spread(int total, boolean hasty) {
        if (mandate.settings().guardrails().isEmpty()) {
            explore(total, sampler::anywhere);
            if (!points.isEmpty()) {
                return false;
            }
        }
        for (Strategy.Basis basis : mandate.settings().reach().bases()) {
            if (points.isEmpty() || (!hasty && points.size() < wanted)) {
                foothold.find(basis)
                        .ifPresentOrElse(
                                found -> add(sampler.take(found).stream()
                                        .map(mandate.model()::plan)
                                        .toList()),
                                () -> warnings.add("No "
                                        + (basis == Strategy.Basis.STOCK
                                                ? "targets for the stock"
                                                : "shares of gross issuance")
                                        + " were found within the limits."));
            }
        }
        if (points.isEmpty()) {
            throw foothold.conflict();
        }
        boolean more = true;
        while (more && points.size() < total) {
            List<Strategy> known = strategies(points);
            more = explore(Math.min(total, points.size() + BATCH), () -> sampler.outwards(known));
        }
        return true;
    }

    /** Evaluates new strategies until there are {@code total} or the draws run dry; false if there was none. */
    private boolean explore(int total, Supplier<Optional<Strategy>> draw) {
        int before = points.size();
        int misses = 0;
        while (points.size() < total && misses < PATIENCE) {
            List<Plan> plans = new ArrayList<>();
            int size = Math.min(BATCH, total - points.size());
            while (plans.size() < size && misses < PATIENCE) {
                progress.stopIfCancelled();
                int missing = size - plans.size();
                List<Strategy> drawn = Stream.generate(draw)
                        .limit(missing)
                        .flatMap(Optional::stream)
                        .toList();
                List<Plan> allowed = Mandate.inParallel(drawn, mandate::allowedPlan).stream()
                        .flatMap(Optional::stream)
                        .toList();
                plans.addAll(allowed);
                misses = allowed.isEmpty() ? misses + missing : 0;
            }
            add(plans);
        }
        return points.size() > before;
    }

    /** Each is named as the command line spells it. */
    private void add(List<Plan> plans) {
        List<Indicators> structure = Mandate.inParallel(plans, plan -> plan.indicators(mandate.years()));
        List<Score> scores = mandate.scores(
                plans,
                mandate.model().scenarios(),
                progress.between(0.9 * points.size() / wanted, 0.9 * (points.size() + plans.size()) / wanted));
        for (int i = 0; i < plans.size(); i++) {
            Strategy found = plans.get(i).strategy;
            points.add(new Frontier.Point(
                    found.named(found.spelled()), scores.get(i), null, structure.get(i), false, false));
        }
    }

    private static List<Strategy> strategies(List<Frontier.Point> among) {
        return among.stream().map(Frontier.Point::strategy).toList();
    }

    /** Those that no other beats on both cost and risk. */
    private static List<Frontier.Point> efficient(List<Frontier.Point> among, Function<Frontier.Point, Score> score) {
        List<Frontier.Point> efficient = new ArrayList<>();
        double cheapest = Double.POSITIVE_INFINITY;
        Comparator<Score> safestFirst = Comparator.<Score>comparingDouble(
                        each -> each.risk().value())
                .thenComparingDouble(each -> each.cost().value());
        for (Frontier.Point point :
                among.stream().sorted(Comparator.comparing(score, safestFirst)).toList()) {
            if (score.apply(point).cost().value() < cheapest) {
                cheapest = score.apply(point).cost().value();
                efficient.add(point);
            }
        }
        return efficient;
    }

    private Frontier frontier(UnaryOperator<Frontier.Point> marked) {
        DebtModel model = mandate.model();
        Tenor longest = mandate.settings().shares().lastKey();
        warnings.addAll(0, model.warnings());
        if (longest.compareTo(model.market().longestObserved()) > 0) {
            warnings.add(
                    "The search uses the " + longest + " rate, which is an extrapolation: the data's longest tenor is "
                            + model.market().longestObserved() + ".");
        }
        return new Frontier(
                points.stream()
                        .sorted(Comparator.comparingDouble(
                                point -> point.score().risk().value()))
                        .map(marked)
                        .toList(),
                List.copyOf(warnings));
    }
}
