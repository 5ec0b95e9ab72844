package org.curvedesk.instrument;

import java.util.Locale;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * A currency other than the portfolio's own. Rates are decimals a year.
 *
 * @param spot the price of 1 of it in home currency today
 * @param drift the baseline rise of that price; null for interest parity
 * @param volatility the sd of its log real price a year ahead; null for the economy's
 * @param rate its own certain interest rate, compounded yearly; null if it is not given
 */
public record ForeignCurrency(
        String code,
        double spot,
        @Nullable Double drift,
        @Nullable Double volatility,
        @Nullable Double rate) {
    public ForeignCurrency {
        code = code(code);
        if (code.isEmpty()) {
            throw new InputException("an exchange rate needs its currency's code, such as USD");
        }
        if (!(spot > 0) || Double.isInfinite(spot)) {
            throw new InputException("the exchange rate of " + code + " must be above zero");
        }
        requireWithin("the drift of " + code, drift, -0.5, 1);
        requireWithin("the volatility of " + code, volatility, 0, 1);
        requireWithin("the interest rate of " + code, rate, -0.05, 0.5);
    }

    /** With only today's price. */
    public static ForeignCurrency at(String code, double spot) {
        return new ForeignCurrency(code, spot, null, null, null);
    }

    public ForeignCurrency withSpot(double next) {
        return new ForeignCurrency(code, next, drift, volatility, rate);
    }

    /** A typed currency as it is kept; empty for the home currency. */
    public static String code(String typed) {
        return new MoneyUnit(typed.toUpperCase(Locale.ROOT), MoneyUnit.Scale.UNKNOWN).currency();
    }

    private static void requireWithin(String name, @Nullable Double value, double least, double most) {
        if (value != null && !(value >= least && value <= most)) {
            throw new InputException(name + " must lie between " + Words.percent(least) + " and " + Words.percent(most)
                    + " a year, not " + Words.percent(value));
        }
    }
}
