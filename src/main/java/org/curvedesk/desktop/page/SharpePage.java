package org.curvedesk.desktop.page;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.curvedesk.backtest.CampbellShiller;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.sharpe.PremiumChecks;
import org.curvedesk.feature.sharpe.SharpeExhibits;
import org.curvedesk.feature.sharpe.SharpeStudyExhibits;
import org.curvedesk.forecast.ExpectedReturns;
import org.curvedesk.forecast.Holding;
import org.curvedesk.forecast.VolatilityForecast;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Memo;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.Settings;
import org.curvedesk.study.SharpeStudy;
import org.curvedesk.study.StudyData;

/** What bonds are expected to earn for their risk, and three checks of whether a model gets that right. */
public final class SharpePage extends ViewPage {

    private final ExhibitPane ratios = pane("sharpe-ratios", "Sharpe ratio");
    private final ExhibitPane byMaturity = pane("sharpe-by-maturity", "Sharpe ratios at the cursor");
    private final ExhibitPane excess = pane("excess-returns", "Expected excess return");
    private final ExhibitPane risk = pane("return-volatility", "Volatility");
    private final ExhibitPane portfolioRatios = pane("portfolio-ratios", "Sharpe ratio");
    private final ExhibitPane portfolios = pane("portfolios-on-date", "Portfolios at the cursor");
    private final ExhibitPane quantiles = pane("realised-quantiles", "Quantiles of realised Sharpe ratios");
    private final ExhibitPane volatility = pane("volatility-forecasts", "Volatility forecasts");
    private final ExhibitPane volatilityErrors = pane("volatility-errors", "Errors of the volatility forecasts");
    private final ExhibitPane slopes = pane("campbell-shiller", "Campbell-Shiller regressions");
    private final ExhibitPane slopeTable = pane("campbell-shiller-table", "Campbell-Shiller slopes");
    private final ExhibitPane ranking = pane("study-ranking", "Simulation study");
    private final ExhibitPane spread = pane("study-distribution", "Errors across samples");
    private final ExhibitPane sources = pane("study-errors", "Errors and their sources");

    private final ObjectProperty<Tenor> horizon = setting(Settings.HOLDING_PERIOD);
    private final ObjectProperty<Holding> portfolio = setting(Settings.HOLDING);
    private final ObjectProperty<Tenor> refit = setting(Settings.PREMIUM_REFIT);
    private final ObjectProperty<Integer> samples = new SimpleObjectProperty<>(SharpeStudy.USUAL_SAMPLES);
    private final ObjectProperty<Boolean> ownModels = new SimpleObjectProperty<>(false);
    private final ModelFocus focus = new ModelFocus(this);
    private final Label reading = Controls.label("", Styles.TEXT_MUTED);
    private final List<String> notes = new ArrayList<>();

    private final Job<List<ByModel<ExpectedReturns>>> returns = job();
    private final Memo<Request, ByModel<ExpectedReturns>> known = new Memo<>();
    private final Job<List<ByModel<List<VolatilityForecast>>>> forecasts = job();
    private final Job<List<ByModel<CampbellShiller>>> regressions = job();
    private final Job<SharpeStudy> study = job();

    private record Request(FittedModel model, Tenor horizon, List<Holding> holdings) {
        ByModel<ExpectedReturns> run(Progress progress) {
            return new ByModel<>(model, ExpectedReturns.of(model.fit(), horizon, holdings, progress));
        }
    }

    public SharpePage(Workspace workspace, Actions files) {
        super("Sharpe", workspace, files);
        reading.setId("issuers-reading");
        Controls.hint(reading, reading::getText);
        view(
                "Bonds",
                new PaneGrid(10, 2)
                        .add(ratios, 0, 0, 6, 1)
                        .add(byMaturity, 6, 0, 4, 1)
                        .add(excess, 0, 1, 5, 1)
                        .add(risk, 5, 1, 5, 1),
                this::fillBonds,
                horizonChoice(),
                tenorChoice(),
                reading);
        view(
                "Portfolios",
                new PaneGrid(2, 2)
                        .add(portfolioRatios, 0, 0, 2, 1)
                        .add(portfolios, 0, 1)
                        .add(quantiles, 1, 1),
                this::fillPortfolios,
                horizonChoice(),
                Controls.field(
                        "Bonds", Controls.choice("bond-portfolio", Holding.PORTFOLIOS, Holding::name, portfolio)));
        view(
                "Volatility",
                new PaneGrid(1, 2).add(volatility, 0, 0).add(volatilityErrors, 0, 1),
                this::fillVolatility,
                horizonChoice(),
                tenorChoice());
        view(
                "Premium test",
                new PaneGrid(2, 1).add(slopes, 0, 0).add(slopeTable, 1, 0),
                this::fillRegressions,
                Controls.field(
                        "Estimate every",
                        Controls.choice(
                                "premium-refit",
                                Stream.of(1, 3, 12).map(Tenor::ofMonths).toList(),
                                Tenor::toString,
                                refit)),
                Controls.field("Band of", focus.control()));
        view(
                "Study",
                new PaneGrid(2, 2).add(ranking, 0, 0).add(spread, 1, 0).add(sources, 0, 1, 2, 1),
                data -> fillStudy(),
                Controls.choice(
                        "study-models",
                        List.of(false, true),
                        own -> own ? "The ticked models" : "The paper's five models",
                        ownModels),
                Controls.field(
                        "Samples",
                        Controls.choice(
                                "study-samples",
                                List.of(2, 5, SharpeStudy.USUAL_SAMPLES, 100),
                                String::valueOf,
                                samples)),
                Controls.button("run-study", "Run", this::runStudy));
        open();
        watch(horizon, portfolio, refit);
    }

