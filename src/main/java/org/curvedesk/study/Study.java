package org.curvedesk.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.curvedesk.base.InputException;
import org.curvedesk.numerics.Progress;

/** All of the user's work: what a {@code .curvedesk} file holds. */
public record Study(StudyData data, List<Model> models, Settings settings) {
    /** A model in the study, with its fit to the study's data if it has one. */
    public record Model(ModelChoice choice, boolean ticked, Optional<FittedModel> fitted) {}

    public Study {
        models = List.copyOf(models);
        if (settings.get(Settings.STRATEGIES).isEmpty()) {
            throw new InputException("a study needs a strategy");
        }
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

    /** With a fit for each ticked model; {@code failed} hears why one has none. */
    public Study fitted(Progress progress, Consumer<String> failed) {
        List<Model> next = new ArrayList<>(models);
        for (int i = 0; i < next.size(); i++) {
            Model model = next.get(i);
            if (model.ticked() && model.fitted().isEmpty()) {
                try {
                    next.set(
                            i,
                            new Model(
                                    model.choice(),
                                    true,
                                    Optional.of(model.choice().fit(data.panel(), progress.step(i, next.size())))));
                } catch (InputException e) {
                    failed.accept(e.getMessage());
                }
            }
        }
        return new Study(data, next, settings);
    }

    /** Of the ticked models. */
    public List<FittedModel> fits() {
        return models.stream()
                .filter(Model::ticked)
                .flatMap(model -> model.fitted().stream())
                .toList();
    }

    public <T> Study with(Setting<T> setting, T value) {
        return new Study(data, models, settings.with(setting, value));
    }
}
