package org.curvedesk.analysis;

import java.util.Optional;
import java.util.function.Function;

/** A result and the way to it. It is declared once, as a constant; {@link Results} runs it when it is asked for. */
public class Analysis<R> {
    /** Tells it from other analyses. */
    final Object key;

    final Function<Inputs, R> work;
    final Optional<Storage<R>> storage;

    private final String activity;

    Analysis(Object key, String activity, Function<Inputs, R> work, Optional<Storage<R>> storage) {
        this.key = key;
        this.activity = activity;
        this.work = work;
        this.storage = storage;
    }

    /** Work for the background, which is announced as {@code activity}, such as "Simulating yields". */
    public static <R> Analysis<R> of(String activity, Function<Inputs, R> work) {
        return new Analysis<>(new Object(), activity, work, Optional.empty());
    }

    /** Slow work, whose result the study's file keeps under this name. */
    public static <R> Analysis<R> stored(String name, Class<R> type, String activity, Function<Inputs, R> work) {
        return new Analysis<>(new Object(), activity, work, Optional.of(new Storage<>(name, type, Optional.empty())));
    }

    /** One of a family of analyses; those with equal keys are the same. */
    public static <R> Analysis<R> keyed(Record key, String activity, Function<Inputs, R> work) {
        return new Analysis<>(key, activity, work, Optional.empty());
    }

    /** Work of a few milliseconds, which the window's own thread may do. */
    public static <R> Analysis<R> quick(Function<Inputs, R> work) {
        return of("", work);
    }

    public final String activity() {
        return activity;
    }

    /** Whether the other is this analysis, of the same model. */
    public final boolean is(Analysis<?> other) {
        return key.equals(other.key);
    }

    final boolean isQuick() {
        return activity.isEmpty();
    }
}
