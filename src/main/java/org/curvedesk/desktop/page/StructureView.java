package org.curvedesk.desktop.page;

import java.util.List;
import javafx.scene.Node;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.feature.cost.StructureExhibits;
import org.curvedesk.study.ModelCosts;

/** What the strategies do to the structure of the debt, and the swaps' exposure. */
final class StructureView implements CostView {
    private final ExhibitPane times;
    private final ExhibitPane shares;
    private final ExhibitPane table;
    private final ExhibitPane exposure;
    private final PaneGrid grid;
    private final Job<List<Exhibit>> indicators;
    private final Job<Figure> valuation;

    StructureView(Page page) {
        times = page.pane("duration", "Duration and average times");
        shares = page.pane("refinancing", "Debt that matures or refixes");
        table = page.pane("indicators", "Portfolio indicators");
        exposure = page.pane("exposure", "Swap exposure");
        grid = new PaneGrid(3, 9)
                .add(times, 0, 0, 1, 5)
                .add(shares, 1, 0, 1, 5)
                .add(exposure, 2, 0, 1, 5)
                .add(table, 0, 5, 3, 4);
        indicators = page.job();
        valuation = page.job();
    }

    @Override
    public String name() {
        return "Structure";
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
        return List.of(times, shares, table, exposure);
    }

    @Override
    public List<String> show(Shown shown) {
        ModelCosts focus = shown.focus();
        indicators.request(
                "Computing the indicators",
                focus,
                progress -> List.of(
                        StructureExhibits.times(focus),
                        StructureExhibits.shares(focus),
                        StructureExhibits.indicators(List.of(focus)).without("model")));
        times.follow(indicators, "", found -> found.get(0));
        shares.follow(indicators, "", found -> found.get(1));
        table.follow(indicators, "", found -> found.get(2));
        valuation.request("Valuing the swaps", focus, progress -> StructureExhibits.exposureByYear(focus, progress));
        if (valuation.result().filter(figure -> figure.series().isEmpty()).isPresent()) {
            exposure.explain("There are no swaps. Add some to the portfolio, or give a strategy a swap programme.");
        } else {
            exposure.follow(valuation, "", figure -> figure);
        }
        return List.of();
    }
}
