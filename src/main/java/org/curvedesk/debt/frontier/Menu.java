package org.curvedesk.debt.frontier;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.curvedesk.base.Words;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/**
 * A few efficient strategies that differ clearly, beside Current.
 *
 * @param items from the safest to the cheapest
 */
public record Menu(Item current, List<Item> items, List<String> warnings) {
    private static final int FEWEST = 3;
    private static final int MOST = 7;
    private static final int CANDIDATES = 40;

    /** Two items lie this far apart in cost and risk, where the frontier is 1 wide and 1 high... */
    private static final double APART = 0.22;

    /** ...and this share of their borrowing goes to other instruments. */
    private static final double TURNOVER = 0.05;

    /** Risk that is below Current's by less than this part of the menu's range counts as the same. */
    private static final double SAME_RISK = 0.06;

    /**
     * One strategy.
     *
     * @param score on the search's paths
     * @param fresh against Current, on fresh paths
     */
    public record Item(String name, Plan plan, Score score, Mandate.Trial fresh) {
        public Strategy strategy() {
            return plan.strategy;
        }
    }

    /** One that is cheaper than Current is offered only if it also saves under the {@code others}. */
    public static Menu of(Mandate mandate, Frontier frontier, List<Mandate> others, Progress progress) {
        Plan current = mandate.model().plan(mandate.current());
        Score now = mandate.scores(List.of(current), mandate.model().scenarios(), progress.step(0, 3))
                .get(0);
        List<Frontier.Point> confirmed =
                frontier.points().stream().filter(Frontier.Point::confirmed).toList();
        List<Frontier.Point> candidates =
                new ArrayList<>(thinned(confirmed.size() >= FEWEST ? confirmed : frontier.efficient(), now));
        int before = candidates.size();
        for (Mandate other : others) {
            List<Frontier.Point> cheaper = candidates.stream()
                    .filter(point -> point.score().cost().value() < now.cost().value())
                    .toList();
            List<Mandate.Trial> trials = other.trials(
                    mandate.current(),
                    cheaper.stream().map(Frontier.Point::strategy).toList(),
                    progress.step(1, 3));
            IntStream.range(0, cheaper.size())
                    .filter(i -> !trials.get(i).saves())
                    .forEach(i -> candidates.remove(cheaper.get(i)));
        }
        List<Frontier.Point> chosen = chosen(candidates, mandate, now);
        List<Strategy> strategies = Stream.concat(
                        Stream.of(mandate.current()), chosen.stream().map(Frontier.Point::strategy))
                .toList();
        List<Mandate.Trial> trials = mandate.trials(mandate.current(), strategies, progress.step(2, 3));
        List<String> names = names(chosen, now);
        List<String> warnings = new ArrayList<>();
        if (candidates.size() < before) {
            warnings.add("The menu leaves out efficient strategies whose saving does not hold under every model.");
        }
        if (chosen.size() < FEWEST) {
            warnings.add("The menu is short: there is little trade between cost and risk within these limits.");
        }
        List<Limit> broken = mandate.broken(current);
        if (!broken.isEmpty()) {
            warnings.add("Current itself breaks the limit on "
                    + Words.list(broken.stream().map(Limit::name).toList()) + ".");
        }
        return new Menu(
                new Item(Current.NAME, current, now, trials.get(0)),
                IntStream.range(0, chosen.size())
                        .mapToObj(i -> new Item(
                                names.get(i),
                                mandate.model().plan(strategies.get(i + 1)),
                                chosen.get(i).score(),
                                trials.get(i + 1)))
                        .toList(),
                List.copyOf(warnings));
    }

    /** Current, and then the items. */
    public List<Item> all() {
        return Stream.concat(Stream.of(current), items.stream()).toList();
    }

    /** The cheapest that is no riskier than a score. */
    static Optional<Frontier.Point> noRiskier(List<Frontier.Point> efficient, Score than) {
        return efficient.stream()
                .filter(point -> point.score().risk().value() <= than.risk().value())
                .reduce((safer, cheaper) -> cheaper);
    }

    /** Evenly spread along the frontier, with its ends and the one at Current's risk. */
    private static List<Frontier.Point> thinned(List<Frontier.Point> efficient, Score now) {
        List<Frontier.Point> kept = anchors(efficient, now);
        while (kept.size() < Math.min(CANDIDATES, efficient.size())) {
            kept.add(farthest(efficient, kept, efficient));
        }
        return efficient.stream().filter(kept::contains).toList();
    }

