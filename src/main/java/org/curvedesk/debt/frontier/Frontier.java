package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Expected cost against risk over many strategies. The best of many looks better on the paths that chose it than it
 * is, so the efficient ones are scored again on fresh paths.
 *
 * @param points every strategy that was evaluated, by rising risk
 */
public record Frontier(List<Point> points, List<String> warnings) {
    private static final int GLANCE = 24;
    /**
     * One strategy.
     *
     * @param fresh its score on fresh paths; null unless it is efficient or the user's
     * @param efficient whether no searched strategy is both cheaper and safer on the search's paths
     * @param confirmed whether it is efficient, and on the fresh paths no other efficient one is cheaper and safer
     */
    public record Point(
            Strategy strategy,
            Score score,
            @Nullable Score fresh,
            Indicators atHorizon,
            boolean efficient,
            boolean confirmed) {}

    /**
     * One of the user's strategies beside the cheapest searched one that was no riskier.
     *
     * @param rival null if the search found nothing both cheaper and no riskier
     * @param saving the rival's saving a year on the fresh paths, path by path
     */
    public record Comparison(
            Point own, boolean withinLimits, @Nullable Point rival, Measure saving, Verdict verdict) {}

    /** What the fresh paths say of a saving. */
    public enum Verdict {
        NONE_FOUND("nothing cheaper at this risk"),
        HOLDS("the saving holds"),
        NOISE("within the noise"),
        RISKIER("riskier on fresh paths"),
        ONE_MODEL("not under every model");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    public static Frontier search(Mandate mandate, long seed, Progress progress) {
        return new FrontierSearch(mandate, mandate.settings().strategies(), seed, progress).run();
    }

    /** A few points, to show while the search runs. */
    public static Frontier glance(Mandate mandate, long seed, Progress progress) {
        return new FrontierSearch(mandate, GLANCE, seed, progress).glance();
    }

    /** By rising risk. */
    public List<Point> efficient() {
        return points.stream().filter(Point::efficient).toList();
    }

    /** Places the user's strategies, and checks on fresh paths, of the {@code others} too, what the search would save on each. */
    public List<Comparison> compare(Mandate mandate, List<Strategy> own, List<Mandate> others, Progress progress) {
        List<Plan> plans = mandate.plans(own);
        List<Score> scores = mandate.scores(plans, mandate.model().scenarios(), progress.step(0, own.size() + 1));
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Strategy strategy = own.get(i);
            Point rival = rival(scores.get(i)).orElse(null);
            List<Strategy> both = rival == null ? List.of(strategy) : List.of(strategy, rival.strategy());
            Progress step = progress.step(i + 1, own.size() + 1);
            List<Mandate.Trial> fresh = mandate.trials(strategy, both, step);
            Verdict verdict = rival == null
                    ? Verdict.NONE_FOUND
                    : verdict(
                            fresh.get(1).saving(),
                            fresh.get(0).score().risk(),
                            fresh.get(1).score().risk());
            if (verdict == Verdict.HOLDS
                    && !others.stream()
                            .allMatch(other -> other.trials(strategy, both.subList(1, 2), step.silent())
                                    .get(0)
                                    .saves())) {
                verdict = Verdict.ONE_MODEL;
            }
            comparisons.add(new Comparison(
                    new Point(
                            strategy,
                            scores.get(i),
                            fresh.get(0).score(),
                            plans.get(i).indicators(mandate.years()),
                            false,
                            false),
                    mandate.allows(plans.get(i)),
                    rival,
                    rival == null ? Measure.NONE : fresh.get(1).saving(),
                    verdict));
        }
        return List.copyOf(comparisons);
    }

    private Optional<Point> rival(Score own) {
        return points.stream()
                .filter(point -> point.efficient()
                        && point.score().risk().value() <= own.risk().value()
                        && point.score().cost().value() < own.cost().value())
                .min(Comparator.comparingDouble(point -> point.score().cost().value()));
    }

    /** A saving holds if it is beyond two standard errors, and the risk is not higher by more than one. */
    public static Verdict verdict(Measure saving, Measure ownRisk, Measure rivalRisk) {
        if (!(saving.value() > 2 * saving.error())) {
            return Verdict.NOISE;
        }
        return rivalRisk.value() > ownRisk.value() + ownRisk.error() ? Verdict.RISKIER : Verdict.HOLDS;
    }
}
