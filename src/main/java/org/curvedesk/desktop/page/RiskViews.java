package org.curvedesk.desktop.page;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import org.curvedesk.desktop.dialog.RiskDialogs;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.risk.BreachExhibits;
import org.curvedesk.feature.risk.PositionExhibits;
import org.curvedesk.feature.risk.RiskExhibits;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.instrument.PricingTerms;
import org.curvedesk.marketrisk.Book;
import org.curvedesk.marketrisk.GridComparison;
import org.curvedesk.marketrisk.PriceYield;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.marketrisk.Sensitivities;
import org.curvedesk.marketrisk.ValueAtRisk;
import org.curvedesk.series.Changes;
import org.curvedesk.series.CurveHistory;
import org.curvedesk.series.FactorVolatility;
import org.curvedesk.study.Memo;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** The views of the Market risk page that need a portfolio. */
final class RiskViews {
    private final MarketRiskPage page;
    private final Workspace workspace;
    private final List<String> notes;
    private final Job<ValueAtRisk> risk;
    private final Memo<List<Object>, FactorVolatility> estimated = new Memo<>();

    /** Adds the views to the page; what a reader must know goes to {@code notes}. */
    RiskViews(MarketRiskPage page, List<String> notes) {
        this.page = page;
        this.notes = notes;
        workspace = page.workspace;
        risk = page.job();
        page.watch(workspace.portfolio, workspace.riskBacktest);
        addRisk();
        addGrids();
        addPositions();
        addCallables();
        addBacktest();
    }

    private void view(String name, PaneGrid grid, BiConsumer<StudyData, Portfolio> fill, Node... controls) {
        page.view(
                name,
                grid,
                data -> workspace
                        .portfolio
                        .get()
                        .ifPresentOrElse(
                                portfolio -> {
                                    notes.addAll(portfolio.notes());
                                    fill.accept(data, portfolio);
                                },
                                () -> grid.panes()
                                        .forEach(pane -> pane.explain(
                                                "Open a portfolio.",
                                                Controls.button(
                                                        "open",
                                                        "Open portfolio…",
                                                        page.files.open()::choosePortfolio)))),
                controls);
    }

    /** A view that is filled once the portfolio's risk is known. */
    private void viewOfRisk(String name, PaneGrid grid, Consumer<ValueAtRisk> fill, Node... controls) {
        view(
                name,
                grid,
                (data, portfolio) -> {
                    RiskSettings settings = workspace.risk.get();
                    risk.request(
                            "Measuring risk",
                            List.of(data, portfolio, settings),
                            progress -> new ValueAtRisk(
                                    estimated
                                            .all(
                                                    List.of(List.of(data, settings.dynamics())),
                                                    progress.between(0, 0.5),
                                                    (key, step) ->
                                                            settings.dynamics().estimate(data.unsampled(), step))
                                            .get(0),
                                    portfolio,
                                    settings,
                                    progress.between(0.5, 1)));
                    risk.result()
                            .ifPresentOrElse(
                                    fill.andThen(found -> notes.addAll(found.warnings())),
                                    () -> grid.panes().forEach(pane -> pane.report(risk)));
                },
                controls);
    }

    private Node measureButton() {
        return page.dialogButton("risk-measure", "Measure…", owner -> RiskDialogs.measure(owner, workspace.risk));
    }

    private void addRisk() {
        ExhibitPane table = page.pane("risk", "VaR and ETL");
        ExhibitPane whole = page.pane("loss-distribution", "Losses");
        ExhibitPane tail = page.pane("loss-tail", "The tail");
        ExhibitPane positions = page.pane("etl-by-position", "ETL by position");
        ExhibitPane factors = page.pane("etl-by-factor", "ETL by factor");
        viewOfRisk(
                "VaR",
                new PaneGrid(6, 10)
                        .add(table, 0, 0, 4, 3)
                        .add(whole, 0, 3, 2, 7)
                        .add(tail, 2, 3, 2, 7)
                        .add(factors, 4, 0, 2, 5)
                        .add(positions, 4, 5, 2, 5),
                found -> {
                    table.show(found, () -> RiskExhibits.risk(found).without("mean"));
                    whole.show(found, () -> RiskExhibits.distribution(found, false));
                    tail.show(found, () -> RiskExhibits.distribution(found, true));
                    positions.show(found, () -> RiskExhibits.byPosition(found));
                    factors.show(found, () -> RiskExhibits.byFactor(found));
                },
                measureButton(),
                page.dynamicsButton());
    }