    private static List<Frontier.Point> anchors(List<Frontier.Point> efficient, Score now) {
        return Stream.concat(
                        Stream.of(efficient.get(0), efficient.get(efficient.size() - 1)),
                        noRiskier(efficient, now).stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<Frontier.Point> chosen(List<Frontier.Point> candidates, Mandate mandate, Score now) {
        if (candidates.isEmpty()) {
            return List.of();
        }
        List<Frontier.Point> chosen = anchors(candidates, now);
        if (chosen.size() == FEWEST && distance(chosen.get(2), chosen.subList(0, 2), candidates) < APART / 2) {
            chosen.remove(2);
        }
        Map<Frontier.Point, double[]> borrowing = new HashMap<>();
        candidates.forEach(point ->
                borrowing.put(point, borrowing(mandate.model().plan(point.strategy()), mandate)));
        BiPredicate<Frontier.Point, Frontier.Point> differ =
                (one, other) -> !one.strategy().swaps().equals(other.strategy().swaps())
                        || MathArrays.distance1(
                                        requireNonNull(borrowing.get(one)), requireNonNull(borrowing.get(other)))
                                >= 2 * TURNOVER;
        Frontier.Point cheapest = candidates.get(candidates.size() - 1);
        if (candidates.stream().noneMatch(point -> differ.test(point, cheapest))) {
            return List.of(cheapest); // near copies are no choice
        }
        while (chosen.size() < Math.min(MOST, candidates.size())) {
            List<Frontier.Point> different = candidates.stream()
                    .filter(point -> distance(point, chosen, candidates) >= APART
                            && chosen.stream().allMatch(other -> differ.test(point, other)))
                    .toList();
            if (different.isEmpty() && chosen.size() >= FEWEST) {
                break;
            }
            chosen.add(farthest(different.isEmpty() ? candidates : different, chosen, candidates));
        }
        return candidates.stream().filter(chosen::contains).toList();
    }

    /** Each instrument's share of all years' borrowing, in which a bill counts once a year. */
    private static double[] borrowing(Plan plan, Mandate mandate) {
        return MathArrays.normalizeArray(
                mandate.searched().stream()
                        .mapToDouble(name -> Double.MIN_NORMAL
                                + Math.min(
                                                1,
                                                mandate.model()
                                                        .settings()
                                                        .instrument(name)
                                                        .tenor()
                                                        .years())
                                        * IntStream.rangeClosed(1, mandate.years())
                                                .mapToDouble(year -> plan.sales(name, year))
                                                .sum())
                        .toArray(),
                1);
    }

    private static Frontier.Point farthest(
            List<Frontier.Point> among, List<Frontier.Point> from, List<Frontier.Point> frontier) {
        return among.stream()
                .filter(point -> !from.contains(point))
                .max(Comparator.comparingDouble(point -> distance(point, from, frontier)))
                .orElseThrow();
    }

    private static double distance(Frontier.Point point, List<Frontier.Point> from, List<Frontier.Point> frontier) {
        Score first = frontier.get(0).score();
        Score last = frontier.get(frontier.size() - 1).score();
        return from.stream()
                .mapToDouble(other -> Math.hypot(
                        (point.score().cost().value() - other.score().cost().value())
                                / (first.cost().value() - last.cost().value()),
                        (point.score().risk().value() - other.score().risk().value())
                                / (last.risk().value() - first.risk().value())))
                .min()
                .orElseThrow();
    }

    /** The ends by their place, and the others by how they stand to Current. */
    private static List<String> names(List<Frontier.Point> chosen, Score now) {
        List<String> stems = new ArrayList<>();
        for (Frontier.Point point : chosen) {
            double riskier = point.score().risk().value() - now.risk().value();
            boolean same = riskier <= 0
                    && -riskier
                            <= SAME_RISK
                                    * (chosen.get(chosen.size() - 1)
                                                    .score()
                                                    .risk()
                                                    .value()
                                            - chosen.get(0).score().risk().value());
            stems.add(
                    chosen.size() == 1
                            ? "Best"
                            : stems.isEmpty()
                                    ? "Safest"
                                    : stems.size() == chosen.size() - 1
                                            ? "Cheapest"
                                            : same
                                                    ? "Same risk"
                                                    : riskier < 0
                                                            ? "Safer"
                                                            : point.score()
                                                                                    .cost()
                                                                                    .value()
                                                                            < now.cost()
                                                                                    .value()
                                                                    ? "Cheaper"
                                                                    : "Middle");
        }
        return IntStream.range(0, stems.size())
                .mapToObj(i -> stems.get(i)
                        + (Collections.frequency(stems, stems.get(i)) > 1
                                ? " " + Collections.frequency(stems.subList(0, i + 1), stems.get(i))
                                : ""))
                .toList();
    }
}
