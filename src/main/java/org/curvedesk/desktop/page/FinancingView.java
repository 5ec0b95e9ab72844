package org.curvedesk.desktop.page;

import java.util.List;
import javafx.scene.Node;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.feature.cost.CostFigures;
import org.curvedesk.feature.cost.FinancingExhibits;

/** What the selected strategy pays in each year, and how that is financed. */
final class FinancingView implements CostView {
    private final ExhibitPane need;
    private final ExhibitPane costs;
    private final ExhibitPane table;
    private final PaneGrid grid;

    FinancingView(Page page) {
        need = page.pane("financing", "Gross financing need");
        costs = page.pane("accrued-and-cash", "Accrued and cash cost");
        table = page.pane("financing-table", "Financing by year");
        grid = new PaneGrid(2, 2).add(need, 0, 0, 1, 1).add(costs, 1, 0, 1, 1).add(table, 0, 1, 2, 1);
    }

    @Override
    public String name() {
        return "Financing";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return List.of();
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of(need, costs, table);
    }

    @Override
    public List<String> show(Shown shown) {
        need.show(shown, () -> FinancingExhibits.stacked(shown.focus(), shown.selected()));
        costs.show(shown, () -> CostFigures.accruedAndCash(shown.focus(), shown.selected()));
        table.show(shown, () -> FinancingExhibits.byYear(shown.focus(), shown.selected()));
        return List.of();
    }
}
