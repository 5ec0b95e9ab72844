package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.curvedesk.backtest.BacktestSettings;
import org.curvedesk.backtest.Verdicts;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.marketrisk.RiskSettings;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.study.BacktestChoices;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.ModelKind;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyData;

/** The observable model of the window: the data, the models and their fits, and the portfolio. */
public final class Workspace {
    public final Jobs jobs = new Jobs();
    public final SettingProperties settings = new SettingProperties();
    public final DebtDesk debt = new DebtDesk(settings);
    public final Links links = new Links(settings);
    public final ObjectProperty<Optional<StudyData>> data = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Portfolio>> portfolio = settings.of(Settings.PORTFOLIO);
    public final ObjectProperty<ScenarioSettings> simulation = settings.of(Settings.SIMULATION);
    public final ObjectProperty<RiskSettings> risk = settings.of(Settings.RISK);
    public final ObjectProperty<RiskBacktest.Plan> riskBacktest = settings.of(Settings.RISK_BACKTEST);
    public final UndoHistory history = new UndoHistory(portfolio, debt);
    public final ObservableList<ModelSlot> models = FXCollections.observableArrayList();
    /** The last backtest, of models that may since have changed. */
    public final ObjectProperty<List<ByModel<Verdicts>>> verdicts = new SimpleObjectProperty<>(List.of());
    /** Counts every change to a model, its tick or its fit. */
    public final IntegerProperty modelChanges = new SimpleIntegerProperty();

    /** A short word on what was last done, for the status bar. */
    public final StringProperty status = new SimpleStringProperty("");

    /** The settings that {@link #verdicts} were found under. */
    public Optional<BacktestSettings> judgedUnder = Optional.empty();

    private boolean refitting;
    private boolean held;

    public Workspace() {
        data.addListener((property, before, now) -> {
            panel().ifPresent(links::follow);
            refit();
        });
    }

    public Optional<YieldPanel> panel() {
        return data.get().map(StudyData::panel);
    }

    /** All of it as it stands, once there are data. */
    public Optional<Study> study() {
        return data.get()
                .map(open -> new Study(
                        open,
                        models.stream()
                                .map(slot -> new Study.Model(slot.choice.get(), slot.ticked.get(), slot.job.result()))
                                .toList(),
                        settings.snapshot()));
    }

    /** Replaces all of it. A model that brings its fit is not fitted again. */
    public void load(Study study) {
        List.copyOf(models).forEach(this::remove);
        verdicts.set(List.of());
        data.set(Optional.of(study.data()));
        settings.load(study.settings());
        links.follow(study.data().panel());
        study.models().forEach(this::add);
        history.clear();
    }

    /** The last backtest, if it is of the present fits and settings. */
    public Optional<List<ByModel<Verdicts>>> presentVerdicts() {
        BacktestChoices choices = settings.of(Settings.BACKTEST).get();
        return Optional.of(verdicts.get())
                .filter(judged -> !judged.isEmpty()
                        && judged.stream().map(ByModel::model).toList().equals(fits())
                        && judged.get(0).result().metric() == choices.metric()
                        && judgedUnder.equals(panel().map(panel -> choices.on(panel, simulation.get()))));
    }

    public void add(ModelKind kind, boolean ticked) {
        add(new Study.Model(
                ModelChoice.beside(
                        models.stream().map(each -> each.choice.get()).toList(), kind, ModelSettings.DEFAULT),
                ticked,
                Optional.empty()));
    }

    private void add(Study.Model model) {
        ModelSlot slot = new ModelSlot(model.choice(), jobs);
        slot.ticked.set(model.ticked());
        model.fitted().ifPresent(fitted -> slot.adopt(fitted, panel().orElseThrow()));
        slot.ticked.addListener((property, before, now) -> refit());
        slot.choice.addListener((property, before, now) -> refit());
        slot.job.state().addListener((property, before, now) -> changed());
        models.add(slot);
        refit();
    }

    public void remove(ModelSlot slot) {
        models.remove(slot);
        slot.job.clear();
        changed();
    }

    public List<ModelSlot> ticked() {
        return models.stream().filter(slot -> slot.ticked.get()).toList();
    }

    /** The ticked models that are fitted to the present data. */
    public List<FittedModel> fits() {
        return ticked().stream().flatMap(slot -> slot.job.result().stream()).toList();
    }

    /** All that a reader of any model's results must know, a missing model included. */
    public List<String> modelWarnings() {
        List<String> warnings =
                new ArrayList<>(data.get().map(StudyData::warnings).orElse(List.of()));
        for (ModelSlot slot : ticked()) {
            slot.job.result().ifPresent(model -> warnings.addAll(model.warnings()));
            slot.job.failure().ifPresent(failure -> warnings.add(Job.explain(failure)));
            if (slot.job.state().get() == Job.State.CANCELLED) {
                warnings.add(slot.choice.get().label() + ": the fit was cancelled.");
            }
        }
        return warnings;
    }

    /** The same for a reader of simulated results: with each present fit's backtest, where it has had one. */
    public List<String> forecastWarnings() {
        List<String> warnings = modelWarnings();
        verdicts.get().stream()
                .filter(each -> fits().contains(each.model()))
                .forEach(each ->
                        warnings.addAll(each.model().named(List.of(each.result().summary()))));
        return warnings;
    }

    /** While held, no fit starts: at the launch they would take both cores from the first drawing. */
    public void holdFits(boolean hold) {
        held = hold;
        refit();
    }

    /** Listeners hear of it once, after every slot has let go of a fit to other data. */
    private void refit() {
        refitting = true;
        panel().filter(panel -> !held).ifPresent(panel -> models.forEach(slot -> slot.follow(panel)));
        refitting = false;
        changed();
    }

    private void changed() {
        if (!refitting) {
            modelChanges.set(modelChanges.get() + 1);
        }
    }
}
