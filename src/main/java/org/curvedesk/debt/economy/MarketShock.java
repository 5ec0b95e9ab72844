package org.curvedesk.debt.economy;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.debt.strategy.Timeline;

/**
 * A lasting jump at the start of year 2, in decimals.
 *
 * @param currency the rise in the price of every foreign currency
 * @param rates the rise in all market rates, at home and abroad
 */
public record MarketShock(double currency, double rates) {
    public static final MarketShock NONE = new MarketShock(0, 0);

    public static final List<MarketShock> STANDARD = List.of(
            new MarketShock(0.3, 0), new MarketShock(0, 0.02), new MarketShock(0, 0.04), new MarketShock(0.15, 0.02));

    public MarketShock {
        if (!(currency > -0.9 && currency <= 10 && Math.abs(rates) <= 0.5)) {
            throw new InputException(
                    "a shock can move foreign currency by -90 % to 1000 %, and rates by at most 50 points");
        }
    }

    /** What is added to the rates of the curve with this index. */
    public double ratesAt(int curve, Timeline timeline) {
        return curve > timeline.curve(timeline.endOf(1)) ? rates : 0;
    }

    double currencyAt(int close, Timeline timeline) {
        return close > timeline.endOf(1) ? 1 + currency : 1;
    }

    /** "currency +15 %, rates +2 points". */
    @Override
    public String toString() {
        String fx = "currency " + (currency < 0 ? "" : "+") + Words.percent(currency);
        String yields = "rates " + (rates < 0 ? "" : "+") + Words.number(100 * rates) + " points";
        return rates == 0 ? fx : currency == 0 ? yields : fx + ", " + yields;
    }
}
