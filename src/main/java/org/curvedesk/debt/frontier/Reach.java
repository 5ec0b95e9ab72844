package org.curvedesk.debt.frontier;

import java.util.EnumSet;
import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.Strategy;

/**
 * What is searched beside the shares.
 *
 * @param bases what the shares may be shares of
 * @param swaps the most notional of ten-year swaps a year, on either side
 */
public record Reach(List<Strategy.Basis> bases, double swaps) {
    public static final Reach GROSS = new Reach(List.of(Strategy.Basis.ISSUANCE), 0);
    public static final Reach BOTH = new Reach(List.of(Strategy.Basis.values()), 0);

    public Reach {
        bases = List.copyOf(EnumSet.copyOf(bases));
        if (!(swaps >= 0) || Double.isInfinite(swaps)) {
            throw new InputException("the most swaps a year cannot be negative; the search tries both sides");
        }
    }
}
