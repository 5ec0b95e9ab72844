package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.apache.poi.ss.usermodel.Row;
import org.curvedesk.base.InputException;
import org.curvedesk.debt.economy.MarketShock;
import org.curvedesk.desktop.widget.Controls;

/** The sizes of the MTDS's shocks. */
public final class ShocksDialog extends RowsDialog<MarketShock> {
    public ShocksDialog(Window owner, List<MarketShock> shocks, Consumer<List<MarketShock>> accepted) {
        super(
                owner,
                "Shocks",
                "Each comes at the start of year 2, and lasts. Rates move at home and abroad, but not on new loans.",
                420,
                List.of("Foreign currency, %", "Rates, points"));
        shocks.forEach(this::add);
        addWide(Controls.button("add-shock", "Add a shock", () -> add(MarketShock.NONE)));
        onOk(() -> {
            List<MarketShock> next = items().stream()
                    .filter(shock -> !shock.equals(MarketShock.NONE))
                    .distinct()
                    .toList();
            if (next.isEmpty()) {
                throw new InputException("give at least one shock");
            }
            accepted.accept(next);
        });
    }

    private void add(MarketShock shock) {
        Entry currency = cell("Currency", percent(shock.currency()), 8);
        Entry rates = cell("Rates", percent(shock.rates()), 8);
        addRow(new Row<>(
                List.of(currency.field(), rates.field()),
                () -> new MarketShock(currency.numberOr(0) / 100, rates.numberOr(0) / 100)));
    }
}
