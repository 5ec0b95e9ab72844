package org.curvedesk.debt.economy;

import org.curvedesk.debt.strategy.NewInstrument;

/**
 * What an amount of debt is counted in.
 *
 * @param currency empty unless it is foreign
 */
public record Denomination(boolean indexed, String currency) {
    public static final Denomination HOME = new Denomination(false, "");
    public static final Denomination PRICES = new Denomination(true, "");

    public static Denomination of(NewInstrument terms) {
        return new Denomination(terms.type() == NewInstrument.Type.INDEX_LINKED, terms.currency());
    }

    public boolean isForeign() {
        return !currency.isEmpty();
    }
}
