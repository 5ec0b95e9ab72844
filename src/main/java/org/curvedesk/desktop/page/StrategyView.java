package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.curvedesk.base.InputException;
import org.curvedesk.desktop.dialog.StressDialog;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.CostFigures;
import org.curvedesk.feature.cost.CostTables;
import org.curvedesk.feature.cost.ScenarioExhibits;
import org.curvedesk.forecast.Stress;
import org.curvedesk.study.ModelCosts;

/** The selected strategy under every ticked model. */
final class StrategyView implements CostView {
    private final Workspace workspace;
    private final ExhibitPane fan;
    private final ExhibitPane measures;
    private final ExhibitPane centre;
    private final ExhibitPane table;
    private final PaneGrid grid;
    private final Button stresses;

    StrategyView(Page page) {
        workspace = page.workspace;
        fan = page.pane("cost-fan", "Annual cost");
        measures = page.pane("cost-measures", "Cost-at-Risk");
        centre = page.pane("cost-centre", "Centre of the scenarios");
        table = page.pane("cost-table", "Cost-at-Risk by year");
        grid = new PaneGrid(20, 2)
                .add(fan, 0, 0, 11, 1)
                .add(measures, 11, 0, 9, 1)
                .add(table, 0, 1, 13, 1)
                .add(centre, 13, 1, 7, 1);
        ObjectProperty<List<Stress>> chosen = workspace.debt.stresses;
        stresses = Controls.button(
                "stresses",
                "Stresses…",
                () -> workspace
                        .data
                        .get()
                        .ifPresent(data -> new StressDialog(
                                        grid.getScene().getWindow(),
                                        chosen.get(),
                                        data.imported().zeroRates(),
                                        chosen::set)
                                .show()));
        page.watch(chosen);
    }

    @Override
    public String name() {
        return "Cost";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return List.of(stresses);
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of(fan, measures, centre, table);
    }

    @Override
    public boolean hasFocus() {
        return !workspace.debt.stresses.get().isEmpty();
    }

    @Override
    public List<String> show(Shown shown) {
        List<ModelCosts> results = shown.results();
        int index = shown.selected();
        List<String> warnings = new ArrayList<>();
        List<ModelCosts.Stressed> stressed = new ArrayList<>();
        for (Stress stress : workspace.debt.stresses.get()) {
            try {
                stressed.addAll(shown.focus()
                        .stressed(
                                index, List.of(stress), shown.data().imported().zeroRates()));
            } catch (InputException e) {
                warnings.add("A stress is not drawn: " + e.getMessage() + ".");
            }
        }
        fan.show(
                List.of(shown, stressed),
                () -> CostFigures.fanByModel(
                        results, index, stressed, shown.focus().model()));
        measures.show(shown, () -> CostFigures.measures(results, index));
        table.show(shown, () -> CostTables.byYear(results, index));
        centre.show(
                results.stream().map(costs -> costs.debt().market()).toList(),
                () -> ScenarioExhibits.centre(
                        results, workspace.simulation.get().centre()));
        return warnings;
    }
}
