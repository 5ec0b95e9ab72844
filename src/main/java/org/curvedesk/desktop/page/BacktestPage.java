package org.curvedesk.desktop.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.curvedesk.backtest.Backtest;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Judge;
import org.curvedesk.backtest.Metric;
import org.curvedesk.backtest.TrackRecord;
import org.curvedesk.backtest.Verdict;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.Tenor;
import org.curvedesk.desktop.action.Actions;
import org.curvedesk.desktop.dialog.BacktestDialog;
import org.curvedesk.desktop.pane.ExhibitPane;
import org.curvedesk.desktop.pane.LightGrid;
import org.curvedesk.desktop.pane.PaneGrid;
import org.curvedesk.desktop.state.Job;
import org.curvedesk.desktop.state.Workspace;
import org.curvedesk.desktop.widget.Controls;
import org.curvedesk.feature.backtest.BacktestFigures;
import org.curvedesk.feature.backtest.BacktestTables;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.Memo;
import org.curvedesk.study.Settings;
import org.curvedesk.study.StudyData;

/** Each ticked model's past forecasts as traffic lights, and why a light has its colour. */
public final class BacktestPage extends ViewPage {
    private final ExhibitPane bands = pane("past-bands", "Past forecasts");
    private final ExhibitPane percentiles = pane("outcome-percentiles", "Where outcomes fell");
    private final ExhibitPane distance = pane("distance", "Distance against a true model's");
    private final ExhibitPane exceptions = pane("exceptions", "Exceptions");
    private final ExhibitPane ratios = pane("ratios", "RMSE against the random walk's");
    private final ExhibitPane scores = pane("scores", "CRPS");
    private final ExhibitPane errors = pane("forecast-errors", "Forecast errors");
    private final ExhibitPane lights = pane("light-table", "Traffic lights");

    private final ObjectProperty<BacktestChoices> choices = setting(Settings.BACKTEST);
    private final ObjectProperty<Tenor> horizon = setting(Settings.BACKTEST_HORIZON);
    private final ComboBox<Tenor> horizonBox =
            Controls.choice("backtest-horizon", List.of(), Tenor::toString, horizon::set);
    private final Label described = new Label();
    private final LightGrid grid = new LightGrid(this::pick);
    private final Job<Results> job = job();
    private final Memo<Request, Attempt> memo = new Memo<>();

    private record Request(FittedModel model, BacktestSettings settings) {
        Attempt run(Progress progress) {
            try {
                Backtest backtest = model.choice().backtest(model.fit().panel(), settings, progress);
                return new Attempt(Optional.of(new ByModel<>(model, backtest)), model.named(backtest.warnings()));
            } catch (InputException e) {
                return new Attempt(Optional.empty(), List.of(e.getMessage()));
            }
        }
    }

    /** One model's failure leaves the others' lights on. */
    private record Attempt(Optional<ByModel<Backtest>> backtest, List<String> warnings) {}

    private record Results(BacktestSettings settings, List<ByModel<Verdicts>> judged, List<String> warnings) {
        List<ByModel<Backtest>> backtests() {
            return ByModel.map(judged, Verdicts::backtest);
        }
    }

    public BacktestPage(Workspace workspace, Actions files) {
        super("Backtest", workspace, files);
        view(
                "Lights",
                new PaneGrid(20, 2)
                        .addPlain(grid, 0, 0, 6, 2)
                        .add(bands, 6, 0, 9, 1)
                        .add(percentiles, 15, 0, 5, 1)
                        .add(exceptions, 6, 1, 8, 1)
                        .add(distance, 14, 1, 6, 1),
                data -> fillLights());
        view(
                "Errors",
                new PaneGrid(2, 2).add(ratios, 0, 0).add(scores, 1, 0).add(errors, 0, 1, 2, 1),
                data -> fillErrors(),
                Controls.field("Horizon", horizonBox));
        view(
                "Table",
                new PaneGrid(1, 1).add(lights, 0, 0),
                data -> lights.follow(job, "", results -> BacktestTables.lights(results.judged())));
        open(
                Controls.button(
                        "backtest-settings",
                        "Settings…",
                        () -> new BacktestDialog(described.getScene().getWindow(), choices.get(), choices::set).show()),
                described);
        watch(choices, horizon, links.tenor, links.focus, workspace.simulation);
        job.state()
                .addListener((property, before, now) -> job.result().ifPresent(results -> {
                    workspace.judgedUnder = Optional.of(results.settings());
                    workspace.verdicts.set(results.judged());
                }));
    }

