package org.curvedesk.macro;

import org.curvedesk.base.InputException;

/**
 * One quarterly equation: z = persistence·z′ + response·driver + volatility·ε, in decimals.
 */
public record Equation(double persistence, double response, double volatility) {
    static final Equation NONE = new Equation(0, 0, 0);

    public Equation {
        if (!(persistence >= 0 && persistence < 1 && Double.isFinite(response) && volatility >= 0 && volatility < 1)) {
            throw new InputException(
                    "an equation of the economy needs a persistence from 0 to below 1, and a volatility from 0 to below 100 %");
        }
    }

    /** The sd after this many quarters without a driver, per 1 of volatility. */
    public double spread(int quarters) {
        return Math.sqrt((1 - Math.pow(persistence, 2 * quarters)) / (1 - persistence * persistence));
    }
}
