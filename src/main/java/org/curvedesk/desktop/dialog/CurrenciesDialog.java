package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.apache.poi.ss.usermodel.Row;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Settings;

/** The foreign currencies that are held or may be borrowed in, and the reserves. */
public final class CurrenciesDialog extends RowsDialog<ForeignCurrency> {
    public CurrenciesDialog(Window owner, Portfolio portfolio, Settings settings, Consumer<Settings> accepted) {
        super(
                owner,
                "Currencies",
                "The price is of 1 unit, in home currency. Left empty, the drift follows interest parity, and the volatility is the economy's. The interest rate is what new debt in that currency pays, unless its instrument has a rate.",
                600,
                List.of("Code", "Price", "Drift, % a year", "Volatility, %", "Interest rate, %"));
        portfolio
                .currencies()
                .forEach(each -> add(
                        each.code(),
                        Typed.text(each.spot()),
                        percent(each.drift()),
                        percent(each.volatility()),
                        percent(each.rate())));
        addWide(Controls.button("add-currency", "Add a currency", () -> add("", "", "", "", "")));
        CarSettings cost = settings.get(Settings.COST);
        Entry reserves = add(
                "Reserves",
                cost.economy().reserves() > 0 ? Typed.text(cost.economy().reserves()) : "",
                portfolio.unit().label() + ", for the MTDS table");
        onOk(() -> {
            Portfolio next = portfolio.withCurrencies(items());
            for (NewInstrument terms : cost.instruments()) {
                if (portfolio.currency(terms.currency()).isPresent()
                        && next.currency(terms.currency()).isEmpty()) {
                    throw new InputException(
                            "the instrument " + terms.name() + " is in " + terms.currency() + "; remove it first");
                }
            }
            accepted.accept(settings.with(Settings.PORTFOLIO, Optional.of(next))
                    .with(Settings.COST, cost.with(cost.economy().withReserves(reserves.numberOr(0)))));
        });
    }

    private void add(String currency, String price, String rise, String sd, String interest) {
        Entry code = cell("Code", currency, 4);
        Entry spot = cell("Price", price, 7);
        Entry drift = cell("Drift", rise, 6);
        Entry volatility = cell("Volatility", sd, 6);
        Entry rate = cell("Interest rate", interest, 6);
        addRow(new Row<>(
                List.of(code.field(), spot.field(), drift.field(), volatility.field(), rate.field()),
                () -> new ForeignCurrency(
                        code.text(), spot.number(), rateOrNone(drift), rateOrNone(volatility), rateOrNone(rate))));
    }
}
