package org.curvedesk.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.numerics.Progress;

/** All of the user's work: what a {@code .curvedesk} file holds. */
public record Study(StudyData data, List<Model> models, Settings settings) {
    /** A model in the study, with its fit to the study's data or else why that failed. A failure is not saved. */
    public record Model(ModelChoice choice, boolean ticked, Optional<FittedModel> fitted, Optional<String> failure) {
        public Model(ModelChoice choice, boolean ticked, Optional<FittedModel> fitted) {
            this(choice, ticked, fitted, Optional.empty());
        }

        private Model tried(YieldPanel panel, Progress progress) {
            if (!ticked || fitted.isPresent() || failure.isPresent()) {
                return this;
            }
            try {
                return new Model(choice, true, Optional.of(choice.fit(panel, progress)));
            } catch (InputException e) {
                return new Model(choice, true, Optional.empty(), Optional.of(e.getMessage()));
            }
        }
    }

    public Study {
        models = List.copyOf(models);
    }

    /** A study of these fits, all ticked. */
    public static Study of(StudyData data, List<FittedModel> fits, Settings settings) {
        return new Study(
                data,
                fits.stream()
                        .map(fit -> new Model(fit.choice(), true, Optional.of(fit)))
                        .toList(),
                settings);
    }

    /** The same models and settings on other data, not yet fitted. */
    public Study on(StudyData next) {
        return new Study(
                next,
                models.stream()
                        .map(model -> new Model(model.choice(), model.ticked(), Optional.empty()))
                        .toList(),
                settings);
    }

    /** With each ticked model tried once. */
    public Study fitted(Progress progress) {
        return new Study(
                data,
                IntStream.range(0, models.size())
                        .mapToObj(i -> models.get(i).tried(data.panel(), progress.step(i, models.size())))
                        .toList(),
                settings);
    }

    public List<Model> ticked() {
        return models.stream().filter(Model::ticked).toList();
    }

    /** Of the ticked models that are fitted to the yields. */
    public List<FittedModel> fits() {
        return simulated().stream().filter(model -> !model.choice().isOwn()).toList();
    }

    /** The same, and the user's own scenarios: all that the debt can be run on. */
    public List<FittedModel> simulated() {
        return ticked().stream().flatMap(model -> model.fitted().stream()).toList();
    }

    /** Why ticked models have no fit. */
    public List<String> failures() {
        return ticked().stream().flatMap(model -> model.failure().stream()).toList();
    }

    public <T> Study with(Setting<T> setting, T value) {
        return new Study(data, models, settings.with(setting, value));
    }
}
