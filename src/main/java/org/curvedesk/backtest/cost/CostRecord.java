package org.curvedesk.backtest.cost;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Beta;

/**
 * The track record of one strategy's Cost-at-Risk for one year of the horizon.
 *
 * @param strategy its name
 * @param outcomes by origin; at least one
 */
public record CostRecord(String strategy, int year, double level, List<CostOutcome> outcomes) {
    private static final double SIGNIFICANCE = 0.05;

    /** The most outcomes whose spans, from the origin to the end of the year, do not overlap. */
    public int independent() {
        int count = 0;
        YearMonth free = YearMonth.from(outcomes.get(0).origin());
        for (CostOutcome outcome : outcomes) {
            if (!YearMonth.from(outcome.origin()).isBefore(free)) {
                count++;
                free = YearMonth.from(outcome.origin()).plusYears(year);
            }
        }
        return count;
    }

    public int breaches() {
        return (int) outcomes.stream().filter(CostOutcome::breached).count();
    }

    /** The outcome that lay furthest above its CaR, or least below. */
    public CostOutcome worst() {
        return Collections.max(outcomes, Comparator.comparingDouble(CostOutcome::excess));
    }

    /** 0 without a breach. */
    public double worstExcess() {
        return worst().breached() ? worst().excess() : 0;
    }

    /** The mean pinball loss, which the true quantile minimises: level × an excess, or (1 − level) × the room left. */
    public double quantileScore() {
        return outcomes.stream()
                .mapToDouble(outcome -> Math.max(level * outcome.excess(), (level - 1) * outcome.excess()))
                .average()
                .orElseThrow();
    }

    /** The chance of at least this share of breaches in as many trials as are independent, if the CaR were right. */
    public double chance() {
        return atLeast(breaches(), 1 - level);
    }

    /** The binomial tail, which the incomplete beta function extends to a count that is not whole. */
    private double atLeast(int count, double probability) {
        double scaled = count * (double) independent() / outcomes.size();
        return count == 0 ? 1 : Beta.regularizedBeta(probability, scaled, independent() - scaled + 1);
    }

    public CostVerdict verdict() {
        if (chance() < SIGNIFICANCE - 1e-9) {
            return CostVerdict.TOO_LOW;
        }
        int tries = independent();
        if (outcomes.stream().anyMatch(outcome -> outcome.unforeseen(tries))) {
            return CostVerdict.FAR_EXCEEDED;
        }
        if (atLeast(outcomes.size() - breaches(), level) < SIGNIFICANCE) {
            return CostVerdict.TOO_HIGH;
        }
        return tries * (1 - level) < 1 - 1e-9 ? CostVerdict.TOO_FEW_YEARS : CostVerdict.NOT_REJECTED;
    }
}
