package org.curvedesk.instrument;

import java.util.function.DoubleUnaryOperator;

/** What 1 of a position's notional is worth on one date, with all that it has paid since settlement. */
public sealed interface Pricing permits CashFlows, CallableBond {
    /** {@code discount} takes years from that date. */
    double value(DoubleUnaryOperator discount);
}