    private void addGrids() {
        ExhibitPane grids = page.pane("grids", "Grids against Monte Carlo");
        viewOfRisk(
                "Grids",
                new PaneGrid(1, 1).add(grids, 0, 0),
                found -> page.compute(
                        grids,
                        "Comparing grids",
                        found,
                        progress -> RiskExhibits.grids(GridComparison.of(found, progress))),
                measureButton());
    }

    private void addPositions() {
        ExhibitPane prices = page.pane("valued-positions", "Positions");
        ExhibitPane durations = page.pane("durations", "Durations");
        ExhibitPane exposure = page.pane("key-rate-exposure", "Loss from 1 bp at each key rate");
        ExhibitPane curve = page.pane("smooth-curve", "The smoothest curve");
        Job<List<Sensitivities>> sensitivities = page.job();
        ObjectProperty<Boolean> byFactor = page.setting(Settings.FACTOR_DURATIONS);
        page.watch(byFactor);
        viewOfRisk(
                "Positions",
                new PaneGrid(7, 2)
                        .add(prices, 0, 0, 7, 1)
                        .add(durations, 0, 1, 3, 1)
                        .add(exposure, 3, 1, 2, 1)
                        .add(curve, 5, 1, 2, 1),
                found -> {
                    sensitivities.request("Computing durations", found, progress -> found.sensitivities());
                    prices.follow(
                            sensitivities,
                            "",
                            each -> PositionExhibits.positions(found, each).without("type"));
                    durations.follow(
                            sensitivities,
                            byFactor.get(),
                            each -> byFactor.get()
                                    ? PositionExhibits.factorDurations(each)
                                    : PositionExhibits.keyRates(found.book(), each));
                    exposure.follow(sensitivities, "", each -> PositionExhibits.exposure(found.book(), each));
                    curve.show(found, () -> PositionExhibits.curve(found.book()));
                },
                Controls.choice(
                        "duration-kind",
                        List.of(true, false),
                        each -> each ? "Factor durations" : "Key-rate durations",
                        byFactor),
                measureButton());
    }

    private void addCallables() {
        ExhibitPane chart = page.pane("price-yield", "Callable bonds");
        view(
                "Callable",
                new PaneGrid(1, 1).add(chart, 0, 0),
                (data, portfolio) -> {
                    PricingTerms terms = workspace.risk.get().terms();
                    if (portfolio.positions().stream()
                            .noneMatch(position -> position.type() == InstrumentType.CALLABLE_MORTGAGE)) {
                        chart.explain(
                                "The portfolio has no callable bond. Give a position the type callable-mortgage, in its file or under Cost-at-Risk › Portfolio.");
                        return;
                    }
                    page.compute(chart, "Pricing callable bonds", List.of(data, portfolio, terms), progress -> {
                        Book book = Book.of(portfolio, CurveHistory.of(data.unsampled(), Changes.DEFAULT), terms);
                        return PositionExhibits.priceYield(book, PriceYield.of(book));
                    });
                },
                page.dialogButton(
                        "risk-mortgages", "Prepayments…", owner -> RiskDialogs.mortgages(owner, workspace.risk)));
    }

    private void addBacktest() {
        ExhibitPane horizon = page.pane("profit-and-loss", "Profit and loss");
        ExhibitPane oneStep = page.pane("profit-one-step", "Profit and loss one step ahead");
        ExhibitPane counts = page.pane("breaches", "Breaches");
        Job<RiskBacktest> backtest = page.job();
        view(
                "Breaches",
                new PaneGrid(2, 3)
                        .add(counts, 0, 0, 2, 1)
                        .add(horizon, 0, 1, 1, 2)
                        .add(oneStep, 1, 1, 1, 2),
                (data, portfolio) -> {
                    RiskSettings settings = workspace.risk.get();
                    RiskBacktest.Plan plan = workspace.riskBacktest.get();
                    backtest.request(
                            "Backtesting VaR",
                            List.of(data, portfolio, settings, plan),
                            progress -> RiskBacktest.run(data.unsampled(), portfolio, settings, plan, progress));
                    counts.follow(backtest, "", BreachExhibits::counts);
                    horizon.follow(backtest, "", found -> BreachExhibits.profits(found, false));
                    oneStep.follow(backtest, "", found -> BreachExhibits.profits(found, true));
                    backtest.result().ifPresent(found -> notes.addAll(found.warnings()));
                },
                page.dialogButton(
                        "risk-backtest", "Dates…", owner -> RiskDialogs.backtest(owner, workspace.riskBacktest)),
                measureButton(),
                page.dynamicsButton());
    }
}