    @Override
    List<String> refresh(StudyData data) {
        described.setText(choices.get().description());
        List<String> warnings = new ArrayList<>(workspace.modelWarnings());
        if (workspace.fits().isEmpty()) {
            job.clear();
        } else {
            BacktestSettings settings = choices.get().on(data.panel(), workspace.simulation.get());
            List<Request> requests = workspace.fits().stream()
                    .map(model -> new Request(model, settings))
                    .toList();
            Metric metric = choices.get().metric();
            job.request("Backtesting", List.of(requests, metric), progress -> run(requests, metric, progress));
            horizon.set(
                    settings.horizons().contains(horizon.get())
                            ? horizon.get()
                            : settings.horizons().get(0));
            Controls.select(horizonBox, settings.horizons(), horizon.get());
        }
        job.result().ifPresentOrElse(results -> warnings.addAll(results.warnings()), grid::clear);
        fill(data, true);
        return warnings;
    }

    private Results run(List<Request> requests, Metric metric, Progress progress) {
        List<Attempt> attempts = memo.all(requests, progress.between(0, 0.9), Request::run);
        List<String> warnings = attempts.stream()
                .flatMap(attempt -> attempt.warnings().stream())
                .toList();
        Judge judge = new Judge(metric);
        List<ByModel<Verdicts>> judged = attempts.stream()
                .flatMap(attempt -> attempt.backtest().stream())
                .map(each -> new ByModel<>(each.model(), judge.judge(each.result(), progress.between(0.9, 1))))
                .toList();
        if (judged.isEmpty()) {
            throw new InputException(warnings.get(0));
        }
        return new Results(requests.get(0).settings(), judged, warnings);
    }

    private void pick(LightGrid.Place place) {
        workspace.fits().stream()
                .filter(model -> model.choice().id().equals(place.model()))
                .forEach(model -> links.focus.set(model.label()));
        horizon.set(place.horizon());
        links.tenor.set(place.tenor());
    }

    private void fillLights() {
        List<ExhibitPane> panes = List.of(bands, percentiles, distance, exceptions);
        List<ByModel<Verdicts>> judged = job.result().map(Results::judged).orElse(List.of());
        if (judged.isEmpty()) {
            panes.forEach(pane -> pane.report(job));
            return;
        }
        ByModel<Verdicts> chosen = judged.get(
                FittedModel.indexOrLast(judged.stream().map(ByModel::model).toList(), links.focus.get()));
        FittedModel model = chosen.model();
        Verdict verdict = chosen.result().at(horizon.get(), links.tenor.get());
        TrackRecord record = verdict.record();
        grid.show(
                judged, new LightGrid.Place(model.choice().id(), record.horizon(), record.tenor()), verdict.sentence());
        if (record.outcomes().isEmpty()) {
            panes.forEach(pane ->
                    pane.explain("The " + record.tenor() + " yield was never observed at both ends of a forecast."));
            return;
        }
        Object inputs = List.of(model, verdict);
        bands.show(inputs, () -> BacktestFigures.bands(model, record));
        percentiles.show(inputs, () -> BacktestFigures.percentiles(model, record));
        exceptions.show(inputs, () -> BacktestTables.exceptions(model, record));
        verdict.underTruth()
                .ifPresentOrElse(
                        truth -> distance.show(
                                inputs,
                                () -> BacktestFigures.distance(
                                        model, verdict, truth, chosen.result().metric())),
                        () -> distance.explain(verdict.sentence()));
    }

    private void fillErrors() {
        Tenor ahead = horizon.get();
        ratios.follow(job, ahead, results -> BacktestFigures.ratios(results.backtests(), ahead));
        scores.follow(job, ahead, results -> BacktestFigures.scores(results.backtests(), ahead));
        errors.follow(job, "", results -> BacktestTables.errors(results.backtests()));
    }
}
