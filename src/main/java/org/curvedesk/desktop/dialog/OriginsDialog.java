package org.curvedesk.desktop.dialog;

import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;
import org.curvedesk.backtest.cost.CostOrigins;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.Tenor;

/** The past dates that the Cost-at-Risk is backtested from. */
public final class OriginsDialog extends FormDialog {
    public OriginsDialog(Window owner, CostOrigins now, Consumer<CostOrigins> accepted) {
        super(owner, "Origins of the backtest");
        Entry first = add(
                "First origin",
                now.first().map(YearMonth::toString).orElse(""),
                "as in 2010-12; empty for a third into the sample");
        Entry every = add("Every", Tenor.ofMonths(now.months()).toString(), "as in 3M; 1Y is faster");
        onOk(() -> accepted.accept(CostOrigins.of(
                first.read(text -> text.isEmpty() ? Optional.empty() : Optional.of(Typed.month(text, true))),
                every.read(Tenor::parse))));
    }
}
