package org.curvedesk.debt.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Reaction;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.numerics.Progress;

/**
 * The best rule that was found, against the cheapest fixed strategy of about its risk. Both are scored on fresh paths.
 *
 * @param fixed the efficient one that is next riskier, so that the comparison never favours the rule
 */
public record RuleGain(Strategy rule, Mandate.Trial ruleTrial, Strategy fixed, Score fixedScore) {
    /** The sizes of a change in a coefficient, in points of share for a point of the state. */
    private static final double[] STEPS = {8, 4, 2};

    private static final double LARGEST = 16;
    private static final int ROUNDS_A_STEP = 3;

    /** Starts from the cheapest fixed strategy at Current's risk, and changes one coefficient at a time. */
    public static RuleGain search(Mandate mandate, Frontier frontier, Progress progress) {
        List<Frontier.Point> efficient = frontier.efficient();
        Score now =
                scores(mandate, List.of(mandate.current()), progress.silent()).get(0);
        Strategy best = Menu.noRiskier(efficient, now)
                .orElse(efficient.get(0))
                .strategy()
                .with(mandate.withinCapacities());
        Score score = scores(mandate, List.of(best), progress.silent()).get(0);
        int rounds = STEPS.length * ROUNDS_A_STEP;
        for (int round = 0; round < rounds; round++) {
            List<Strategy> around = around(best, STEPS[round / ROUNDS_A_STEP], mandate);
            List<Score> scores = scores(mandate, around, progress.step(round, rounds + 1));
            boolean better = false;
            for (int i = 0; i < around.size(); i++) {
                if (gain(scores.get(i), efficient)
                        > gain(score, efficient) + 1e-9 * Math.abs(now.cost().value())) {
                    best = around.get(i);
                    score = scores.get(i);
                    better = true;
                }
            }
            if (!better) {
                round += ROUNDS_A_STEP - 1 - round % ROUNDS_A_STEP;
            }
        }
        Strategy fixed = efficient.get(nextRiskier(score, efficient)).strategy();
        List<Mandate.Trial> fresh = mandate.trials(fixed, List.of(best, fixed), progress.step(rounds, rounds + 1));
        return new RuleGain(
                best.named(best.spelled()), fresh.get(0), fixed, fresh.get(1).score());
    }

    public Frontier.Verdict verdict() {
        return ruleTrial.saves()
                ? Frontier.verdict(
                        ruleTrial.saving(), fixedScore.risk(), ruleTrial.score().risk())
                : Frontier.Verdict.NOISE;
    }

    /** Those that can be seen: without a simulated economy and a GDP, the deficit keeps to its baseline. */
    public static List<Reaction.State> states(Mandate mandate) {
        Economy economy = mandate.model().settings().economy();
        return Stream.of(Reaction.State.values())
                .filter(state -> state != Reaction.State.DEFICIT
                        || (economy.hasGdp() && !economy.macro().isCertain()))
                .toList();
    }

    private static List<Score> scores(Mandate mandate, List<Strategy> strategies, Progress progress) {
        return mandate.scores(mandate.plans(strategies), mandate.model().scenarios(), progress);
    }

    /** Each state's coefficients with a step moved from one group to another. */
    private static List<Strategy> around(Strategy from, double step, Mandate mandate) {
        int[][] moves = {{1, -1, 0}, {-1, 1, 0}, {1, 0, -1}, {-1, 0, 1}, {0, 1, -1}, {0, -1, 1}};
        List<Strategy> around = new ArrayList<>();
        for (Reaction.State state : states(mandate)) {
            for (int[] move : moves) {
                double[] next = IntStream.range(0, move.length)
                        .mapToDouble(group -> from.reaction().shift(state).to(group) + step * move[group])
                        .toArray();
                if (Arrays.stream(next).allMatch(points -> Math.abs(points) <= LARGEST)) {
                    around.add(from.with(from.reaction().with(state, new Reaction.Shift(next[0], next[1], next[2]))));
                }
            }
        }
        return around;
    }

    private static int nextRiskier(Score score, List<Frontier.Point> efficient) {
        return IntStream.range(0, efficient.size())
                .filter(i ->
                        efficient.get(i).score().risk().value() >= score.risk().value())
                .findFirst()
                .orElse(efficient.size() - 1);
    }

    /** How far a score lies below the fixed strategies' frontier. More risk than any of them has is not wanted. */
    private static double gain(Score score, List<Frontier.Point> efficient) {
        int next = nextRiskier(score, efficient);
        Score right = efficient.get(next).score();
        Score left = efficient.get(Math.max(0, next - 1)).score();
        double below = right.risk().value() - score.risk().value();
        if (below < 0) {
            return right.cost().value()
                    - score.cost().value()
                    + 100 * below * Math.abs(right.cost().value() / right.risk().value());
        }
        double slope = next == 0
                ? 0
                : (left.cost().value() - right.cost().value())
                        / (right.risk().value() - left.risk().value());
        return right.cost().value() + slope * below - score.cost().value();
    }
}
