package org.curvedesk.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Tenor;
import org.curvedesk.debt.CarSettings;
import org.curvedesk.debt.CostAtRisk;
import org.curvedesk.debt.InterestRule;
import org.curvedesk.debt.RateScenarios;
import org.curvedesk.debt.Strategy;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.present.CostExhibits;
import org.curvedesk.present.Formats;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Memo;
import org.curvedesk.study.SampleFile;
import org.curvedesk.study.StudyData;

/** The Cost-at-Risk of a portfolio under a strategy that sliders set. */
final class CostPage extends Page {
    private static final List<Tenor> TENORS = Stream.of("3M", "1Y", "2Y", "5Y", "10Y", "20Y", "30Y")
            .map(Tenor::parse)
            .toList();

    private final ExhibitPane fan = pane("cost-fan", "Annual cost of the debt");
    private final ExhibitPane measures = pane("cost-measures", "Cost-at-Risk");
    private final ExhibitPane table = pane("cost-table", "Cost-at-Risk by year");
    private final ObjectProperty<CarSettings> settings = new SimpleObjectProperty<>(CarSettings.DEFAULT);
    private final ObjectProperty<Strategy> strategy = new SimpleObjectProperty<>(new Strategy(
            "Strategy",
            new TreeMap<>(Map.of(TENORS.get(0), 0.2, TENORS.get(2), 0.25, TENORS.get(3), 0.2, TENORS.get(4), 0.35))));
    private final Label portfolioName = Controls.wrapped("");
    private final Job<List<ByModel<CostAtRisk>>> runs = job();
    private final Memo<Request, RateScenarios> scenarios = new Memo<>();

    private record Request(FittedModel model, int months, ScenarioSettings settings) {}

    CostPage(Workspace workspace, FileActions files) {
        super("Cost-at-Risk", workspace, files);
        ShareSliders sliders = new ShareSliders(TENORS, shares -> strategy.set(new Strategy("Strategy", shares)));
        sliders.show(strategy.get());
        VBox side = new VBox(
                8,
                Controls.label("Portfolio", "pane-title"),
                portfolioName,
                Controls.button("open-portfolio", "Open portfolio…", files::choosePortfolio),
                Controls.label("Shares of new borrowing", "pane-title"),
                sliders);
        side.getStyleClass().addAll("exhibit", "strategy-editor");
        BorderPane content = new BorderPane(
                new PaneGrid(2, 2).add(fan, 0, 0).add(measures, 1, 0).add(table, 0, 1, 2, 1));
        content.setLeft(side);
        BorderPane.setMargin(side, new Insets(0, 8, 0, 0));
        lay(
                content,
                SimulationControls.part(
                        "Years",
                        List.of(5, 10, 15, 20, 30),
                        String::valueOf,
                        settings,
                        CarSettings::years,
                        CarSettings::withYears),
                SimulationControls.part(
                        "Level",
                        List.of(0.9, 0.95, 0.975, 0.99),
                        Words::percent,
                        settings,
                        CarSettings::level,
                        CarSettings::withLevel),
                Controls.field(
                        "Primary deficit",
                        Controls.entry(
                                "deficit",
                                "0",
                                6,
                                text -> settings.set(settings.get().withDeficits(Typed.numbers(text))))),
                SimulationControls.part(
                        "Interest",
                        List.of(InterestRule.values()),
                        Controls::capitalised,
                        settings,
                        CarSettings::interest,
                        CarSettings::withInterest),
                SimulationControls.paths(workspace.simulation),
                SimulationControls.anchor(workspace.simulation));
        watch(settings, strategy, workspace.portfolio, workspace.simulation);
    }

    @Override
    List<String> refresh(StudyData data) {
        List<String> warnings = new ArrayList<>(workspace.modelWarnings());
        Portfolio portfolio = workspace.portfolio.get().orElse(null);
        if (portfolio == null) {
            portfolioName.setText("None is open.");
            Stream.of(fan, measures, table)
                    .forEach(pane -> pane.explain(
                            "Open a debt portfolio.",
                            Controls.button(
                                    "sample-portfolio", "Use the sample", () -> files.open(SampleFile.PORTFOLIO))));
            return warnings;
        }
        portfolioName.setText(
                portfolio.name() + "\n" + Words.count(portfolio.positions().size(), "position") + ", debt "
                        + Formats.number(portfolio.debt(), 0));
        if (requireFits()) {
            CarSettings chosen = settings.get();
            Strategy issued = strategy.get();
            List<Request> requests = workspace.fits().stream()
                    .map(model -> new Request(model, chosen.months(), workspace.simulation.get()))
                    .toList();
            runs.request("Simulating the debt", List.of(requests, portfolio, chosen, issued), progress -> {
                List<RateScenarios> rates = scenarios.all(
                        requests,
                        progress,
                        (request, step) ->
                                new RateScenarios(request.model().fit(), TENORS, request.months(), request.settings()));
                return IntStream.range(0, rates.size())
                        .mapToObj(i -> new ByModel<>(
                                requests.get(i).model(),
                                CostAtRisk.of(portfolio, issued, chosen, rates.get(i), progress.step(i, rates.size()))))
                        .toList();
            });
            fan.follow(runs, "", CostExhibits::fan);
            measures.follow(runs, "", CostExhibits::measures);
            table.follow(
                    runs,
                    "",
                    found -> CostExhibits.cost(found)
                            .only(
                                    "model",
                                    "year",
                                    "mean",
                                    "sd",
                                    "absolute_car",
                                    "relative_car",
                                    "tail_car",
                                    "absolute_car_se"));
            runs.result()
                    .ifPresent(found ->
                            found.forEach(run -> warnings.addAll(run.result().warnings())));
        }
        return warnings;
    }
}
