package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.ledger.DebtModel;
import org.curvedesk.debt.ledger.Plan;
import org.curvedesk.debt.ledger.Totals;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.Measure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Draws;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Expected cost against risk over many strategies. The best of many looks better on the paths that chose it than it
 * is, so the efficient ones are scored again on fresh paths.
 *
 * @param points every strategy that was evaluated, by rising risk
 */
public record Frontier(DebtModel model, FrontierSettings settings, List<Point> points, List<String> warnings) {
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
        RISKIER("riskier on fresh paths");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** Searches strategies of gross issuance, without swaps or buy-backs. The market must have their tenors. */
    public static Frontier search(DebtModel model, FrontierSettings settings, long seed, Progress progress) {
        int years = model.settings().years();
        if (settings.year() < 0 || settings.year() > years) {
            throw new InputException("the frontier's year must be from 1 to the horizon, " + years);
        }
        if (settings.risk() == RiskMeasure.YEAR_ON_YEAR && (settings.year() == 1 || years == 1)) {
            throw new InputException("year 1 has no year-on-year CaR; choose a later year");
        }
        return new FrontierSearch(model, settings, seed, progress).run();
    }

    /** Places the user's strategies, and checks on fresh paths what the search would save on each. */
    public List<Comparison> compare(List<Strategy> own, Progress progress) {
        List<Plan> plans = own.stream().map(model::plan).toList();
        double level = model.settings().level();
        List<Score> scores = Arrays.stream(Totals.costs(plans, model.scenarios(), progress.step(0, 2)))
                .map(costs -> Score.of(costs, settings, level))
                .toList();
        List<Optional<Point>> rivals = scores.stream().map(this::rival).toList();
        List<Plan> both = new ArrayList<>(plans);
        for (int i = 0; i < plans.size(); i++) {
            both.add(rivals.get(i).map(rival -> model.plan(rival.strategy())).orElse(plans.get(i)));
        }
        double[][][] fresh = Totals.costs(both, model.freshScenarios(), progress.step(1, 2));
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            Score ownFresh = Score.of(fresh[i], settings, level);
            double[][] rivalCosts = fresh[plans.size() + i];
            Measure saving = Measure.meanOf(
                    Draws.ofDifference(Score.byPath(fresh[i], settings), Score.byPath(rivalCosts, settings)));
            Indicators atHorizon = plans.get(i).indicators(model.settings().years());
            Point rival = rivals.get(i).orElse(null);
            comparisons.add(new Comparison(
                    new Point(own.get(i), scores.get(i), ownFresh, atHorizon, false, false),
                    settings.allows(own.get(i), atHorizon),
                    rival,
                    rival == null ? Measure.NONE : saving,
                    rival == null
                            ? Verdict.NONE_FOUND
                            : verdict(
                                    saving,
                                    ownFresh.risk(),
                                    Score.of(rivalCosts, settings, level).risk())));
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
