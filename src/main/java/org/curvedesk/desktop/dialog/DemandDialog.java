package org.curvedesk.desktop.dialog;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.curvedesk.base.Typed;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.strategy.Capacity;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Demand;
import org.curvedesk.debt.strategy.NewInstrument;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.debt.strategy.SupplyEffect;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.instrument.MoneyUnit;

/** What investors take, and at what price. */
public final class DemandDialog extends FormDialog {
    private static final List<String> COLUMNS =
            List.of("Least a year", "Most a year", "Flow effect, bp", "Usual quarter");

    private enum Effect {
        NONE,
        USUAL,
        OWN
    }

    public DemandDialog(Window owner, CarSettings settings, MoneyUnit unit, Consumer<CarSettings> accepted) {
        super(owner, "Market");
        Demand demand = settings.demand();
        SupplyEffect supply = demand.supply();
        ObjectProperty<Effect> effect = add(
                "Supply effect",
                List.of(Effect.values()),
                each -> each == Effect.OWN ? "Own figures" : Words.capitalised(each),
                supply.equals(SupplyEffect.NONE)
                        ? Effect.NONE
                        : supply.equals(SupplyEffect.USUAL) ? Effect.USUAL : Effect.OWN);
        BooleanExpression own = effect.isEqualTo(Effect.OWN);
        SupplyEffect shown = supply.equals(SupplyEffect.NONE) ? SupplyEffect.USUAL : supply;
        Entry flow = add("Flow effect", Typed.text(1e4 * shown.flow()), "bp, at twice what Current sells in a quarter")
                .onlyIf(own);
        Entry stock = add(
                        "Stock effect",
                        Typed.text(1e4 * shown.stock()),
                        "bp on 10Y, for each % of GDP in ten-year equivalents")
                .onlyIf(own);
        addWide(Controls.label(
                "Amounts are in " + unit.label()
                        + "; an empty cell is the usual figure.\nWhat you give here holds for every strategy, on every page.",
                Styles.TEXT_MUTED));
        Map<String, List<Entry>> rows = addRows(settings, own);
        onOk(() -> {
            SortedMap<String, Capacity> capacities = new TreeMap<>();
            SortedMap<String, SupplyEffect.Flow> flows = new TreeMap<>();
            rows.forEach((name, cells) -> {
                if (!(cells.get(0).text() + cells.get(1).text()).isEmpty()) {
                    double least = cells.get(0).numberOr(0);
                    capacities.put(
                            name,
                            cells.get(1)
                                    .read(text -> new Capacity(
                                            least, text.isEmpty() ? Double.POSITIVE_INFINITY : Typed.number(text))));
                }
                if (own.get() && !(cells.get(2).text() + cells.get(3).text()).isEmpty()) {
                    flows.put(
                            name,
                            new SupplyEffect.Flow(
                                    cells.get(2).numberOr(flow.number()) / 1e4,
                                    cells.get(3).numberOr(0)));
                }
            });
            accepted.accept(settings.with(new Demand(
                    capacities,
                    switch (effect.get()) {
                        case NONE -> SupplyEffect.NONE;
                        case USUAL -> SupplyEffect.USUAL;
                        case OWN -> new SupplyEffect(flow.number() / 1e4, flows, stock.number() / 1e4);
                    })));
        });
    }

    private Map<String, List<Entry>> addRows(CarSettings settings, BooleanExpression own) {
        Demand demand = settings.demand();
        GridPane grid = new GridPane(8, 3);
        grid.addRow(0, new Label());
        COLUMNS.forEach(column -> grid.addRow(0, new Label(column)));
        Map<String, List<Entry>> rows = new LinkedHashMap<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(
                        Strategy.USUAL_TENORS.stream().map(Tenor::toString),
                        settings.instruments().stream().map(NewInstrument::name),
                        demand.names().stream().filter(Strategy::isTenor))
                .flatMap(each -> each)
                .filter(names::add)
                .forEach(name -> {
                    Optional<Capacity> capacity =
                            Optional.ofNullable(demand.capacities().get(name));
                    Optional<SupplyEffect.Flow> flow =
                            Optional.ofNullable(demand.supply().own().get(name));
                    List<Optional<Double>> figures = List.of(
                            capacity.map(Capacity::least),
                            capacity.filter(Capacity::hasMost).map(Capacity::most),
                            flow.map(each -> 1e4 * each.rise()),
                            flow.map(SupplyEffect.Flow::top).filter(top -> top > 0));
                    List<Entry> cells = IntStream.range(0, COLUMNS.size())
                            .mapToObj(i -> entry(
                                    name + " " + COLUMNS.get(i),
                                    figures.get(i).map(Typed::text).orElse(""),
                                    7))
                            .toList();
                    cells.subList(2, 4).forEach(cell -> cell.onlyIf(own));
                    rows.put(name, cells);
                    grid.addRow(rows.size(), new Label(name));
                    cells.forEach(cell -> grid.addRow(rows.size(), cell.field()));
                });
        ScrollPane scroller = new ScrollPane(grid);
        scroller.setPrefViewportHeight(320);
        addWide(scroller);
        return rows;
    }
}
