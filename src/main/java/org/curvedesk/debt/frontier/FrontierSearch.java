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
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.DebtScenarios;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Parallel;
import org.curvedesk.numerics.Progress;

/** Half of the strategies are drawn anywhere within the limits, and the rest near those that are efficient so far. */
final class FrontierSearch {
    private static final int BATCH = 50;
    /** The most costs, over strategies, years and paths, that are held at once. */
    private static final long MOST_COSTS = 12_000_000;
    /** Draws in a row that bring nothing new within the limits, after which there is taken to be no more. */
    private static final int PATIENCE = 3_000;

    private final DebtModel model;
    private final FrontierSettings settings;
    private final ShareSampler sampler;
    private final Progress progress;
    private final int batch;
    private final List<Frontier.Point> points = new ArrayList<>();

    FrontierSearch(DebtModel model, FrontierSettings settings, long seed, Progress progress) {
        this.model = model;
        this.settings = settings;
        this.progress = progress;
        sampler = new ShareSampler(settings.shares(), seed);
        batch = (int) Math.max(
                1,
                Math.min(
                        BATCH,
                        MOST_COSTS
                                / ((long) model.settings().years()
                                        * model.market().paths().paths())));
    }

    Frontier run() {
        explore((settings.strategies() + 1) / 2, sampler::anywhere);
        if (points.isEmpty()) {
            throw new InputException(
                    "no strategy was found that meets the limits on duration and refinancing at the horizon; loosen them");
        }
        boolean more = true;
        while (more && points.size() < settings.strategies()) {
            List<Strategy> good = efficient(points, Frontier.Point::score).stream()
                    .map(Frontier.Point::strategy)
                    .toList();
            more = explore(Math.min(settings.strategies(), points.size() + BATCH), () -> sampler.near(good));
        }
        explore(settings.strategies(), sampler::anywhere);

        List<Frontier.Point> chosen = efficient(points, Frontier.Point::score);
        List<Score> scores = score(
                chosen.stream().map(point -> model.plan(point.strategy())).toList(),
                model.freshScenarios(),
                progress.step(9, 10));
        Map<Frontier.Point, Score> fresh = new HashMap<>();
        IntStream.range(0, chosen.size()).forEach(i -> fresh.put(chosen.get(i), scores.get(i)));
        Set<Frontier.Point> confirmed = Set.copyOf(efficient(chosen, point -> requireNonNull(fresh.get(point))));
        List<Frontier.Point> all = points.stream()
                .sorted(Comparator.comparingDouble(point -> point.score().risk().value()))
                .map(point -> new Frontier.Point(
                        point.strategy(),
                        point.score(),
                        fresh.get(point),
                        point.atHorizon(),
                        fresh.containsKey(point),
                        confirmed.contains(point)))
                .toList();
        return new Frontier(model, settings, all, warnings());
    }

    /** Evaluates new strategies until there are {@code total}; false if the draws ran dry first. */
    private boolean explore(int total, Supplier<Optional<Strategy>> draw) {
        int years = model.settings().years();
        int misses = 0;
        while (points.size() < total && misses < PATIENCE) {
            List<Plan> plans = new ArrayList<>();
            List<Indicators> structure = new ArrayList<>();
            while (plans.size() < Math.min(batch, total - points.size()) && misses++ < PATIENCE) {
                progress.stopIfCancelled();
                Plan plan = draw.get().map(model::plan).orElse(null);
                Indicators atHorizon = plan == null ? null : plan.indicators(years);
                if (plan != null && atHorizon != null && settings.allows(plan.strategy, atHorizon)) {
                    plans.add(plan);
                    structure.add(atHorizon);
                    misses = 0;
                }
            }
            List<Score> scores = score(
                    plans,
                    model.scenarios(),
                    progress.between(
                            0.9 * points.size() / settings.strategies(),
                            0.9 * (points.size() + plans.size()) / settings.strategies()));
            for (int i = 0; i < plans.size(); i++) {
                points.add(
                        new Frontier.Point(plans.get(i).strategy, scores.get(i), null, structure.get(i), false, false));
            }
        }
        return points.size() == total;
    }

    private List<Score> score(List<Plan> plans, DebtScenarios rates, Progress part) {
        Score[] scores = new Score[plans.size()];
        int batches = (scores.length + batch - 1) / batch;
        for (int index = 0; index < batches; index++) {
            int first = index * batch;
            double[][][] costs = Totals.costs(
                    plans.subList(first, Math.min(scores.length, first + batch)), rates, part.step(index, batches));
            Parallel.forEach(costs.length, i -> {
                progress.stopIfCancelled();
                scores[first + i] =
                        Score.of(costs[i], settings, model.settings().level());
            });
        }
        return List.of(scores);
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

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(model.warnings());
        if (points.size() < settings.strategies()) {
            warnings.add(Words.format("Only %,d different strategies were found within the limits.", points.size()));
        }
        if (settings.shares().lastKey().compareTo(model.market().longestObserved()) > 0) {
            warnings.add("The search uses the " + settings.shares().lastKey()
                    + " rate, which is an extrapolation: the data's longest tenor is "
                    + model.market().longestObserved() + ".");
        }
        return List.copyOf(warnings);
    }
}
