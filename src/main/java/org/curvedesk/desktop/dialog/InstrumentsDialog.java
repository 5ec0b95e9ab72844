package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.apache.poi.ss.usermodel.Row;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.Settings;

/** Defines what strategies can issue beside home bills and bonds. */
public final class InstrumentsDialog extends RowsDialog<InstrumentsDialog.Edited> {
    /** An instrument, and the name by which the strategies know it so far; empty for a new one. */
    record Edited(String before, NewInstrument terms) {}

    public InstrumentsDialog(Window owner, Settings settings, Consumer<Settings> accepted) {
        super(
                owner,
                "Instruments",
                "Each gets a slider in every strategy. Leave the rate empty for the market's, and the cap for no limit. A loan pays only interest in its years of grace, and then repays in equal parts. Caps are in "
                        + Portfolio.unitOf(settings.get(Settings.PORTFOLIO)).label() + ".",
                830,
                List.of("Name", "Type", "Tenor", "Currency", "Rate, %", "Spread, %", "Grace, years", "Cap a year"));
        CarSettings cost = settings.get(Settings.COST);
        List<String> currencies = Stream.concat(
                        Stream.of(""),
                        settings.get(Settings.PORTFOLIO).stream()
                                .flatMap(portfolio -> portfolio.currencies().stream())
                                .map(ForeignCurrency::code))
                .toList();
        cost.instruments().forEach(terms -> add(terms.name(), terms, currencies));
        HBox buttons = Controls.row(6, Controls.label("Add", Styles.TEXT_MUTED));
        for (NewInstrument terms : templates(currencies.get(Math.min(1, currencies.size() - 1)))) {
            buttons.getChildren()
                    .add(Controls.button(
                            "add-" + Controls.id(terms.name()), terms.name(), () -> add("", terms, currencies)));
        }
        if (currencies.size() == 1) {
            buttons.getChildren()
                    .add(Controls.label(
                            "To borrow abroad, first add a currency under Economy › Currencies.", Styles.TEXT_MUTED));
        }
        addWide(buttons);
        Entry premium = add(
                "Inflation premium",
                Typed.text(100 * cost.economy().inflationPremium()),
                "% a year: what new index-linked debt is expected to save");
        onOk(() -> {
            List<Edited> edited = items();
            accepted.accept(settings.with(
                            Settings.COST,
                            cost.withInstruments(
                                            edited.stream().map(Edited::terms).toList())
                                    .with(cost.economy().withPremium(premium.numberOr(0) / 100)))
                    .changed(
                            Settings.STRATEGIES,
                            all -> all.stream()
                                    .map(strategy -> renamed(strategy, edited))
                                    .toList()));
        });
    }

    private static List<NewInstrument> templates(String foreign) {
        double free = Double.POSITIVE_INFINITY;
        NewInstrument loan = NewInstrument.USUAL_LOAN;
        return List.of(
                new NewInstrument("Linker", NewInstrument.Type.INDEX_LINKED, Tenor.ofYears(10), "", null, 0, 0, free),
                new NewInstrument("Floater", NewInstrument.Type.FLOATING, Tenor.ofYears(2), "", null, 0.001, 0, free),
                new NewInstrument("Bond", NewInstrument.Type.FIXED, Tenor.ofYears(10), foreign, null, 0, 0, free),
                new NewInstrument(loan.name(), loan.type(), loan.tenor(), foreign, loan.rate(), 0, loan.grace(), free));
    }

    private void add(String before, NewInstrument terms, List<String> currencies) {
        ObjectProperty<NewInstrument.Type> type = new SimpleObjectProperty<>(terms.type());
        ObjectProperty<String> currency = new SimpleObjectProperty<>(terms.currency());
        Entry name = cell("Name", terms.name(), 7);
        Entry tenor = cell("Tenor", terms.tenor().toString(), 3);
        Entry rate = cell("Rate", percent(terms.rate()), 4);
        Entry spread = cell("Spread", terms.spread() == 0 ? "" : percent(terms.spread()), 4);
        Entry grace = cell("Grace", terms.grace() == 0 ? "" : String.valueOf(terms.grace()), 3)
                .onlyIf(type.isEqualTo(NewInstrument.Type.LOAN));
        Entry cap = cell("Cap", terms.isCapped() ? Typed.text(terms.cap()) : "", 6);
        String id = name.field().getId();
        addRow(new Row<>(
                List.of(
                        name.field(),
                        Controls.choice(id + "-type", List.of(NewInstrument.Type.values()), Words::capitalised, type),
                        tenor.field(),
                        Controls.choice(id + "-currency", currencies, code -> code.isEmpty() ? "Home" : code, currency),
                        rate.field(),
                        spread.field(),
                        grace.field(),
                        cap.field()),
                () -> new Edited(
                        before,
                        new NewInstrument(
                                name.text(),
                                type.get(),
                                tenor.read(Tenor::parse),
                                currency.get(),
                                rateOrNone(rate),
                                spread.numberOr(0) / 100,
                                type.get() != NewInstrument.Type.LOAN
                                                || grace.text().isEmpty()
                                        ? 0
                                        : grace.read(Typed::whole),
                                cap.numberOr(Double.POSITIVE_INFINITY)))));
    }

    private static Strategy renamed(Strategy strategy, List<Edited> edited) {
        Map<String, Double> mix = new HashMap<>();
        strategy.mix()
                .forEach((name, share) -> mix.merge(
                        Strategy.isTenor(name)
                                ? name
                                : edited.stream()
                                        .filter(each -> (each.before.isEmpty() ? each.terms.name() : each.before)
                                                .equalsIgnoreCase(name))
                                        .map(each -> each.terms.name())
                                        .findFirst()
                                        .orElseThrow(() -> new InputException(strategy.name() + " still has a share in "
                                                + name + "; move its slider to zero before you remove it")),
                        share,
                        Double::sum));
        return strategy.withMix(mix);
    }
}
