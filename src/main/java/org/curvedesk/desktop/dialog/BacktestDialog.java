package org.curvedesk.desktop.dialog;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.backtest.Metric;
import org.curvedesk.base.Typed;
import org.curvedesk.curve.Tenor;
import org.curvedesk.study.BacktestChoices;

/** Which past forecasts to make, and how to judge them. */
public final class BacktestDialog extends FormDialog {
    public BacktestDialog(Window owner, BacktestChoices now, Consumer<BacktestChoices> accepted) {
        super(owner, "Backtest");
        Entry horizons = add(
                "Horizons",
                now.horizons().stream().map(Tenor::toString).collect(joining(", ")),
                "weeks need daily or weekly data");
        horizons.field().setPrefColumnCount(14);
        Entry first = add(
                "First target", now.firstTarget().map(YearMonth::toString).orElse(""), "as in 2010-01; may be empty");
        Entry window =
                add("Rolling window", now.window().map(Tenor::toString).orElse(""), "as in 10Y; empty to expand");
        Entry refit = add("Estimate every", now.refit().toString(), "as in 1M; 1Y is faster");
        ObjectProperty<Boolean> overlap = add(
                "Forecasts", List.of(true, false), each -> each ? "From every date" : "Without overlap", now.overlap());
        ObjectProperty<Metric> metric = add("Distance", List.of(Metric.values()), Metric::label, now.metric());
        onOk(() -> accepted.accept(new BacktestChoices(
                horizons.read(text -> Pattern.compile("[,; ]+")
                        .splitAsStream(text.isEmpty() ? "?" : text)
                        .map(Tenor::parse)
                        .toList()),
                first.read(text -> text.isEmpty() ? Optional.empty() : Optional.of(Typed.month(text, true))),
                window.read(text -> text.isEmpty() ? Optional.empty() : Optional.of(Tenor.parse(text))),
                refit.read(Tenor::parse),
                overlap.get(),
                metric.get())));
    }
}
