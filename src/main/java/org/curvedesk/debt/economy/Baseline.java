package org.curvedesk.debt.economy;

import java.util.List;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.Timeline;
import org.curvedesk.forecast.SinglePath;
import org.curvedesk.instrument.ForeignCurrency;

/** The median path of the economy, on a study's timeline. */
public record Baseline(Timeline timeline, Economy economy, PriceIndex prices, List<CurrencyBaseline> currencies) {
    /** The centre gives the home short rate, for interest parity. */
    public static Baseline of(
            CarSettings settings, List<ForeignCurrency> currencies, Timeline timeline, SinglePath centre) {
        return new Baseline(
                timeline,
                settings.economy(),
                new PriceIndex(settings.economy().inflation(), timeline),
                currencies.stream()
                        .map(currency -> new CurrencyBaseline(currency, settings, timeline, centre))
                        .toList());
    }

    public CurrencyBaseline currency(String code) {
        return currencies.stream()
                .filter(each -> each.currency().code().equals(code))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        code + " has no exchange rate; give it one under Economy › Currencies, or with --fx \"" + code
                                + "=RATE\""));
    }

    /** As {@link EconomyBlock#level} on the baseline. */
    public double level(Denomination denomination, int close) {
        return denomination.isForeign() ? currency(denomination.currency()).level(close) : 1;
    }
}
