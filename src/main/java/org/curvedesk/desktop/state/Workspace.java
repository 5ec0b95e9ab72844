package org.curvedesk.desktop.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Pending;
import org.curvedesk.analysis.Results;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.debt.strategy.Current;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.instrument.Portfolio;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.study.CurrentStrategy;
import org.curvedesk.study.FittedModel;
import org.curvedesk.study.ModelChoice;
import org.curvedesk.study.ModelKind;
import org.curvedesk.study.SampleStudy;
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

    public final UndoHistory history;
    public final ObservableList<ModelSlot> models = FXCollections.observableArrayList();
    public final Results results = new Results();
    /** Counts every change to a model, its tick or its fit. */
    public final IntegerProperty modelChanges = new SimpleIntegerProperty();

    /** A short word on what was last done, for the status bar. */
    public final StringProperty status = new SimpleStringProperty("");

    private boolean refitting;
    private boolean held;
    private boolean loading;

    /** What was last inferred from the portfolio. */
    private Optional<Current> inferred = Optional.empty();

    public Workspace() {
        settings.of(Settings.COST).set(SampleStudy.NEW);
        settings.of(Settings.COST).addListener((property, before, now) -> followPortfolio());
        // Before the history's listener, so that a portfolio and its Current are one step to undo.
        portfolio.addListener((property, before, now) -> followPortfolio());
        history = new UndoHistory(portfolio, debt);
        data.addListener((property, before, now) -> {
            history.amend(this::followPortfolio);
            panel().ifPresent(links::follow);
            refit();
        });
    }

    /** The first portfolio brings Current, which then follows it until the user changes that strategy. */
    private void followPortfolio() {
        if (loading) {
            return;
        }
        Optional<Current> before = inferred;
        Optional<Current> now = implied();
        inferred = portfolio.get().isEmpty() ? now : now.or(() -> before);
        if (now.isPresent() && !now.equals(before)) {
            settings.change(all -> before.isPresent()
                    ? CurrentStrategy.following(all, before.get(), now.get())
                    : CurrentStrategy.first(all, now.get()));
        }
    }

    private Optional<Current> implied() {
        return panel().flatMap(panel -> CurrentStrategy.of(settings.all().get(), panel.lastDate()));
    }

    public Optional<YieldPanel> panel() {
        return data.get().map(StudyData::panel);
    }

    /** All of it as it stands, once there are data. */
    public Optional<Study> study() {
        return data.get()
                .map(open -> new Study(
                        open,
                        models.stream().map(ModelSlot::model).toList(),
                        settings.all().get()));
    }

    /** Changes the settings by what is known of the study; a result that is not there changes nothing. */
    public void change(Function<Inputs, UnaryOperator<Settings>> change) {
        try {
            study().map(results::known).map(change).ifPresent(settings::change);
        } catch (Pending e) {
            status.set(e.analysis().activity() + "; try again when that is done");
        }
    }

    /** Replaces all of it. A model that brings its fit is not fitted again. */
    public void load(Study study) {
        List.copyOf(models).forEach(this::remove);

        loading = true;
        data.set(Optional.of(study.data()));
        settings.load(study.settings());
        inferred = implied();
        loading = false;
        links.follow(study.data().panel());
        study.models().forEach(this::add);
        history.clear();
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

    /** Ticks the models of one kind, or a new one if there is none, and no others. */
    public void tickOnly(ModelKind kind) {
        models.forEach(slot -> slot.ticked.set(slot.choice.get().kind().equals(kind)));
        if (ticked().isEmpty()) {
            add(kind, true);
        }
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

    /** Why ticked models have no fit. */
    public List<String> fitFailures() {
        List<String> warnings = new ArrayList<>();
        for (ModelSlot slot : ticked()) {

            slot.job.failure().ifPresent(failure -> warnings.add(Job.explain(failure)));
            if (slot.job.state().get() == Job.State.CANCELLED) {
                warnings.add(slot.choice.get().label() + ": the fit was cancelled.");
            }
        }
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
            study().ifPresent(results::sweep);
            modelChanges.set(modelChanges.get() + 1);
        }
    }
}
