package org.curvedesk.backtest.cost;

import org.curvedesk.base.Words;

/** What history says of a Cost-at-Risk, from the gravest finding on. */
public enum CostVerdict {
    /** Breached more often than chance explains. */
    TOO_LOW,
    /** A cost came that the paths all but ruled out. */
    FAR_EXCEEDED,
    /** Breached more rarely than chance explains. */
    TOO_HIGH,
    /** Not rejected, but not even one breach is expected in so few independent years. */
    TOO_FEW_YEARS,
    NOT_REJECTED;

    /** Whether the Cost-at-Risk understated the risk. */
    public boolean failed() {
        return this == TOO_LOW || this == FAR_EXCEEDED;
    }

    @Override
    public String toString() {
        return Words.of(this).replace('-', ' ');
    }
}
