package org.curvedesk.debt.frontier;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.measure.Indicators;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Strategy;

/**
 * What the frontier search may choose from, and how it judges.
 *
 * @param strategies how many to evaluate
 * @param year the year whose cost and risk count; 0 for the average of all years
 * @param shares the tenors that may be issued, each with its limits as a share of gross issuance
 * @param duration in years, at the horizon
 * @param mostRefinancing the most of the debt that may fall due within a year, at the horizon
 */
public record FrontierSettings(
        int strategies,
        RiskMeasure risk,
        int year,
        SortedMap<Tenor, Band> shares,
        Band duration,
        double mostRefinancing) {
    public static final int MOST_STRATEGIES = 100_000;
    public static final Band WHOLE = new Band(0, 1);

    private static final List<Tenor> USUAL = Stream.of("3M", "1Y", "2Y", "5Y", "10Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    public FrontierSettings {
        shares = Collections.unmodifiableSortedMap(new TreeMap<>(shares));
        if (strategies < 1 || strategies > MOST_STRATEGIES) {
            throw new InputException(Words.format(
                    "the frontier searches from 1 to %,d strategies, not %d", MOST_STRATEGIES, strategies));
        }
        shares.forEach((tenor, band) -> {
            Strategy.of("frontier", Map.of(tenor, 1.0));
            if (band.least() < 0 || band.most() > 1) {
                throw new InputException("the limits of " + tenor + " must lie between 0 and 100 %");
            }
        });
        double least = shares.values().stream().mapToDouble(Band::least).sum();
        double most = shares.values().stream().mapToDouble(Band::most).sum();
        if (least > 1 + 1e-9) {
            throw new InputException(
                    "the least shares add up to " + Words.percent(least) + ", which is more than all borrowing");
        }
        if (most < 1 - 1e-9) {
            throw new InputException(
                    "the most shares add up to " + Words.percent(most) + ", which is less than all borrowing");
        }
        if (!(mostRefinancing > 0 && mostRefinancing <= 1)) {
            throw new InputException("the refinancing limit must lie between 0 and 100 %");
        }
    }

    public static FrontierSettings usual(Tenor longestObserved) {
        return new FrontierSettings(2_000, RiskMeasure.RELATIVE, 0, usualShares(longestObserved), Band.ANY, 1);
    }

    /** The usual tenors that the data reach, with no limits. */
    public static SortedMap<Tenor, Band> usualShares(Tenor longestObserved) {
        SortedMap<Tenor, Band> shares = new TreeMap<>();
        USUAL.stream()
                .filter(tenor -> tenor.compareTo(longestObserved) <= 0 || tenor.equals(USUAL.get(0)))
                .forEach(tenor -> shares.put(tenor, WHOLE));
        return shares;
    }

    boolean allows(Strategy strategy, Indicators atHorizon) {
        return strategy.instruments().isEmpty()
                && shares.keySet().containsAll(strategy.shares().keySet())
                && shares.entrySet().stream().allMatch(limit -> limit.getValue().holds(strategy.share(limit.getKey())))
                && duration.holds(atHorizon.duration())
                && !(atHorizon.maturingShare() > mostRefinancing + 1e-9);
    }
}
