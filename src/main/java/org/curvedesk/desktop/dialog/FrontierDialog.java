package org.curvedesk.desktop.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.frontier.Goal;
import org.curvedesk.debt.frontier.Reach;
import org.curvedesk.debt.measure.PathMeasure;
import org.curvedesk.debt.measure.RiskMeasure;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.instrument.MoneyUnit;

/** What the search may choose from, and how it judges. */
public final class FrontierDialog extends FormDialog {

    public FrontierDialog(
            Window owner,
            FrontierSettings settings,
            CarSettings cost,
            MoneyUnit unit,
            Consumer<FrontierSettings> accepted) {
        super(owner, "Search");
        Goal goal = settings.goal();
        List<PathMeasure> figures = Stream.of(PathMeasure.values())
                .filter(each ->
                        cost.economy().hasGdp() || !each.overGdp() || each == goal.cost() || each == goal.riskOf())
                .toList();
        Function<PathMeasure, String> title = each -> each.title() + (each.overGdp() ? " over GDP" : "");
        ObjectProperty<PathMeasure> costOf = add("Cost is the mean of", figures, title, goal.cost());
        ObjectProperty<Optional<RiskMeasure>> risk = add(
                "Risk measure",
                Stream.concat(
                                Stream.of(RiskMeasure.values()).map(Optional::of),
                                Stream.of(Optional.<RiskMeasure>empty()))
                        .toList(),
                each -> each.map(RiskMeasure::title).orElse("Standard deviation"),
                Optional.of(settings.risk()).filter(each -> !goal.sd()));
        ObjectProperty<PathMeasure> riskOf = add("Risk of", figures, title, goal.riskOf());
        ObjectProperty<Integer> year = add(
                "Judged on",
                IntStream.rangeClosed(0, cost.years()).boxed().toList(),
                each -> each == 0 ? "The average of all years" : "Year " + each,
                Math.min(cost.years(), settings.year()));
        ObjectProperty<List<Strategy.Basis>> bases = add(
                "Shares",
                List.of(Reach.BOTH.bases(), Reach.GROSS.bases(), List.of(Strategy.Basis.STOCK)),
                each -> each.size() > 1
                        ? "Of gross issuance, or of the stock"
                        : each.equals(Reach.GROSS.bases()) ? "Of gross issuance" : "Targets for the stock",
                settings.reach().bases());
        Entry swaps = add(
                "Most swaps",
                Typed.text(settings.reach().swaps()),
                "a year, in " + unit.label() + "; 10Y, on either side");
        ObjectProperty<Boolean> robust = add(
                "Offer a saving",
                List.of(false, true),
                each -> each ? "Only if it holds under every ticked model" : "If it holds under this model",
                settings.robust());
        Entry count = add("Strategies", String.valueOf(settings.strategies()), "to search");
        onOk(() -> accepted.accept(new FrontierSettings(
                count.read(Typed::whole),
                risk.get().orElse(settings.risk()),
                year.get(),
                settings.shares(),
                settings.duration(),
                settings.mostRefinancing(),
                new Goal(costOf.get(), riskOf.get(), risk.get().isEmpty()),
                new Reach(bases.get(), swaps.numberOr(0)),
                settings.guardrails(),
                robust.get())));
    }
}
