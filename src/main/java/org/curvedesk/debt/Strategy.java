package org.curvedesk.debt;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;

/** How new borrowing is split between tenors. The shares are of gross issuance, and add up to 1. */
public record Strategy(String name, SortedMap<Tenor, Double> shares) {
    private static final int LONGEST_MONTHS = 1200;
    /** Lets thirds be typed as 33.33. */
    private static final double ROUNDING = 2.5e-4;

    public Strategy {
        double total = 0;
        for (Map.Entry<Tenor, Double> share : shares.entrySet()) {
            if (share.getKey().months() == 0 || share.getKey().months() > LONGEST_MONTHS) {
                throw new InputException(
                        "strategy " + name + ": debt is issued in whole months from 1M to 100Y, not " + share.getKey());
            }
            if (!(share.getValue() >= 0)) {
                throw new InputException("strategy " + name + ": the share of " + share.getKey() + " is negative");
            }
            total += share.getValue();
        }
        if (!(Math.abs(total - 1) <= ROUNDING)) {
            throw new InputException(
                    "strategy " + name + ": the shares add up to " + Words.percent(total) + ", not 100 %");
        }
        SortedMap<Tenor, Double> exact = new TreeMap<>(shares);
        double sum = total;
        exact.values().removeIf(share -> share == 0);
        exact.replaceAll((tenor, share) -> share / sum);
        shares = Collections.unmodifiableSortedMap(exact);
    }

    public double share(Tenor tenor) {
        return shares.getOrDefault(tenor, 0.0);
    }
}