    private Node horizonChoice() {
        return Controls.field(
                "Held for", Controls.choice("holding-period", SharpeStudy.HORIZONS, Tenor::toString, horizon));
    }

    @Override
    List<String> refresh(StudyData data) {
        notes.clear();
        reading.setText("");
        fill(data, true);
        return Stream.concat(workspace.modelWarnings().stream(), notes.stream()).toList();
    }

    private void requestReturns(YieldPanel panel) {
        List<Holding> holdings = Holding.usual(panel.longestTenor(), links.tenor.get());
        List<Request> requests = workspace.fits().stream()
                .map(model -> new Request(model, horizon.get(), holdings))
                .toList();
        returns.request("Computing returns", requests, progress -> known.all(requests, progress, Request::run));
    }

    private void fillBonds(StudyData data) {
        requestReturns(data.panel());
        Holding bond = Holding.of(links.tenor.get());
        int cursor = links.cursor(data.panel());
        notes.addAll(ExpectedReturns.warnings(data.panel(), horizon.get(), List.of(bond)));
        ratios.follow(returns, bond, found -> SharpeExhibits.ratios(found, bond));
        excess.follow(returns, bond, found -> SharpeExhibits.excessReturns(found, bond));
        risk.follow(returns, bond, found -> SharpeExhibits.volatilities(found, bond));
        byMaturity.follow(returns, cursor, found -> SharpeExhibits.termStructure(found, cursor));
        returns.result()
                .ifPresent(found -> reading.setText(
                        SharpeExhibits.reading(found.get(focus.among(workspace.fits())), bond, cursor)));
    }

    private void fillPortfolios(StudyData data) {
        requestReturns(data.panel());
        Holding chosen = portfolio.get();
        int cursor = links.cursor(data.panel());
        notes.addAll(ExpectedReturns.warnings(data.panel(), horizon.get(), List.of(chosen)));
        portfolioRatios.follow(returns, chosen, found -> SharpeExhibits.ratios(found, chosen));
        portfolios.follow(returns, cursor, found -> SharpeExhibits.onDate(found, Holding.PORTFOLIOS, cursor));
        compute(
                quantiles,
                "Computing realised ratios",
                data,
                progress -> SharpeExhibits.realisedQuantiles(data.panel()));
    }

    private void fillVolatility(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        Tenor tenor = links.tenor.get();
        Tenor ahead = horizon.get();
        List<Tenor> tenors = VolatilityForecast.usualTenors(data.panel(), tenor);
        forecasts.request(
                "Forecasting volatility",
                List.of(fits, tenors),
                progress -> ByModel.each(
                        fits,
                        progress,
                        (model, step) -> VolatilityForecast.of(
                                model.fit(), data.unsampled(), SharpeStudy.HORIZONS, tenors, step)));
        volatility.follow(forecasts, List.of(ahead, tenor), found -> PremiumChecks.volatility(found, ahead, tenor));
        volatilityErrors.follow(forecasts, "", PremiumChecks::volatilityErrors);
    }

    private void fillRegressions(StudyData data) {
        List<FittedModel> fits = workspace.fits();
        Tenor every = refit.get();
        int banded = focus.among(fits);
        regressions.request(
                "Estimating in real time",
                List.of(fits, every),
                progress -> ByModel.each(
                        fits, progress, (model, step) -> model.choice().campbellShiller(data.panel(), every, step)));
        slopes.follow(regressions, banded, found -> PremiumChecks.slopes(found, banded));
        slopeTable.follow(regressions, "", PremiumChecks::slopeTable);
        regressions
                .result()
                .ifPresent(found -> found.forEach(
                        each -> notes.addAll(each.model().named(each.result().warnings()))));
    }

    private void runStudy() {
        List<ModelChoice> models = new ArrayList<>();
        if (ownModels.get()) {
            workspace.ticked().forEach(slot -> models.add(slot.choice.get()));
        } else {
            SharpeStudy.usualModels()
                    .forEach(kind -> models.add(ModelChoice.beside(models, kind, ModelSettings.DEFAULT)));
        }
        int count = samples.get();
        long seed = workspace.simulation.get().seed();
        study.clear();
        study.request("Fitting simulated samples", models, progress -> SharpeStudy.run(models, count, seed, progress));
    }

    /** It takes minutes and needs no data, so it waits to be asked. */
    private void fillStudy() {
        if (study.state().get() == Job.State.IDLE) {
            Stream.of(ranking, spread, sources)
                    .forEach(pane -> pane.explain(
                            "Press Run to fit models to simulated samples whose true Sharpe ratios are known."));
            return;
        }
        ranking.follow(study, "", SharpeStudyExhibits::ranking);
        spread.follow(study, "", found -> SharpeStudyExhibits.distribution(found, Tenor.ofYears(1)));
        sources.follow(study, "", SharpeStudyExhibits::errors);
        study.result().ifPresent(found -> notes.addAll(found.warnings()));
    }
}
