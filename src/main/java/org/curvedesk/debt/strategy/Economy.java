package org.curvedesk.debt.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.macro.MacroModel;

/**
 * The analyst's baseline for the budget and the economy, and how paths stray from it.
 *
 * @param deficit the primary deficit, in the portfolio's unit
 * @param inflation of consumer prices
 * @param gdp nominal GDP in year 1, in the portfolio's unit; 0 if it is not given
 * @param growth of nominal GDP, from year 1 to year 2 and so on
 * @param spreads what new debt of a tenor pays above the curve
 * @param inflationPremium what nominal yields hold for the risk of inflation, and new index-linked debt saves
 * @param reserves of foreign currency, in the portfolio's unit; 0 if they are not given
 */
public record Economy(
        Yearly deficit,
        InterestRule interest,
        Yearly inflation,
        double gdp,
        Yearly growth,
        Map<Tenor, Double> spreads,
        MacroModel macro,
        double inflationPremium,
        double reserves) {
    public static final Economy DEFAULT =
            new Economy(Yearly.ZERO, InterestRule.BORROWED, Yearly.of(0.02), 0, Yearly.of(0.03), Map.of());

    // Over GDP, and the deficit over the debt. A slip by a factor of 1,000 takes usual figures beyond these.
    private static final double LEAST_DEBT = 0.005;
    private static final double MOST_DEBT = 10;
    private static final double LEAST_DEFICIT = 2e-4;

    public Economy {
        inflation.requireWithin("inflation", -0.2, 1);
        growth.requireWithin("GDP growth", -0.5, 1);
        spreads = Collections.unmodifiableSortedMap(new TreeMap<>(spreads));
        if (!(gdp >= 0)) {
            throw new InputException("GDP cannot be negative");
        }
        if (!(reserves >= 0)) {
            throw new InputException("reserves cannot be negative");
        }
        if (!(Math.abs(inflationPremium) <= 0.05)) {
            throw new InputException("an inflation premium of " + Words.percent(inflationPremium)
                    + " is not plausible; keep it within 5 %");
        }
        spreads.forEach((tenor, spread) -> {
            if (!(Math.abs(spread) < 0.1)) {
                throw new InputException("a spread of " + Words.percent(spread) + " at " + tenor + " is not plausible");
            }
        });
    }

    /** A certain one. */
    public Economy(
            Yearly deficit,
            InterestRule interest,
            Yearly inflation,
            double gdp,
            Yearly growth,
            Map<Tenor, Double> spreads) {
        this(deficit, interest, inflation, gdp, growth, spreads, MacroModel.CERTAIN, 0, 0);
    }

    public Economy with(MacroModel next) {
        return new Economy(deficit, interest, inflation, gdp, growth, spreads, next, inflationPremium, reserves);
    }

    /** The same baseline, once so many years have passed. */
    public Economy from(int years) {
        return new Economy(
                deficit.from(years),
                interest,
                inflation.from(years),
                hasGdp() ? gdpIn(years + 1) : 0,
                growth.from(years),
                spreads,
                macro,
                inflationPremium,
                reserves);
    }

    public boolean hasGdp() {
        return gdp > 0;
    }

    /** GDP in a year, counted from 1 (year 0 is taken as year 1); NaN if it is not given. */
    public double gdpIn(int year) {
        double level = hasGdp() ? gdp : Double.NaN;
        for (int index = 0; index < year - 1; index++) {
            level *= 1 + growth.in(index);
        }
        return level;
    }

    /** Of the twelve months to the last curve: year 1's, taken back at the first rate of growth. */
    public double gdpToday(Timeline timeline) {
        return gdpIn(1) / Math.pow(1 + growth.in(0), (timeline.endOf(1) - timeline.time(0)) / 12);
    }

    /** Questions the amounts that would be usual only in another unit than the debt's. */
    public List<String> unitWarnings(Portfolio portfolio) {
        double debt = portfolio.debt();
        double largest = deficit.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        Function<Double, String> against =
                amount -> " is given as " + portfolio.unit().spell(amount) + ", against a debt of "
                        + portfolio.unit().spell(debt) + ". Check that it is in the same unit.";
        List<String> warnings = new ArrayList<>();
        if (hasGdp() && (debt > MOST_DEBT * gdp || debt < LEAST_DEBT * gdp)) {
            warnings.add("GDP" + against.apply(gdp));
        }
        if (largest > debt || (largest > 0 && largest < LEAST_DEFICIT * debt)) {
            warnings.add("The primary deficit" + against.apply(largest));
        }
        return warnings;
    }

    public double spread(Tenor tenor) {
        return spreads.getOrDefault(tenor, 0.0);
    }

    public Economy withPremium(double next) {
        return new Economy(deficit, interest, inflation, gdp, growth, spreads, macro, next, reserves);
    }

    public Economy withReserves(double next) {
        return new Economy(deficit, interest, inflation, gdp, growth, spreads, macro, inflationPremium, next);
    }
}
