package org.curvedesk.debt.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/**
 * How the amount sold moves the issuer's new coupons. Rates are decimals.
 *
 * @param flow what an issue pays more when a quarter's sales are twice the usual top
 * @param own the same for single tenors or instruments, in its place
 * @param stock the rise in the ten-year yield for each percent of GDP more in ten-year equivalents
 */
public record SupplyEffect(double flow, SortedMap<String, Flow> own, double stock) {
    public static final SupplyEffect NONE = new SupplyEffect(0, new TreeMap<>(), 0);
    public static final SupplyEffect USUAL = new SupplyEffect(15e-4, new TreeMap<>(), 6e-4);

    /** The most that both effects together add or take off. */
    public static final double MOST = 0.03;

    /**
     * One instrument's flow effect.
     *
     * @param top what the market takes in a quarter at no extra cost; 0 for the most that Current sells
     */
    public record Flow(double rise, double top) {
        public Flow {
            requireRise(rise);
            if (!(top >= 0)) {
                throw new InputException("what the market takes in a quarter cannot be negative");
            }
        }
    }

    public SupplyEffect {
        own = Strategy.byInstrument(own);
        requireRise(flow);
        requireRise(stock);
    }

    private static void requireRise(double rise) {
        if (!(rise >= 0 && rise <= MOST)) {
            throw new InputException(
                    "a supply effect must lie between 0 and 300 basis points, not " + Words.number(1e4 * rise));
        }
    }

    public Flow of(String instrument) {
        return own.getOrDefault(instrument, new Flow(flow, 0));
    }

    /** "15 bp at twice the usual quarter; 6 bp for each percent of GDP in ten-year equivalents". */
    public String inWords() {
        if (equals(NONE)) {
            return "none";
        }
        List<String> parts = new ArrayList<>(List.of(Words.number(1e4 * flow) + " bp at twice the usual quarter"));
        own.forEach((name, each) -> parts.add(name + " " + Words.number(1e4 * each.rise) + " bp"
                + (each.top > 0 ? " at twice " + Words.number(each.top) : "")));
        parts.add(Words.number(1e4 * stock) + " bp for each percent of GDP in ten-year equivalents");
        return String.join("; ", parts);
    }
}
