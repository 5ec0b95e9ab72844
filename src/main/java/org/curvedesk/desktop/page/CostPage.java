package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import org.curvedesk.debt.strategy.CarSettings;
import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.dialog.BudgetDialog;
import org.curvedesk.desktop.pane.StrategyEditor;
import org.curvedesk.desktop.state.DebtDesk;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.cost.ScenarioExhibits;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.study.CostStudy;
import org.curvedesk.study.ModelCosts;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.StudyData;

/** Cost-at-Risk: the strategies at the left, and one of several views of their results. */
public final class CostPage extends Page {
    private static final List<Integer> HORIZONS = List.of(1, 2, 3, 5, 10, 15, 20, 25, 30);

    private final DebtDesk desk;
    private final CostStudy study = new CostStudy();
    private final Job<List<ModelCosts>> costs = job();
    private final ObjectProperty<CostView> view;
    private final ModelFocus focus = new ModelFocus(this);
    private final BorderPane content = new BorderPane();
    private final List<Node> shared;
    private final Hyperlink portfolioName = new Hyperlink();
    /** The request that is running or done. While a slider moves, the next waits for it instead of cancelling it. */
    private Optional<CostStudy.Inputs> running = Optional.empty();

    private List<Strategy> runningStrategies = List.of();
    private List<String> lastWarnings = List.of();

    public CostPage(Workspace workspace, Actions files) {
        super("Cost-at-Risk", workspace, files);
        desk = workspace.debt;
        List<CostView> views = List.of(
                new StrategyView(this),
                new CompareView(this),
                new FinancingView(this),
                new LedgerView(this),
                new StructureView(this),
                new FrontierView(this),
                new PortfolioView(this));
        view = new SimpleObjectProperty<>(views.get(0));
        workspace.settings.linkView(tab().getText(), views, CostView::name, view);
        portfolioName.setId("portfolio-name");
        portfolioName.setMnemonicParsing(false);
        portfolioName.setOnAction(event -> files.open().choosePortfolio());
        portfolioName.setTooltip(new Tooltip("Open another portfolio"));
        portfolioName
                .textProperty()
                .bind(workspace.portfolio.map(open -> open.map(Portfolio::name).orElse("Open…")));
        StrategyEditor editor = new StrategyEditor(workspace, Controls.field("Portfolio", portfolioName));
        content.setLeft(editor);
        BorderPane.setMargin(editor, new Insets(0, 8, 0, 0));

        shared = List.of(
                Controls.switcher(views, CostView::name, view),
                SimulationControls.part(
                        "Years", HORIZONS, String::valueOf, desk.settings, CarSettings::years, CarSettings::withYears),
                Controls.button(
                        "assumptions",
                        "Assumptions…",
                        () -> new BudgetDialog(content.getScene().getWindow(), desk.settings.get(), desk.settings::set)
                                .show()),
                SimulationControls.centre(workspace.simulation),
                focus.control());
        view.addListener((property, before, now) -> {
            before.leave();
            showView();
        });
        showView();
        watch(view, desk.settings, desk.strategies, desk.selected, workspace.portfolio, workspace.simulation);
    }

    private void showView() {
        content.setCenter(view.get().content());
        lay(
                content,
                Stream.concat(shared.stream(), view.get().controls().stream()).toArray(Node[]::new));
    }

    /** Writes the paths that the present results are from. */
    public void saveScenarios() {
        workspace
                .portfolio
                .get()
                .filter(portfolio -> !workspace.fits().isEmpty())
                .map(this::inputs)
                .ifPresentOrElse(
                        inputs -> {
                            List<Strategy> strategies = desk.strategies.get();
                            files.save()
                                    .saveCsv(
                                            "scenarios",
                                            progress -> ScenarioExhibits.paths(
                                                    study.run(inputs, strategies, progress.between(0, 0.1)),
                                                    progress.between(0.1, 1)));
                        },
                        () -> workspace.status.set("Scenarios need a fitted model and a portfolio"));
    }

    private CostStudy.Inputs inputs(Portfolio portfolio) {
        return new CostStudy.Inputs(
                workspace.fits(),
                portfolio,
                desk.settings.get(),
                workspace.simulation.get(),
                Set.copyOf(CostStudy.USUAL_TENORS));
    }

    @Override
    List<String> refresh(StudyData data) {
        CostView shown = view.get();
        Controls.show(focus.control(), shown.hasFocus() && workspace.fits().size() > 1);
        shown.prepare(data, workspace.portfolio.get());
        List<String> warnings = new ArrayList<>(workspace.forecastWarnings());
        Portfolio portfolio = workspace.portfolio.get().orElse(null);
        if (portfolio == null) {
            shown.panes()
                    .forEach(pane -> pane.explain(
                            "Open a debt portfolio, or drop one on this page.",
                            Controls.button("choose-portfolio", "Open…", files.open()::choosePortfolio),
                            Controls.button(
                                    "sample-portfolio",
                                    "Use the sample",
                                    () -> files.open().open(SampleFile.PORTFOLIO))));
            return warnings;
        }
        if (requireFits(shown.panes())) {
            costs.result()
                    .filter(found -> isFor(inputs(portfolio)))
                    .ifPresent(found -> lastWarnings = show(data, found));
            request(inputs(portfolio));
            if (costs.result().isEmpty()) {
                shown.panes().forEach(pane -> pane.report(costs));
            }
            costs.failure()
                    .ifPresent(failure ->
                            lastWarnings = shown.panes().isEmpty() ? List.of(Job.explain(failure)) : List.of());
            warnings.addAll(lastWarnings);
        }
        // The first says what the portfolio is; how it was read matters less than the results' warnings.
        warnings.addAll(0, portfolio.notes().stream().limit(1).toList());
        warnings.addAll(portfolio.notes());
        return warnings;
    }

    /** Whether the last request differs from the present state in its strategies' shares at most. */
    private boolean isFor(CostStudy.Inputs inputs) {
        return running.equals(Optional.of(inputs))
                && runningStrategies.stream()
                        .map(Strategy::name)
                        .toList()
                        .equals(desk.strategies.get().stream()
                                .map(Strategy::name)
                                .toList());
    }

    private void request(CostStudy.Inputs inputs) {
        if (costs.running() && isFor(inputs)) {
            return;
        }
        List<Strategy> strategies = desk.strategies.get();
        running = Optional.of(inputs);
        runningStrategies = strategies;
        costs.request(
                "Simulating the debt",
                List.of(inputs, strategies),
                progress -> study.run(inputs, strategies, progress));
    }

    private List<String> show(StudyData data, List<ModelCosts> results) {
        int index = focus.among(results.stream().map(ModelCosts::model).toList());
        List<String> warnings = new ArrayList<>(
                view.get().show(new CostView.Shown(data, results, results.get(index), desk.selected.get())));
        results.forEach(each -> warnings.addAll(each.warnings()));
        return warnings;
    }
}
