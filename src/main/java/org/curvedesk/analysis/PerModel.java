package org.curvedesk.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.curvedesk.study.ByModel;
import org.curvedesk.study.FittedModel;

/** An analysis of every fitted model. Each model's part is kept apart, so that ticking one more costs only itself. */
public final class PerModel<R> extends Analysis<List<ByModel<R>>> {
    private final Function<FittedModel, Analysis<R>> part;

    private PerModel(
            String activity, Function<Inputs, List<FittedModel>> models, Function<FittedModel, Analysis<R>> part) {
        super(new Object(), activity, in -> in.each(models.apply(in), part), Optional.empty());
        this.part = part;
    }

    public static <R> PerModel<R> each(String activity, BiFunction<Inputs, FittedModel, R> work) {
        return each(activity, Inputs::fits, work, id -> Optional.empty());
    }

    /** Of the user's own scenarios too. */
    public static <R> PerModel<R> ofSimulated(String activity, BiFunction<Inputs, FittedModel, R> work) {
        return each(activity, Inputs::simulated, work, id -> Optional.empty());
    }

    /** Slow work, whose results the study's file keeps under this name. */
    public static <R> PerModel<R> stored(
            String name, Class<R> type, String activity, BiFunction<Inputs, FittedModel, R> work) {
        return each(activity, Inputs::fits, work, id -> Optional.of(new Storage<>(name, type, Optional.of(id))));
    }

    private static <R> PerModel<R> each(
            String activity,
            Function<Inputs, List<FittedModel>> models,
            BiFunction<Inputs, FittedModel, R> work,
            Function<String, Optional<Storage<R>>> storage) {
        return new PerModel<>(activity, models, model -> {
            String id = model.id();
            return new Analysis<>(List.of(work, id), activity, in -> work.apply(in, in.fit(id)), storage.apply(id));
        });
    }

    /** The part of one of the study's models. */
    public Analysis<R> of(FittedModel model) {
        return part.apply(model);
    }

    /** The same, of the user's own scenarios too. */
    public static <R> PerModel<R> storedOfSimulated(
            String name, Class<R> type, String activity, BiFunction<Inputs, FittedModel, R> work) {
        return each(activity, Inputs::simulated, work, id -> Optional.of(new Storage<>(name, type, Optional.of(id))));
    }
}
