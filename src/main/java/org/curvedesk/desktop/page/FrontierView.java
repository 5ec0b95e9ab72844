package org.curvedesk.desktop.page;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.frontier.Frontier;
import org.curvedesk.debt.frontier.FrontierSettings;
import org.curvedesk.debt.ledger.CostAtRisk;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.dialog.FrontierDialog;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.FrontierExhibits;
import org.curvedesk.study.CheckedFrontier;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.Settings;

/** The frontier under the chosen model. The search is kept while the user's own strategies change. */
final class FrontierView implements CostView {

    private final Workspace workspace;
    private final ExhibitPane scatter;
    private final ExhibitPane efficient;
    private final ExhibitPane savings;
    private final PaneGrid grid;
    private final Button limits;
    private final ObjectProperty<Optional<FrontierSettings>> chosen;

    private final Job<Frontier> search;
    private final Job<CheckedFrontier> check;

    FrontierView(Page page) {
        workspace = page.workspace;
        chosen = page.setting(Settings.FRONTIER);
        scatter = page.pane("frontier", "Cost against risk");
        efficient = page.pane("efficient", "Efficient strategies");
        savings = page.pane("savings", "What the search saves");
        grid = new PaneGrid(20, 10)
                .add(scatter, 0, 0, 11, 7)
                .add(efficient, 11, 0, 9, 7)
                .add(savings, 0, 7, 20, 3);
        search = page.job();
        check = page.job();
        limits = Controls.button(
                "limits",
                "Risk and limits…",
                () -> workspace
                        .panel()
                        .ifPresent(panel -> new FrontierDialog(
                                        grid.getScene().getWindow(),
                                        settings(panel),
                                        workspace.debt.settings.get().years(),
                                        next -> chosen.set(Optional.of(next)))
                                .show()));
        scatter.onPick(this::adopt);
        page.watch(chosen);
    }

    private FrontierSettings settings(YieldPanel panel) {
        return chosen.get().orElseGet(() -> FrontierSettings.usual(panel.longestTenor()));
    }

    private void adopt(String name) {
        search.result().stream()
                .flatMap(frontier -> frontier.points().stream())
                .map(Frontier.Point::strategy)
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .ifPresent(strategy -> workspace.debt.add(strategy, "Frontier"));
    }

    @Override
    public String name() {
        return "Frontier";
    }

    @Override
    public Node content() {
        return grid;
    }

    @Override
    public List<Node> controls() {
        return List.of(limits);
    }

    @Override
    public List<ExhibitPane> panes() {
        return List.of(scatter, efficient, savings);
    }

    @Override
    public List<String> show(Shown shown) {
        ModelCosts focus = shown.focus();
        FrontierSettings settings = settings(shown.data().panel());
        long seed = workspace.simulation.get().seed();
        search.request(
                "Searching the frontier",
                List.of(focus.debt(), settings),
                progress -> Frontier.search(focus.debt(), settings, seed, progress));
        Frontier frontier = search.result().orElse(null);
        if (frontier == null) {
            panes().forEach(pane -> pane.report(search));
            return List.of();
        }
        List<Strategy> own = focus.runs().stream().map(CostAtRisk::strategy).toList();
        check.request(
                "Checking on fresh scenarios",
                List.of(focus.debt(), settings, own),
                progress -> new CheckedFrontier(focus.model(), frontier, frontier.compare(own, progress)));
        scatter.follow(check, "", FrontierExhibits::scatter);
        efficient.follow(check, "", FrontierExhibits::efficient);
        savings.follow(
                check, "", found -> FrontierExhibits.savings(List.of(found)).without("model"));
        return frontier.warnings();
    }

    @Override
    public void leave() {
        if (search.running()) {
            search.clear();
        }
    }
}
