package org.curvedesk.desktop.dialog;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Coupons;
import org.curvedesk.debt.strategy.Economy;
import org.curvedesk.debt.strategy.InterestRule;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.Yearly;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.macro.MacroModel;

/** The assumptions that all strategies share. */
public final class BudgetDialog extends FormDialog {
    public BudgetDialog(Window owner, CarSettings settings, MoneyUnit unit, Consumer<CarSettings> accepted) {
        super(owner, "Assumptions");
        Economy economy = settings.economy();
        addWide(Controls.label("Give one figure, or one a year between spaces; the last goes on.", Styles.TEXT_MUTED));
        Entry deficit =
                add("Primary deficit", spell(economy.deficit(), 1), unit.label() + " a year; a surplus is below zero");
        ObjectProperty<InterestRule> interest = add(
                "Interest is",
                List.of(InterestRule.values()),
                rule -> rule == InterestRule.BUDGET ? "Paid by the budget" : "Borrowed",
                economy.interest());
        ObjectProperty<Coupons> coupons = add(
                "New bonds pay",
                List.of(Coupons.values()),
                each -> each == Coupons.ANNUAL ? "Once a year" : "Twice a year",
                settings.coupons());
        Entry inflation = add("Inflation", spell(economy.inflation(), 100), "% a year");
        Entry gdp = add(
                "GDP in year 1",
                economy.hasGdp() ? Typed.text(economy.gdp()) : "",
                unit.label() + "; may be left empty");
        Entry growth = add("GDP growth", spell(economy.growth(), 100), "% a year, nominal");
        ObjectProperty<MacroModel> macro = add(
                "The economy is",
                economy.macro().amongPresets(),
                each -> each.isCertain()
                        ? "Certain: it keeps to these figures"
                        : "Simulated around them: " + each.name(),
                economy.macro());
        List<Optional<Month>> starts = Stream.concat(
                        Stream.of(Optional.<Month>empty()),
                        Arrays.stream(Month.values()).map(Optional::of))
                .toList();
        ObjectProperty<Optional<Month>> fiscal = add(
                "Years begin",
                starts,
                start -> start.map(month -> "In " + Words.capitalised(month)).orElse("After the last curve's month"),
                Optional.ofNullable(settings.fiscalStart()));
        Entry level = add("Confidence level", Typed.text(100 * settings.level()), "%");

        Map<Tenor, Entry> spreads = addSpreads(economy);
        onOk(() -> {
            Map<Tenor, Double> decimals = new TreeMap<>();
            spreads.forEach((tenor, spread) -> decimals.put(tenor, spread.numberOr(0) / 1e4));
            decimals.values().removeIf(spread -> spread == 0);
            accepted.accept(new CarSettings(
                    settings.years(),
                    level.rate(),
                    fiscal.get().orElse(null),
                    new Economy(
                            new Yearly(deficit.read(Typed::numbers)),
                            interest.get(),
                            Yearly.ofPercent(inflation.read(Typed::numbers)),
                            gdp.numberOr(0),
                            Yearly.ofPercent(growth.read(Typed::numbers)),
                            decimals,
                            macro.get(),
                            economy.inflationPremium(),
                            economy.reserves()),
                    coupons.get(),
                    settings.instruments(),
                    settings.demand()));
        });
    }

    private Map<Tenor, Entry> addSpreads(Economy economy) {
        addWide(Controls.label("Spreads on new debt, in basis points", "pane-title"));
        Map<Tenor, Entry> spreads = new TreeMap<>();
        HBox row = new HBox(4);
        for (Tenor tenor : Strategy.USUAL_TENORS) {
            Entry spread =
                    entry("Spread " + tenor, Typed.text(1e4 * economy.spreads().getOrDefault(tenor, 0.0)), 2);
            spreads.put(tenor, spread);
            row.getChildren().add(new VBox(2, new Label(tenor.toString()), spread.field()));
        }
        addWide(row);
        return spreads;
    }

    private static String spell(Yearly figures, double scale) {
        return figures.values().stream().map(value -> Typed.text(scale * value)).collect(joining(" "));
    }
}
