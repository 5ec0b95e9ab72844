package org.curvedesk.debt.frontier;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.debt.strategy.Strategy;

/**
 * What the frontier search may choose from, and how it judges.
 *
 * @param strategies how many to evaluate
 * @param year the year whose cost and risk count; 0 for the average of all years
 * @param shares the tenors that may be issued, each with its limits as a share
 * @param duration in years, at the horizon
 * @param mostRefinancing the most of the debt that may fall due within a year, at the horizon
 * @param robust whether a saving counts only if it holds under every model
 */
public record FrontierSettings(
        int strategies,
        RiskMeasure risk,
        int year,
        SortedMap<Tenor, Band> shares,
        Band duration,
        double mostRefinancing,
        Goal goal,
        Reach reach,
        Optional<Guardrails> guardrails,
        boolean robust) {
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

    /** Of the cost, over shares of gross issuance, and without the usual limits. */
    public FrontierSettings(
            int strategies,
            RiskMeasure risk,
            int year,
            SortedMap<Tenor, Band> shares,
            Band duration,
            double mostRefinancing) {
        this(
                strategies,
                risk,
                year,
                shares,
                duration,
                mostRefinancing,
                Goal.USUAL,
                Reach.GROSS,
                Optional.empty(),
                false);
    }

    /** What the window starts with. */
    public static FrontierSettings usual(Tenor longestObserved, Strategy current) {
        return new FrontierSettings(
                2_000,
                RiskMeasure.RELATIVE,
                0,
                usualShares(longestObserved, current),
                Band.ANY,
                1,
                Goal.USUAL,
                Reach.GROSS,
                Optional.of(Guardrails.USUAL),
                false);
    }

    /** With Current's tenors too. */
    public static SortedMap<Tenor, Band> usualShares(Tenor longestObserved, Strategy current) {
        SortedMap<Tenor, Band> shares = usualShares(longestObserved);
        current.shares().keySet().forEach(tenor -> shares.put(tenor, WHOLE));
        return shares;
    }

    /** The usual tenors that the data reach, with no limits. */
    public static SortedMap<Tenor, Band> usualShares(Tenor longestObserved) {
        SortedMap<Tenor, Band> shares = new TreeMap<>();
        USUAL.stream()
                .filter(tenor -> tenor.compareTo(longestObserved) <= 0 || tenor.equals(USUAL.get(0)))
                .forEach(tenor -> shares.put(tenor, WHOLE));
        return shares;
    }

    /** The par rates that the scenarios must have for the search, Current, swaps and rules. */
    public Set<Tenor> tenors() {
        return Stream.concat(shares.keySet().stream(), Current.TENORS.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** "Relative CaR", or "Standard deviation of deficit". */
    public String riskTitle() {
        return (goal.sd() ? "Standard deviation" : risk.title())
                + (goal.riskOf() == PathMeasure.COST
                        ? ""
                        : " of " + goal.riskOf().title().toLowerCase(Locale.ROOT));
    }
}
